import { expect, test } from 'vitest';
import { GRACE_MS, rolledAway } from '../../../../src/services/saves/rolling.ts';

const NOW = 10 * GRACE_MS;

/** Oldest first. Each is long past, and further on than the one before, unless it says otherwise. */
const autosaves = (...list) =>
  list.map(({ fault, ...summary }, at) => ({
    key: 'abcdefg'[at],
    revision: at,
    newest: fault ? { fault } : { save: { summary: { playMs: at, savedAt: 0, ...summary } } },
  }));

test('the oldest make room, so that four remain with the one that begins', () => {
  expect(rolledAway(autosaves({}, {}, {}), NOW)).toEqual([]);
  expect(rolledAway(autosaves({}, {}, {}, {}, {}), NOW)).toEqual(['b', 'a']);
});

test('what was played in the last few minutes stays, however many there are', () => {
  expect(rolledAway(autosaves({}, { savedAt: NOW - 60_000 }, {}, {}, {}), NOW)).toEqual(['a']);
});

test('the furthest stays, however often an earlier one is loaded', () => {
  expect(rolledAway(autosaves({ playMs: 99 }, {}, {}, {}, {}), NOW)).toEqual(['b']);
});

test('one that cannot be read is never rolled away, and takes no place', () => {
  expect(rolledAway(autosaves({ fault: 'newer' }, {}, {}, { fault: 'damaged' }, {}), NOW)).toEqual([]);
});
