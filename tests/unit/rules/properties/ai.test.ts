import { expect, test } from 'vitest';
import { playBattle } from '../../../../src/rules/autopilot/play-battle.ts';
import { supplyIdOf } from '../../../../src/rules/combat/actions.ts';
import { activeUnit, type Battle } from '../../../../src/rules/combat/battle.ts';
import { skillsEverOf } from '../../../../src/rules/combat/setup/roster.ts';
import { chooseCommand, chooseCommands } from '../../../../src/rules/combat/tactics.ts';
import { mirroredBattle, wildBattle } from '../support/arenas.ts';
import { content } from '../support/small-game.ts';
import { strikeNearest } from '../support/strike-nearest.ts';

const SIDES = ['party', 'foes'];
const WINS = { party: 'victory', foes: 'defeat' };
const seeds = (length: number) => Array.from({ length }, (_, seed) => seed);

/** Each seed is played four times: from each side, going first and second. A standoff is no win. */
function winRate(player, rival, count: number, change = (battle: Battle) => battle): number {
  const wins = seeds(count).flatMap((seed) =>
    SIDES.flatMap((first) =>
      SIDES.map((side) => {
        const battle = change(mirroredBattle(content, seed, first));
        playBattle(battle, { decide: (now) => (activeUnit(now).side === side ? player : rival)(now) });
        expect(battle.outcome, `seed ${seed}`).toBeDefined();
        return battle.outcome === WINS[side];
      }),
    ),
  );
  return wins.filter(Boolean).length / wins.length;
}

test('in mirrored battles it beats walking to the nearest foe and striking, at least 85 times in 100', () => {
  expect(winRate(chooseCommands, strikeNearest, 25)).toBeGreaterThanOrEqual(0.85);
});

test('it does so with nothing but plain attacks, too', () => {
  const disarmed = (battle: Battle) => ({
    ...battle,
    units: battle.units.map((it) => ({ ...it, skills: it.skills.slice(0, 1) })),
  });
  expect(winRate(chooseCommands, strikeNearest, 25, disarmed)).toBeGreaterThanOrEqual(0.85);
});

test('the baseline is a fair one: against itself it fights to a finish, and wins half', () => {
  expect(winRate(strikeNearest, strikeNearest, 10)).toBeGreaterThan(0.45);
});

test('every skill of every hero, foe and item gets used', () => {
  const unused = new Set([
    ...Object.values(content.heroes).flatMap(({ skills, learns }) => [...skills, ...learns]),
    ...Object.values(content.foes).flatMap(skillsEverOf),
    ...Object.entries(content.items).flatMap(([kind, { skill }]) => (skill ? supplyIdOf(kind) : [])),
  ]);
  const tell = (message) => message.type === 'skill-used' && unused.delete(message.skill);
  for (let seed = 0; seed < 150 && unused.size > 0; seed++) {
    for (const battle of [mirroredBattle(content, seed, SIDES[seed % 2]), wildBattle(content, seed, 5)])
      playBattle(battle, { tell });
  }
  expect([...unused]).toEqual([]);
});

test.each([
  ['a turn at a time', chooseCommands],
  ['a command at a time', (battle: Battle) => [chooseCommand(battle)]],
])('asked %s, it is never refused and never goes round in circles', (_, choose) => {
  for (const seed of seeds(16)) {
    const battle = wildBattle(content, seed, 1 + (seed % 8));
    let asked = 0;
    const decide = (now: Battle) => {
      // A move, a skill, and the end of the turn.
      expect(++asked, `seed ${seed}`).toBeLessThanOrEqual(3);
      return choose(now);
    };
    playBattle(battle, { decide, tell: ({ type }) => type === 'turn-began' && (asked = 0) });
    // Play stops at the first refusal.
    expect(battle.outcome, `seed ${seed}`).toBeDefined();
  }
});
