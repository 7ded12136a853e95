import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { Records } from '../../../src/services/records.ts';
import { forAll } from '../rules/support/for-all.ts';

const DEPTH = { name: 'depth', schema: z.int(), best: Math.max };
const KEY = 'lanternfall:game:records:depth';

function browserWith(text?: string) {
  const items = new Map(text === undefined ? [] : [[KEY, text]]);
  const storage = {
    isFull: false,
    getItem: (key) => items.get(key) ?? null,
    setItem(key, value) {
      if (storage.isFull) throw new DOMException('', 'QuotaExceededError');
      items.set(key, value);
    },
  };
  const visit = (game = 'game') => {
    const records = new Records(() => storage);
    records.open(game);
    return records;
  };
  return { items, storage, visit };
}

const entriesOf = (records: Records) => Object.fromEntries(records.read(DEPTH).entries);

test('two tabs between them keep the best of everything, for that game alone', () =>
  forAll(50, fc.array(fc.tuple(fc.nat(1), fc.constantFrom('a', 'b', 'constructor'), fc.nat(99))), (offers) => {
    const { visit } = browserWith();
    const [tabs, bests] = [[visit(), visit()], new Map()];
    for (const [tab, key, depth] of offers) {
      expect(tabs[tab].offer(DEPTH, key, depth)).toBeUndefined();
      bests.set(key, Math.max(depth, bests.get(key) ?? 0));
    }
    expect(visit().read(DEPTH).entries).toEqual(bests);
    expect(entriesOf(visit('other'))).toEqual({});
  }));

test.each([
  ['{"version":1,"entr', 'damaged'],
  ['', 'damaged'],
  ['null', 'damaged'],
  ['{"version":1,"entries":[]}', 'damaged'],
  ['{"version":1,"entries":{"a":"deep"}}', 'damaged'],
  ['{"version":2,"shelves":[]}', 'newer'],
])('%j is left as it is, and the record lasts for the page', (text, trouble) => {
  const { items, visit } = browserWith(text);
  const records = visit();
  expect(records.read(DEPTH).trouble).toBe(trouble);
  expect(records.offer(DEPTH, 'a', 3)).toBe(trouble);
  expect([items.get(KEY), entriesOf(records)]).toEqual([text, { a: 3 }]);
});

test('a damaged entry costs no other, and what is not understood is kept', () => {
  const { items, visit } = browserWith('{"version":1,"note":1,"entries":{"a":"deep","b":2}}');
  expect(visit().offer(DEPTH, 'b', 5)).toBeUndefined();
  expect(JSON.parse(items.get(KEY))).toEqual({ version: 1, note: 1, entries: { a: 'deep', b: 5 } });
});

test('a record that did not fit is stored once there is room', () => {
  const { storage, visit } = browserWith();
  const records = visit();
  storage.isFull = true;
  expect(records.offer(DEPTH, 'a', 7)).toBe('full');
  expect([entriesOf(records), entriesOf(visit())]).toEqual([{ a: 7 }, {}]);
  storage.isFull = false;
  expect(records.offer(DEPTH, 'b', 1)).toBeUndefined();
  expect(entriesOf(visit())).toEqual({ a: 7, b: 1 });
});

test('storage is not asked for until it is opened, and may then refuse', () => {
  const records = new Records(() => {
    throw new DOMException('', 'SecurityError');
  });
  expect(records.offer(DEPTH, 'a', 1)).toBe('closed');
  records.open('game');
  expect(records.offer(DEPTH, 'a', 2)).toBe('blocked');
  expect(entriesOf(records)).toEqual({ a: 2 });
});
