import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { hashOf } from '../../../../src/rules/recording/hash.ts';
import { readRecording, writeRecording } from '../../../../src/rules/recording/recording-file.ts';
import { LIMITS } from '../../../../src/rules/recording/recording.ts';
import { forAll } from '../support/for-all.ts';
import { faultOf, framed, gzipped } from './support.ts';

/** What the sample holds. Neither may ever change: players keep such files. */
const FIRST = {
  game: 'sample',
  maps: ['field'],
  content: { 'public/data/game.json': '0123456789abcdef', 'maps/field': 'fedcba9876543210' },
  start: { map: 'field', activity: { kind: 'travelling', to: { map: 'field' } }, party: [{ id: 'zoë' }], gold: 3 },
  commands: [
    { type: 'arrive' },
    90,
    { type: 'steer', direction: { x: -1, y: 0.5 } },
    12,
    { type: 'interact' },
    { type: 'continue', choice: 1 },
    { type: 'continue' },
  ],
  end: '00112233aabbccdd',
};

const sample = readFileSync(new URL('fixtures/version-1.lfrec', import.meta.url));
const faultIn = (bytes: Uint8Array) => faultOf(() => readRecording(bytes));
const withFields = (fields: object) => framed(gzipped(JSON.stringify({ ...FIRST, ...fields })));

test('a file of version 1 opens', () => expect(readRecording(sample)).toEqual(FIRST));

test('the hashes of version 1 stay as they are', () => {
  expect(hashOf({ b: [1.5, 'ü', null], a: { name: 'Bram', on: true } })).toBe('a259b923db0c0c19');
});

test('what is written is read back, and is laid out as the manual says', () => {
  const file = writeRecording(FIRST);
  expect(readRecording(file)).toEqual(FIRST);
  expect(Buffer.from(file)).toEqual(framed(file.subarray(20)));
});

test('a hash ignores the order of keys and what is undefined, and nothing else', () => {
  expect(hashOf({ a: 1, b: { c: 2, d: undefined, e: [{ f: 1, g: 2 }] } })).toBe(
    hashOf({ b: { e: [{ g: 2, f: 1 }], c: 2 }, a: 1 }),
  );
  const others = [{ a: [1, 2] }, { a: [2, 1] }, { a: ['1', 2] }, { a: [1, 2], b: null }, { a: [1, 2], name: 1 }];
  expect(new Set(others.map(hashOf)).size).toBe(others.length);
});

test.each(['', '{"version":1}', '\x89PNG\r\n\x1a\n and so on, for a while'])('%j is not a recording', async (text) => {
  expect(await faultIn(Buffer.from(text))).toMatch(/not a Lanternfall recording/);
});

test('a file that is cut anywhere says so', async () => {
  for (let length = 1; length < sample.length; length++) {
    expect(await faultIn(sample.subarray(0, length))).toMatch(/cut short/);
  }
});

test('every single flipped bit is noticed, and none is taken for a newer version', async () => {
  for (let bit = 0; bit < sample.length * 8; bit++) {
    const file = Buffer.from(sample);
    file[bit >> 3] ^= 1 << (bit & 7);
    expect(await faultIn(file)).toMatch(bit < 64 ? /not a Lanternfall recording/ : /is damaged/);
  }
});

test('bytes that are added, lost or replaced are noticed', () =>
  forAll(300, fc.tuple(fc.nat(sample.length), fc.nat(40), fc.uint8Array()), async ([at, lost, added]) => {
    const file = Buffer.concat([sample.subarray(0, at), added, sample.subarray(at + lost)]);
    if (!file.equals(sample)) await faultIn(file);
  }));

test('a newer version is named, whatever its body', async () => {
  expect(await faultIn(framed(Buffer.from('?'), 2))).toMatch(/format 2.*up to 1.*newer/);
});

test('a sound header about nonsense is a fault, and never another error', () =>
  forAll(
    300,
    fc.oneof(fc.uint8Array(), fc.string().map(gzipped), fc.json().map(gzipped)),
    async (body) => await faultIn(framed(body)),
  ));

test.each([
  { game: undefined },
  { game: '\x1b[2J' },
  { maps: ['\x1b[2J'] },
  { content: { 'maps/field': 7 } },
  { start: null },
  { start: { ...FIRST.start, party: [] } },
  { commands: 'all' },
  { end: 'soon' },
])('%j is damage', async (fields) => expect(await faultIn(withFields(fields))).toMatch(/is damaged/));

test.each([
  0,
  -1,
  1.5,
  null,
  { type: 'dance' },
  { type: 'constructor' },
  { type: 'tick' },
  { type: 'steer' },
  { type: 'steer', direction: { x: '1', y: 0 } },
  { type: 'continue', choice: -1 },
  { type: 'rest', until: 'teatime' },
  { type: 'leave', hastily: true },
])('%j is no command, and its step is named', async (entry) => {
  expect(await faultIn(withFields({ commands: [10, { type: 'skip' }, entry] }))).toMatch(/step 12 is not a command/);
});

test('a file past the size limit is refused', async () => {
  expect(await faultIn(framed(new Uint8Array(LIMITS.fileBytes)))).toMatch(/larger than the limit of 8 MB/);
});

test('a small file that inflates past the limit is refused, whether or not it owns up', async () => {
  const bomb = Buffer.from(gzipSync(new Uint8Array(LIMITS.inflatedBytes + 1).fill(32), { level: 1 }));
  expect(await faultIn(framed(bomb))).toMatch(/inflates past the limit of 32 MB/);
  bomb.writeUInt32LE(1000, bomb.length - 4);
  expect(await faultIn(framed(bomb))).toMatch(/is damaged/);
});

test('ticks and commands are read up to their limits, and no further', async () => {
  const skips = (length: number) => Array.from({ length }, () => ({ type: 'skip' }));
  const longest = [LIMITS.ticks, ...skips(LIMITS.commands)];
  expect(readRecording(withFields({ commands: longest })).commands).toHaveLength(longest.length);
  for (const commands of [[LIMITS.ticks, 1], skips(LIMITS.commands + 1), skips(3 * LIMITS.commands)]) {
    expect(await faultIn(withFields({ commands }))).toMatch(/longer than the limit/);
  }
});
