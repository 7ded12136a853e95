import { expect, test } from 'vitest';
import { obey } from '../../../../src/rules/autopilot/play-battle.ts';
import { applyBattleCommand } from '../../../../src/rules/combat/battle-commands.ts';
import { activeUnit, branch, isHero } from '../../../../src/rules/combat/battle.ts';
import { applyFightCommand } from '../../../../src/rules/combat/fight.ts';
import { cellsIn } from '../../../../src/rules/combat/field.ts';
import { forecast } from '../../../../src/rules/combat/forecast.ts';
import { copy } from '../../../../src/rules/copy.ts';
import { Dice, seeds } from '../support/dice.ts';
import { flawsOf } from '../support/flaws.ts';
import { generatedBattle, whimOf } from '../support/generated-battle.ts';

const MOST_WHIMS = 40;
const text = (data) => JSON.stringify(data);

function deepFreeze(data) {
  if (typeof data !== 'object' || data === null || Object.isFrozen(data)) return data;
  Object.values(data).forEach(deepFreeze);
  return Object.freeze(data);
}

function run(battle, command) {
  const messages = [];
  const refusal = applyBattleCommand({ battle, tell: (message) => void messages.push(message) }, command);
  return { messages, refusal };
}

/** Plays battles at random. Before each command, `check` is given the battle, and says what is wrong if anything is. */
function faultsIn(battles: number, check): string[] {
  return seeds(battles).flatMap((seed) => {
    const [battle, dice] = [generatedBattle(seed), new Dice(seed)];
    for (let step = 0; step < MOST_WHIMS && !battle.outcome; step++) {
      const fault = obey<string>(battle, whimOf(battle, dice), (command) => {
        const found = check(battle, command, dice);
        const refusal = found ? undefined : run(battle, command).refusal;
        return found || (refusal && `${text(command)} was offered, and refused as ${refusal}`) || flawsOf(battle)[0];
      });
      if (fault) return `seed ${seed}, step ${step}: ${fault}`;
    }
    return [];
  });
}

test('every plan that is offered is allowed, and nobody ever stands off the floor or shares a cell', () => {
  expect(faultsIn(1500, () => {})).toEqual([]);
});

test('the forecast changes nothing, and equals the outcome in a battle that has been saved and loaded', () => {
  const faults = faultsIn(400, (battle, command) => {
    const loaded = copy(battle);
    const { after, messages, refusal } = forecast(deepFreeze(branch(battle)), [command]);
    if (text({ messages, refusal }) !== text(run(loaded, command))) return 'the messages differ';
    // As data, since the order of an object's keys is no part of a battle.
    if (text(after) !== text(loaded)) expect(copy(after)).toEqual(copy(loaded));
    return undefined;
  });
  expect(faults).toEqual([]);
});

test('a battle holds nothing that JSON would change', () => {
  const isLossy = (data) =>
    typeof data === 'object'
      ? ![Object, Array].includes(data?.constructor) || Object.values(data).some(isLossy)
      : data === undefined || (typeof data === 'number' && (!Number.isFinite(data) || Object.is(data, -0)));
  const faults = faultsIn(300, ({ units, props, turn, reserves, supplies, time }) =>
    isLossy({ units, props, turn, reserves, supplies, time }) ? 'it would not come back the same' : undefined,
  );
  expect(faults).toEqual([]);
});

test('taking back a move restores the exact state', () => {
  let undone = 0;
  const faults = faultsIn(400, (battle, command) => {
    const moved = command.type === 'move' && forecast(battle, [command]).after;
    if (!moved?.turn?.before) return undefined;
    undone += 1;
    const { after } = forecast(copy(moved), [{ type: 'undo-move' }]);
    return text(after) === text(battle) ? undefined : 'something was left over';
  });
  expect(faults).toEqual([]);
  expect(undone).toBeGreaterThan(1000);
});

function nonsenseFor(battle, dice: Dice) {
  const { x, y } = dice.pick(cellsIn(battle.field.area));
  const points = [
    { x: x + 0.5, y },
    { x, y: y + 0.5 },
    { x, y: y + 0.25 },
    { x: NaN, y },
    { x, y: Infinity },
    { x: `${x}`, y },
    { x },
    null,
    undefined,
  ];
  const id = dice.pick(['constructor', '__proto__', 'toString', '', undefined]);
  return [
    { type: 'move', to: dice.pick(points) },
    { type: 'place', unit: 'hero', to: dice.pick(points) },
    { type: 'place', unit: id, to: { x, y } },
    ...activeUnit(battle).skills.map((skill) => ({ type: 'use-skill', skill, target: dice.pick(points) })),
    { type: 'use-skill', skill: id, target: { x, y } },
    { type: 'face', facing: id },
    { type: id },
  ];
}

test('nonsense is refused, and changes nothing', () => {
  const faults = faultsIn(300, (battle, _, dice) => {
    const frozen = deepFreeze(branch(battle));
    const heeded = nonsenseFor(battle, dice).find((command) => {
      const { refusal, messages } = run(frozen, command);
      return !refusal || messages.length > 0;
    });
    return heeded && `${text(heeded)} was heeded`;
  });
  expect(faults).toEqual([]);
});

test('any other command that is refused changes nothing either, whatever the reason', () => {
  const reasons = new Set();
  const faults = faultsIn(400, (battle, _, dice) => {
    const cell = dice.pick(cellsIn(battle.field.area));
    const skills = Object.keys(battle.skills).map((skill) => ({ type: 'use-skill', skill, target: cell }));
    const others = ['undo-move', 'flee', 'join-battle'].map((type) => ({ type }));
    const frozen = deepFreeze(branch(battle));
    for (const command of [{ type: 'move', to: cell }, ...skills, ...others]) {
      const { refusal } = forecast(frozen, [command]);
      if (!refusal) continue;
      reasons.add(refusal);
      if (run(frozen, command).messages.length > 0) return `${refusal} told of something`;
    }
    return undefined;
  });
  expect(faults).toEqual([]);
  expect([...reasons]).toEqual(expect.arrayContaining(['no-room', 'no-lantern', 'too-many', 'shrouded', 'engaged']));
});

test('a rewind restores the exact state in which a hero’s turn began', () => {
  let rewound = 0;
  for (const seed of seeds(400)) {
    const [opening, dice] = [deepFreeze(generatedBattle(seed)), new Dice(seed)];
    const fight = { battle: copy(opening), opening, log: [], rewinds: 0 };
    let isFresh = !opening.placing;
    const tell = ({ type }) => void (isFresh ||= type === 'turn-began' || type === 'battle-joined');
    const context = { state: { difficulty: 'story' }, tell };
    const beginnings = [];
    for (let step = 0; step < MOST_WHIMS && fight.battle.outcome === undefined; step++) {
      const [command] = whimOf(fight.battle, dice);
      if (isFresh && isHero(activeUnit(fight.battle))) beginnings.push(text(fight.battle));
      isFresh = false;
      // Spoils need a whole game.
      if (forecast(fight.battle, [command]).after.outcome === 'victory') break;
      applyFightCommand(context, fight, command);
      const { outcome = 'none' } = fight.battle;
      if (beginnings.length === 0 || !dice.chance({ none: 15, defeat: 100 }[outcome] ?? 0)) continue;
      const turns = dice.roll(1, Math.min(3, beginnings.length));
      applyFightCommand(context, fight, { type: 'rewind', turns });
      const [expected] = beginnings.splice(-turns);
      if (text(fight.battle) !== expected) expect(fight.battle, `seed ${seed}`).toEqual(JSON.parse(expected));
      [isFresh, rewound] = [true, rewound + 1];
    }
  }
  expect(rewound).toBeGreaterThan(1000);
});
