import { readySkills } from '../../../../src/rules/combat/actions.ts';
import { enlist, isHero, type Battle } from '../../../../src/rules/combat/battle.ts';
import { cellsIn, floorOf, layOf } from '../../../../src/rules/combat/field.ts';
import { commandsOf, plansFor, standsOf, walkTo } from '../../../../src/rules/combat/plans.ts';
import { commonSkillsOf, statusesOf } from '../../../../src/rules/combat/setup/book.ts';
import { nextUp, roundAt, waitOf } from '../../../../src/rules/combat/timeline.ts';
import { copy } from '../../../../src/rules/copy.ts';
import { FACINGS } from '../../../../src/rules/facing.ts';
import { content } from './small-game.ts';
import { STATUSES } from './cast.ts';
import { composedSkill } from './composed-skill.ts';
import { Dice } from './dice.ts';

const GROUNDS = [
  { cost: 0, opaque: true },
  { cost: 0 },
  { cost: 0, surface: 'water' },
  { surface: 'water' },
  { surface: 'grass' },
  { surface: 'oil' },
  { cost: 2 },
  { height: 1 },
  { height: 2 },
  { lit: true },
];

const statuses = statusesOf({ strings: {}, statuses: { ...STATUSES, ...content.statuses } });
const COMMON_SKILLS = commonSkillsOf();
const BUNDLED = Object.keys(content.skills);
const CREATURES = Object.keys(content.foes);

function generatedField(dice: Dice) {
  const area = { x: dice.roll(-9, 3), y: dice.roll(-9, 3), width: dice.roll(4, 7), height: dice.roll(1, 5) };
  // A few kinds of ground each, so that there are meadows, lakes and warrens, and not only medleys.
  const grounds = dice.some(1, 4, () => dice.pick(GROUNDS));
  const [roughness, lit] = [dice.roll(0, 70), dice.chance(50)];
  const tiles = cellsIn(area).map(() => {
    const plain = { cost: 1, height: 0, opaque: false, lit, walls: [], screens: [] };
    return { ...plain, ...(dice.chance(roughness) && dice.pick(grounds)) };
  });
  for (let walls = dice.roll(0, 4); walls > 0; walls--) {
    const index = dice.roll(0, tiles.length - 1);
    const [next, out, back] = dice.chance(50) ? [index + 1, 'right', 'left'] : [index + area.width, 'down', 'up'];
    if (!tiles[next] || (out === 'right' && next % area.width === 0)) continue;
    for (const list of dice.chance(50) ? ['walls'] : ['walls', 'screens']) {
      tiles[index][list].push(out);
      tiles[next][list].push(back);
    }
  }
  return { area, tiles };
}

function generatedGoal(dice: Dice, floor) {
  const kind = dice.pick(['rout', 'rout', 'leader', 'survive', 'protect', 'reach', 'braziers']);
  if (kind === 'reach') return { kind, cells: [floor.pop()], heroes: dice.roll(1, 2) };
  return kind === 'survive' || (kind === 'protect' && dice.chance(50)) ? { kind, rounds: dice.roll(1, 5) } : { kind };
}

/** A small battle, the same for the same seed. Its units have the small game's skills, composed ones, or both. */
export function generatedBattle(seed: number): Battle {
  const dice = new Dice(seed);
  let lay = layOf(generatedField(dice));
  while (floorOf(lay).length < 4) lay = layOf(generatedField(dice));
  const floor = dice.shuffled(floorOf(lay));
  const goal = generatedGoal(dice, floor);
  const [skills, creatures] = [{ ...COMMON_SKILLS }, {}];
  const composed = dice.pick([0, 50, 100]);

  function newSkill(): string {
    const id = dice.chance(composed) ? `composed-${Object.keys(skills).length}` : dice.pick(BUNDLED);
    skills[id] = content.skills[id] ?? composedSkill(dice, Object.keys(statuses), CREATURES);
    for (const { creature } of skills[id].effects) {
      if (creature && !creatures[creature]) Object.assign((creatures[creature] = {}), recruit(creature, 'foes', 1));
    }
    return id;
  }

  function recruit(id: string, side: string, mostSkills = 3) {
    const speed = dice.chance(90) ? dice.roll(7, 14) : dice.roll(2, 30);
    return {
      id,
      kind: id,
      side,
      name: id,
      figure: id,
      tags: dice.chance(30) ? ['big'] : [],
      stats: {
        health: dice.roll(1, 16),
        attack: dice.roll(3, 10),
        defence: dice.roll(0, 2),
        speed,
        move: dice.roll(0, 4),
      },
      skills: [...new Set(dice.some(1, mostSkills, newSkill))],
      gloam: dice.chance(side === 'foes' ? 50 : 5),
      light: dice.pick([0, 0, 1.4, 2]),
      temperament: dice.pick([undefined, ...Object.keys(content.temperaments)]),
      phases: dice.chance(10) ? [{ below: 60, says: 'Grr.', skills: [newSkill()] }] : [],
    };
  }

  // The first two always have room.
  const recruits = [
    recruit('hero', 'party'),
    { ...recruit('foe', 'foes'), part: goal.kind === 'leader' ? 'leader' : undefined },
    ...(goal.kind === 'protect' ? [{ ...recruit('ward', 'party'), part: 'ward' }] : []),
    ...dice.some(0, 3, (index) => recruit(`other-${index}`, dice.pick(['party', 'foes']))),
  ].slice(0, floor.length);
  const units = recruits.map((it) =>
    enlist(it, { cell: floor.pop(), facing: dice.pick(FACINGS), readyAt: waitOf(it.stats.speed) }),
  );
  const flames = floor.splice(0, dice.roll(Number(goal.kind === 'braziers'), 2));
  const props = flames.map((cell, index) => {
    return { kind: index === 0 ? 'brazier' : dice.pick(['brazier', 'lantern']), cell, radius: 2, lit: index > 0 };
  });
  const reserves = dice.some(0, dice.chance(25) ? 2 : 0, (index) => {
    return { round: dice.roll(2, 4), recruit: recruit(`wave-${index}`, 'foes'), near: dice.pick(units).cell };
  });
  const supplies = dice.chance(20) ? { '@item:flask': dice.roll(1, 2) } : {};
  for (const id of Object.keys(supplies)) skills[id] = skills[newSkill()];
  const first = nextUp(units);
  return copy({
    ...lay,
    encounter: `generated-${seed}`,
    skills,
    statuses,
    temperaments: content.temperaments,
    creatures,
    goal,
    foePower: dice.pick([60, 100, 150]),
    raining: dice.chance(20),
    inescapable: dice.chance(50),
    units,
    props,
    reserves,
    supplies,
    placing: dice.chance(20) ? [...units.filter(isHero).map(({ cell }) => cell), ...floor.slice(0, 2)] : undefined,
    turn: { unit: first.id, moved: false, acted: false },
    time: first.readyAt,
    round: 1,
    quietSince: roundAt(first.readyAt) - 1,
  });
}

/** Something legal to do next, however foolish. The AI would never walk into most of what can go wrong. */
export function whimOf(battle: Battle, dice: Dice) {
  if (battle.placing) {
    const [{ id, cell }, to] = [dice.pick(battle.units.filter(isHero)), dice.pick(battle.placing)];
    return [cell.x === to.x && cell.y === to.y ? { type: 'join-battle' } : { type: 'place', unit: id, to }];
  }
  if (dice.chance(5)) return [{ type: 'face', facing: dice.pick(FACINGS) }];
  if (battle.turn.before && dice.chance(20)) return [{ type: 'undo-move' }];
  const skill = dice.chance(70) ? dice.pick(readySkills(battle)) : undefined;
  const plan = skill && dice.pick(plansFor(battle, skill));
  const commands = plan ? commandsOf(plan) : walkTo(dice.pick(standsOf(battle)));
  return commands.length > 0 ? commands : [{ type: 'end-turn' }];
}
