import { expect, test } from 'vitest';
import { playBattle } from '../../../../src/rules/autopilot/play-battle.ts';
import { opponentsOf, standing, type Battle } from '../../../../src/rules/combat/battle.ts';
import { spread } from '../../../../src/rules/combat/reach.ts';
import { same } from '../../../../src/rules/vector.ts';
import { seeds } from '../support/dice.ts';
import { flawsOf } from '../support/flaws.ts';
import { generatedBattle } from '../support/generated-battle.ts';

const BATTLES = 10_000;
const AWKWARD = [
  'both sides fell at once',
  'a unit fell in its own turn',
  'a unit was walled in',
  'the sides could not reach each other',
];

/** Plays a battle by the AI, and says which awkward things happened in it. */
function awkwardnessIn(battle: Battle): string[] {
  const about = (unit) => spread(battle, [unit.cell], Infinity);
  const canMeet = (unit) => about(unit).some(({ cell }) => opponentsOf(battle, unit).some((it) => same(it.cell, cell)));
  const isWalledIn = battle.units.some((unit) => about(unit).length === 1);
  const areParted = !battle.units.some(canMeet);
  let fellInTurn = false;
  playBattle(battle, { tell: ({ type, unit }) => void (fellInTurn ||= type === 'fell' && unit === battle.turn.unit) });
  const happened = [standing(battle).length === 0, fellInTurn, isWalledIn, areParted];
  return AWKWARD.filter((_, index) => happened[index]);
}

test('10,000 generated battles all end, the awkward ones too', { timeout: 900_000 }, async () => {
  const counts = new Map<string, number>();
  const faults = [];
  for (const seed of seeds(BATTLES)) {
    const battle = generatedBattle(seed);
    const awkward = awkwardnessIn(battle);
    for (const it of [...awkward, battle.outcome]) counts.set(it, (counts.get(it) ?? 0) + 1);
    faults.push(...[...flawsOf(battle), ...(battle.outcome ? [] : ['it stalled'])].map((it) => `seed ${seed}: ${it}`));
    // The test runner must be able to hear from a worker that is busy for minutes.
    if (seed % 100 === 0) await new Promise((resolve) => setImmediate(resolve));
  }
  expect(faults).toEqual([]);
  expect([...AWKWARD, 'victory', 'defeat', 'standoff'].filter((it) => (counts.get(it) ?? 0) < 10)).toEqual([]);
});
