import { expect, test } from 'vitest';
import { drawnBounds } from '../../../../src/stage/map/drawn-bounds.ts';
import { FLIP_D, FLIP_H } from '../../../../src/tiled/gid.ts';
import { artOf, drawn, element, flat, map, objects, single, trees } from './support.ts';

const tree = (object = {}) => objects({}, [{ gid: 11, x: 50, y: 100, ...object }]);

test("a tile hangs from its cell's bottom left, plus its tileset's offset", async () => {
  const offset = element('tileoffset', { x: -8, y: 2 });
  expect(await drawn(map({}, trees(offset), single(11)))).toMatchObject([{ x: 72, y: 50, width: 32, height: 48 }]);
});

test('a diagonal flip swaps the sides of a tile, which hangs from the same corner', async () => {
  expect(await drawn(map({}, trees(), single(11 + FLIP_D)))).toMatchObject([{ x: 80, y: 64, width: 48, height: 32 }]);
});

test('a mirrored tile starts at its right edge', async () => {
  const { placement } = (await artOf(map({}, flat()))).cell(1 + FLIP_H);
  expect(placement).toEqual({ x: 16, y: 0, across: { x: -16, y: 0 }, down: { x: 0, y: 16 } });
});

test('an object turns clockwise about its bottom left', async () => {
  expect(await drawn(map({}, trees(), tree({ rotation: 90 })))).toMatchObject([
    { x: 50, y: 100, width: 48, height: 32 },
  ]);
});

test('objects that meet between pixels still meet when drawn', async () => {
  const fence = [10.5, 30.8, 51.1].map((x) => ({ gid: 1, x, y: 40, width: 20.3, height: 16 }));
  const [first, second, third] = await drawn(map({}, flat(), objects({}, fence)));
  expect([first.x, first.x + first.width, second.x + second.width]).toEqual([11, second.x, third.x]);
});

test('the drawn bounds take in what lies clear of the grid, but not what leans over its edge', async () => {
  const boundsWith = async (content: string) => drawnBounds((await artOf(map({}, trees(), content))).map);
  expect(await boundsWith(tree({ x: -10, y: 10 }))).toEqual({ x: 0, y: 0, width: 160, height: 160 });
  expect(await boundsWith(tree({ x: -100 }))).toEqual({ x: -100, y: 0, width: 260, height: 160 });
});
