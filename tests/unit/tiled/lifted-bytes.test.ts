import { expect, test } from 'vitest';
import { loadMap } from '../../../src/tiled/load-map.ts';
import { MemoryFiles } from '../../../src/tiled/memory-files.ts';
import { parseLeavingBytes } from '../../../src/tiled/read/lifted-bytes.ts';

const GIDS = Array.from({ length: 400 }, (_, cell) => (cell % 3 ? cell + 1 : 0xffff));
const BASE64 = Buffer.from(Uint32Array.from(GIDS).buffer).toString('base64');
const SIZE = { width: 20, height: 20 };

function mapWith(layer: object, map = {}) {
  const layers = [{ type: 'tilelayer', name: 'Prés', ...SIZE, ...layer }];
  return JSON.stringify({ type: 'map', tilewidth: 8, tileheight: 8, ...SIZE, tilesets: [], layers, ...map }, null, 1);
}

const PACKED = mapWith({ encoding: 'base64', data: BASE64 });
const load = (text: string) => loadMap(new MemoryFiles({ 'map.tmj': text }), 'map.tmj');

test.each([
  ['numbers', true, mapWith({ data: GIDS })],
  ['a chunk', true, mapWith({ chunks: [{ x: 0, y: 0, ...SIZE, data: GIDS }] }, { infinite: true })],
  ['base64', true, PACKED],
  ['base64 with escaped slashes', true, PACKED.replaceAll('/', '\\/')],
  ['base64 with other escapes', false, PACKED.replaceAll('/', '\\u002f')],
  ['a property named data', false, mapWith({ data: GIDS }, { properties: { data: BASE64 } })],
])('a JSON map with %s reads the same, left as bytes or not', async (_, lifted, text) => {
  expect(parseLeavingBytes(new TextEncoder().encode(text), 'map.tmj') !== undefined).toBe(lifted);
  const [{ cells, name }] = (await load(text)).layers;
  expect([name, GIDS.map((_, cell) => cells.get(cell % 20, Math.floor(cell / 20)))]).toEqual(['Prés', GIDS]);
});

test('a fault after lifted data is named by its line in the whole file', async () => {
  const lines = mapWith({ data: GIDS }, { infinite: false }).split('\n');
  await expect(load(lines.join('\n').replace('false', 'no'))).rejects.toThrow(`line ${lines.length - 1}`);
});

test('a fault within lifted data is quoted', async () => {
  await expect(load(mapWith({ data: GIDS }).replace('399,', '3é9,'))).rejects.toThrow('3é9');
});
