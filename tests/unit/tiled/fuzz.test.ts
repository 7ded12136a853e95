import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkImages } from '../../../src/tiled/check-images.ts';
import { cellCollision, objectFeet, objectOutline, overhang } from '../../../src/tiled/geometry.ts';
import { loadMap } from '../../../src/tiled/load-map.ts';
import { loadWorld } from '../../../src/tiled/load-world.ts';
import { MemoryFiles } from '../../../src/tiled/memory-files.ts';
import type { Point } from '../../../src/tiled/model.ts';
import { ContentError } from '../../../src/tiled/problem.ts';
import { element, fixtures, gidBytes, layer, TILESET, tmx, type Contents } from './support.ts';

const SETTINGS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

const WORLD = {
  maps: [{ fileName: 'harbour.tmx', x: 0, y: 0 }],
  patterns: [{ regexp: '(\\d)-(\\d)', multiplierX: 8, multiplierY: 8 }],
};
const SOUND: Contents = { ...fixtures('harbour'), 'a.world': JSON.stringify(WORLD), '1-2.tmx': tmx() };

const ODD_WORDS = [
  '',
  '-1',
  '0',
  '0.5',
  '1e999',
  '4294967295',
  '2147483647',
  '7999',
  'NaN',
  '__proto__',
  'constructor',
];
const KEYWORDS = ['class', 'list', 'file', 'group', 'zstd', 'base64', '..', 'harbour.tmx', 'buoy.tx', 'shore.xml'];
const word = fc.constantFrom(...ODD_WORDS, ...KEYWORDS);
const position = fc.noBias(fc.nat(1_000_000));

type Mutation = (bytes: Buffer) => Buffer;

const spliceBytes = fc
  .tuple(position, fc.nat(12), fc.uint8Array({ maxLength: 3 }), fc.boolean())
  .map(([at, removed, added, overwrite]): Mutation => (bytes) => {
    const start = at % (bytes.length + 1);
    return Buffer.concat([
      bytes.subarray(0, start),
      added,
      bytes.subarray(start + (overwrite ? added.length : removed)),
    ]);
  });

/** Swaps one match for a word, for nothing, or for another match: the syntax mostly survives, and the sense does not. */
function swap(pattern: RegExp, replacement: fc.Arbitrary<string>): fc.Arbitrary<Mutation> {
  return fc.tuple(position, fc.oneof(replacement, position)).map(([at, other]): Mutation => (bytes) => {
    const text = bytes.toString();
    const matches = [...text.matchAll(pattern)];
    const match = matches[at % matches.length];
    if (!match) return bytes;
    const inserted = typeof other === 'string' ? other : (matches[other % matches.length]?.[0] ?? '');
    return Buffer.from(text.slice(0, match.index) + inserted + text.slice(match.index + match[0].length));
  });
}

const xmlMutation = fc.oneof(
  swap(/(?<==")[^"]*(?=")/g, word),
  swap(/ \w+="[^"]*"/g, fc.constant('')),
  swap(/<\w+[^<>]*\/>|<(\w+)[^<>]*>[^<]*<\/\1>/g, fc.constant('')),
);
const jsonMutation = fc.oneof(
  swap(
    /(?<=:\s*)("[^"]*"|[\w.-]+|\[[^[\]]*\]|\{[^{}]*\})/g,
    fc.oneof(
      fc.json({ maxDepth: 2 }),
      word,
      word.map((text) => `"${text}"`),
    ),
  ),
  swap(/"\w+":/g, fc.constant('"unknown":')),
);

/** Uses all of a map, as the game would. */
async function useMap(files: MemoryFiles, path: string): Promise<void> {
  const map = await loadMap(files, path);
  await checkImages(files, map);
  const points: Point[] = [{ x: overhang(map), y: 0 }, map.bounds];
  for (const each of map.layers) {
    if (each.kind === 'tiles') {
      each.cells.forEachPainted((x, y) =>
        points.push(...cellCollision(map, each, x, y).flatMap((shape) => shape.points)),
      );
    } else if (each.kind === 'objects') {
      points.push(
        ...each.objects.flatMap((object) => [objectFeet(each, object), ...objectOutline(each, object).points]),
      );
    }
  }
  expect(points.filter(({ x, y }) => !Number.isFinite(x + y))).toEqual([]);
}

async function expectResultOrClearError(contents: Contents, path: string): Promise<void> {
  const files = new MemoryFiles(contents);
  try {
    await (path.endsWith('.world') ? loadWorld(files, path) : useMap(files, path));
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    expect(error.problems).not.toEqual([]);
    expect(error.message).not.toContain('[object');
  }
}

function fuzz(sound: Uint8Array | string, mutation: fc.Arbitrary<Mutation>, use: (bytes: Buffer) => Promise<void>) {
  const mutations = fc.array(mutation, { minLength: 1, maxLength: 3 });
  const mutated = (steps: Mutation[]) => steps.reduce<Buffer>((bytes, step) => step(bytes), Buffer.from(sound));
  return fc.assert(fc.asyncProperty(mutations.map(mutated), use), SETTINGS);
}

test.each([
  ['harbour.tmx', 'harbour.tmx', xmlMutation],
  ['shore.xml', 'harbour.tmx', xmlMutation],
  ['buoy.tx', 'harbour.tmx', xmlMutation],
  ['harbour.tmj', 'harbour.tmj', jsonMutation],
  ['shore.tsj', 'harbour.tmj', jsonMutation],
  ['harbour.tiled-project', 'harbour.tmj', jsonMutation],
  ['a.world', 'a.world', jsonMutation],
  ['shore.png', 'harbour.tmx', spliceBytes],
])('however %s is damaged, %s loads or gives a clear error', async (name, path, mutation) => {
  await fuzz(SOUND[name] ?? '', fc.oneof({ arbitrary: mutation, weight: 4 }, spliceBytes), (bytes) =>
    expectResultOrClearError({ ...SOUND, [name]: bytes }, path),
  );
});

const CHUNK = gidBytes(Array.from({ length: 256 }, (_, index) => index % 7));

test.each([
  ['zlib', deflateSync(CHUNK)],
  ['gzip', gzipSync(CHUNK)],
  ['zstd', Buffer.from('KLUv/QAAHQEA0AAAAAABAAAAAgAAAAMAAAAEAAAABQAAAAYAAgDdf1bgAMY=', 'base64')],
])('however a %s chunk is damaged, the map loads or gives a clear error', async (compression, packed) => {
  await fuzz(packed, spliceBytes, (bytes) => {
    const chunk = element('chunk', { x: -16, y: 0, width: 16, height: 16 }, bytes.toString('base64'));
    const map = tmx(TILESET + layer(chunk, { encoding: 'base64', compression }), { infinite: 1 });
    return expectResultOrClearError({ 'm.tmx': map }, 'm.tmx');
  });
});
