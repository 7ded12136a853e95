import { expect, test } from 'vitest';
import { GROUND_DEPTH, OVERHEAD_DEPTH } from '../../../../src/stage/map/band.ts';
import { grid } from '../../../e2e/pictures/tmx.ts';
import { drawn, element, filled, flat, layer, map, objects, property, single, sized, trees } from './support.ts';

const PREVIEW = { preview: true } as const;
const viewAt = (x: number, y: number, side = 32) => ({ x, y, width: side, height: side });

function animated(...frames: [number, number][]) {
  const list = frames.map(([tileid, duration]) => element('frame', { tileid, duration }));
  return flat(element('tile', { id: 0 }, element('animation', {}, list)));
}

test('only the cells in view are drawn, however large the map', async () => {
  const large = grid(300, 300);
  const floor = large.layer({}, () => 1);
  const quads = await drawn(large.map({}, flat(), floor), { view: viewAt(1608, 1600) });
  expect(quads.map(({ x, y }) => [x, y].join())).toEqual(
    ['1600', '1616'].flatMap((y) => ['1600', '1616', '1632'].map((x) => `${x},${y}`)),
  );
});

test('an oversize tile is drawn until its last pixel leaves the view', async () => {
  const countAt = async (x: number, y: number) =>
    (await drawn(map({}, trees(), single(11)), { view: viewAt(x, y) })).length;
  expect([await countAt(111, 17), await countAt(112, 17), await countAt(111, 16)]).toEqual([1, 0, 0]);
});

test('an animation loops, in a cell and on an object', async () => {
  const tmx = map({}, animated([3, 100], [5, 50]), single(1), objects({}, [{ gid: 1, x: 9, y: 99 }]));
  const columnsAt = async (timeMs: number) => (await drawn(tmx, { timeMs })).map(({ column }) => column).join();
  expect(await Promise.all([0, 99, 100, 149, 150].map(columnsAt))).toEqual(['3,3', '3,3', '5,5', '5,5', '3,3']);
  expect(await drawn(tmx, { timeMs: 100, options: PREVIEW })).toMatchObject([{ column: 3 }, { column: 3 }]);
});

test('an animation stops at a frame with no duration', async () => {
  const tmx = map({}, animated([3, 100], [5, 0], [6, 100]), single(1));
  expect(await drawn(tmx, { timeMs: 1e6 })).toMatchObject([{ column: 5 }]);
});

test("parallax counts from the view's centre to the map's parallax origin, and not in a preview", async () => {
  const tmx = map({ parallaxoriginx: 20 }, flat(), single(1, { parallaxx: 0.5, parallaxy: 0 }));
  const view = viewAt(0, -60, 200);
  expect(await drawn(tmx, { view })).toMatchObject([{ x: 120, y: 120 }]);
  expect(await drawn(tmx, { view, options: PREVIEW })).toMatchObject([{ x: 80, y: 80 }]);
});

test('a repeating image covers the view, far from the origin on either side', async () => {
  const tmx = map({}, element('imagelayer', { repeatx: 1, offsetx: 10 }, sized(100, 20)));
  const startsAt = async (x: number) => (await drawn(tmx, { view: viewAt(x, 0) })).map((quad) => quad.x);
  expect([await startsAt(-5000), await startsAt(5020)]).toEqual([[-5090, -4990], [5010]]);
});

test("a standing thing's depth is its feet, raised by its `foot`", async () => {
  const tmx = map(
    {},
    trees(element('tile', { id: 0 }, property('foot', 6))),
    objects({ offsety: 3 }, [{ gid: 11, x: 0, y: 100 }]),
  );
  expect(await drawn(tmx)).toMatchObject([{ depth: 97 }]);
});

test("on a stranger's map, a sign stays in front of the tree that it hangs on", async () => {
  const things = objects({ draworder: 'index' }, [
    { gid: 11, x: 50, y: 100 },
    { gid: 2, x: 55, y: 80 },
    { gid: 3, x: 82, y: 80 },
  ]);
  const quads = await drawn(map({}, flat(), trees(), filled(), things), { options: { bands: ['standing'] } });
  expect(quads.map(({ x, depth }) => `${x} at ${depth}`)).toEqual(['82 at 80', '50 at 100', '55 at 100']);
});

test("on a stranger's map, objects above the roofs stand, unless they lie on a roof", async () => {
  const things = objects({}, [
    { gid: 3, x: 64, y: 96 },
    { gid: 4, x: 70, y: 100 },
  ]);
  const tmx = map({}, flat(), filled(), single(2, { name: 'Roof' }), things);
  expect(await drawn(tmx, { options: { bands: ['standing', 'overhead'] } })).toMatchObject([
    { column: 2, depth: 96 },
    { column: 1, depth: OVERHEAD_DEPTH },
    { column: 3, depth: OVERHEAD_DEPTH },
  ]);
});

test('on a fringe layer, a tree painted from several cells stands on its lowest', async () => {
  const fringe = layer({ name: 'Fringe' }, (x, y) => x === 2 && [1, 2, 3, 5].includes(y) && 2);
  const quads = await drawn(map({}, flat(), filled(), fringe), { options: { bands: ['standing'] } });
  expect(quads.map(({ depth }) => depth)).toEqual([56, 56, 56, 88]);
});

test('a view draws only the bands that it is given', async () => {
  const tmx = map({}, flat(), filled(), single(2, { name: 'Roof' }));
  const view = viewAt(80, 80, 16);
  expect(await drawn(tmx, { view, options: { bands: ['ground'] } })).toMatchObject([
    { column: 0, depth: GROUND_DEPTH },
  ]);
  expect(await drawn(tmx, { options: { bands: ['overhead'] } })).toMatchObject([{ column: 1, depth: OVERHEAD_DEPTH }]);
});

test('objects that are hidden are left out', async () => {
  const things = objects({}, [
    { gid: 2, x: 0, y: 20, name: 'chest' },
    { gid: 3, x: 40, y: 20 },
  ]);
  const options = { ...PREVIEW, hidden: ({ name }) => name === 'chest' };
  expect(await drawn(map({}, flat(), things), { options })).toMatchObject([{ column: 2 }]);
});
