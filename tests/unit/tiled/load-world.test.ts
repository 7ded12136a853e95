import { expect, test } from 'vitest';
import { loadWorld } from '../../../src/tiled/load-world.ts';
import { MemoryFiles } from '../../../src/tiled/memory-files.ts';
import { tmx } from './support.ts';

function world(fields: object, ...maps: string[]) {
  const files = { 'w/a.world': JSON.stringify(fields), ...Object.fromEntries(maps.map((path) => [path, tmx()])) };
  return loadWorld(new MemoryFiles(files), 'w/a.world');
}

const PATTERN = { regexp: 'm_(-?\\d+)_(-?\\d+)\\.tmx', multiplierX: 100, multiplierY: 50, offsetX: 5 };

test('a listed map has its place, and its own size where the world gives none', async () => {
  const maps = [
    { fileName: '..\\a.tmx', x: -8, y: 4, width: 10, height: 20 },
    { fileName: 'b.tmx', x: 1, y: 2 },
  ];
  expect((await world({ maps }, 'w/b.tmx')).maps).toEqual([
    { path: 'a.tmx', x: -8, y: 4, width: 10, height: 20 },
    { path: 'w/b.tmx', x: 1, y: 2, width: 32, height: 32 },
  ]);
});

test('a pattern places the maps beside the world, and not their backups', async () => {
  const paths = ['w/m_-1_2.tmx', 'w/m_-1_2.tmx.bak', 'w/old/m_0_0.tmx', 'w/other.tmx'];
  expect((await world({ patterns: [{ ...PATTERN, mapHeight: 60 }] }, ...paths)).maps).toEqual([
    { path: 'w/m_-1_2.tmx', x: -95, y: 100, width: 100, height: 60 },
  ]);
});

test('a map that is both listed and matched keeps its listed place', async () => {
  const { maps } = await world({ maps: [{ fileName: 'm_1_1.tmx', x: 7 }], patterns: [PATTERN] }, 'w/m_1_1.tmx');
  expect(maps).toMatchObject([{ x: 7 }]);
});

test('a path in the wrong letter case works, with a warning', async () => {
  expect(await world({ maps: [{ fileName: 'B.tmx' }] }, 'w/b.tmx')).toMatchObject({
    maps: [{ path: 'w/b.tmx' }],
    warnings: [{ file: 'w/a.world', place: 'map 1' }],
  });
});

test('a new world has no maps', async () => {
  expect((await world({ maps: [] })).maps).toEqual([]);
});

test.each([
  [{ patterns: [{ regexp: '(' }] }, '(pattern 1): "(" is not a valid regular expression'],
  [{ patterns: [{ regexp: '(\\d)' }] }, 'must capture two numbers'],
  [{ maps: [{ x: 1 }] }, '(map 1): "fileName" is missing'],
  [{ maps: [{ fileName: 'lost.tmx' }] }, 'The map w/lost.tmx is missing'],
  [{ type: 'map' }, 'map, not a world'],
])('%j is refused', async (fields, cause) => {
  await expect(world(fields)).rejects.toThrow(cause);
});
