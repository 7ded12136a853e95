import fc from 'fast-check';
import { expect, test } from 'vitest';
import { proveGame } from '../../../../src/rules/proof/prove.ts';
import { forAll } from '../support/for-all.ts';
import { bruteForce } from './brute-force.ts';
import { randomGame } from './random-game.ts';
import { sourceOf } from './support.ts';

const GAMES = 40;
const MOST_STATES = 1200;

test('the proof agrees with a search of every state, command by command', { timeout: 600_000 }, async () => {
  const verdicts: string[] = [];
  await forAll(GAMES, fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
    const source = await sourceOf(randomGame(seed));
    const expected = bruteForce(source, MOST_STATES);
    if (!expected) return;
    const { ending, quests, undecided } = proveGame(source);
    expect({ ending, quests, undecided }).toEqual(expected);
    verdicts.push(`ending ${ending}`, `quest ${quests.errand}`);
  });
  // Most games were small enough, and they had every kind of verdict.
  expect(verdicts.length / 2).toBeGreaterThan(GAMES / 2);
  expect(new Set(verdicts).size).toBe(6);
});
