import { describe, expect, test } from 'vitest';
import * as geometry from '../../../src/tiled/geometry.ts';
import { direction } from '../../../src/tiled/geometry/direction.ts';
import { FLIP_D, FLIP_H, FLIP_V } from '../../../src/tiled/gid.ts';
import { firstLayer, firstObject, layer, load, SHEET, things, tileset, tmx } from './support.ts';

const UNMOVED = { offset: { x: 0, y: 0 } };
const CORNER = '<object><polygon points="0,0 4,0 0,2"/></object><object x="3" y="3"><point/></object>';
const drawn = ({ points }: geometry.Outline) => points.map(({ x, y }) => `${x},${y}`).join(' ');
const shaped = (attributes = {}, extra = '') =>
  tileset(`${extra}${SHEET}<tile id="0"><objectgroup>${CORNER}</objectgroup></tile>`, { firstgid: 1, ...attributes });
const objectOf = (object: string, tiles = shaped()) => firstObject(tmx(tiles + things(object)));

async function collisionOf(tiles: string, gid = 1, offsetx = 0) {
  const map = await load(tmx(`${tiles}<group offsetx="${offsetx}">${layer(`${gid},2,0,0`)}</group>`));
  return geometry.cellCollision(map, firstLayer(map, 'tiles'), 0, 0).map(drawn);
}

test('a direction is exact at right angles, and agrees with Math elsewhere', () => {
  expect([-90, 180, 450].map(direction)).toEqual([
    { x: 0, y: -1 },
    { x: -1, y: 0 },
    { x: 0, y: 1 },
  ]);
  for (let degrees = -400; degrees < 400; degrees += 3.7) {
    expect(direction(degrees).x).toBeCloseTo(Math.cos((degrees * Math.PI) / 180), 13);
    expect(direction(degrees).y).toBeCloseTo(Math.sin((degrees * Math.PI) / 180), 13);
  }
});

describe('an outline', () => {
  test('turns clockwise about x,y, and moves with its layer', async () => {
    const object = await objectOf('<object x="10" y="20" width="4" height="2" rotation="90"/>');
    const moved = { offset: { x: 100, y: 0 } };
    expect(drawn(geometry.objectOutline(moved, object))).toBe('110,20 110,24 108,24 108,20');
    expect(geometry.objectFeet(moved, object)).toEqual({ x: 109, y: 22 });
  });

  test.each([
    ['<point/>', '1,2', false],
    ['', '1,2', false],
    ['<polyline points="0,0 4,0 4,4"/>', '1,2 5,2 5,6', false],
    ['<polygon points="0,0 4,0 4,4"/>', '1,2 5,2 5,6', true],
  ])('of "%s" with no size is %s', async (shape, points, closed) => {
    const outline = geometry.objectOutline(UNMOVED, await objectOf(`<object x="1" y="2">${shape}</object>`));
    expect([drawn(outline), outline.closed]).toEqual([points, closed]);
  });

  test('of an ellipse lies on the ellipse, with no point twice', async () => {
    const outline = geometry.objectOutline(
      UNMOVED,
      await objectOf('<object width="20" height="10"><ellipse/></object>'),
    );
    for (const { x, y } of outline.points) expect(Math.hypot(x / 10 - 1, y / 5 - 1)).toBeCloseTo(1);
    expect(new Set(drawn(outline).split(' ')).size).toBe(outline.points.length);
  });

  test('of a capsule keeps one radius from its spine', async () => {
    const outline = geometry.objectOutline(
      UNMOVED,
      await objectOf('<object width="10" height="30"><capsule/></object>'),
    );
    for (const { x, y } of outline.points) expect(Math.hypot(x - 5, y - Math.min(25, Math.max(5, y)))).toBeCloseTo(5);
    expect(drawn(outline).split(' ')).toEqual(expect.arrayContaining(['0,5', '0,25', '10,5', '10,25', '5,0', '5,30']));
  });
});

describe('a tile object', () => {
  test.each([
    ['unspecified', 0, -8],
    ['topleft', 0, 0],
    ['top', -16, 0],
    ['topright', -32, 0],
    ['left', 0, -4],
    ['center', -16, -4],
    ['right', -32, -4],
    ['bottom', -16, -8],
    ['bottomright', -32, -8],
  ])('aligned %s has its top left at %i,%i', async (objectalignment, x, y) => {
    const object = await objectOf(`<object gid="${FLIP_H + 1}" width="32" height="8"/>`, shaped({ objectalignment }));
    expect(geometry.objectOutline(UNMOVED, object).points[0]).toEqual({ x, y });
    expect(geometry.objectFeet(UNMOVED, object)).toEqual({ x: x + 16, y: y + 8 });
  });

  test('scales its tile offset', async () => {
    const object = await objectOf('<object gid="1" width="32" height="16"/>', shaped({}, '<tileoffset x="1" y="1"/>'));
    expect(drawn(geometry.objectOutline(UNMOVED, object))).toBe('2,-15 34,-15 34,1 2,1');
  });

  test('is centred in its box when it keeps its proportions', async () => {
    const object = await objectOf(
      '<object gid="1" width="32" height="16"/>',
      shaped({ fillmode: 'preserve-aspect-fit' }),
    );
    expect(drawn(geometry.objectOutline(UNMOVED, object))).toBe('8,-16 24,-16 24,0 8,0');
  });

  test('scales, flips and turns its collision shapes', async () => {
    const object = await objectOf(`<object gid="${FLIP_H + 1}" x="100" width="32" height="32" rotation="90"/>`);
    expect(geometry.tileObjectCollision(UNMOVED, object).map(drawn)).toEqual(['132,32 132,24 128,32']);
  });
});

describe("a cell's collision shapes", () => {
  test.each([
    ['no flip', 0, '0,0 4,0 0,2'],
    ['h', FLIP_H, '16,0 12,0 16,2'],
    ['v', FLIP_V, '0,16 4,16 0,14'],
    ['d', FLIP_D, '0,0 0,4 2,0'],
    ['d, then h', FLIP_D + FLIP_H, '16,0 16,4 14,0'],
    ['d, then v', FLIP_D + FLIP_V, '0,16 0,12 2,16'],
  ])('follow %s, and leave out points', async (_, flips, points) => {
    expect(await collisionOf(shaped(), flips + 1)).toEqual([points]);
  });

  test("hang from the cell's bottom left, with the tile's and the layer's offsets", async () => {
    const tall = shaped({ tileheight: 32 }, '<tileoffset x="1" y="2"/>');
    expect(await collisionOf(tall, 1, 100)).toEqual(['101,-14 105,-14 101,-12']);
  });

  test('still hang from there when a diagonal flip lays a tall tile down', async () => {
    expect(await collisionOf(shaped({ tileheight: 32 }), FLIP_D + FLIP_H + 1)).toEqual(['32,0 32,4 30,0']);
  });

  test('shrink with a tile that is drawn at the size of the grid', async () => {
    const large = shaped({ tilewidth: 32, tileheight: 32, tilerendersize: 'grid' });
    expect(await collisionOf(large)).toEqual(['0,0 2,0 0,1']);
  });

  test('are none for an empty cell or a tile without any', async () => {
    expect([await collisionOf(shaped(), 0), await collisionOf(shaped(), 2)]).toEqual([[], []]);
  });

  test.each([
    [shaped(), 0],
    [shaped({}, '<tileoffset x="1" y="0"/>'), 1],
    [shaped({ tileheight: 48 }), 2],
  ])('overhang by what the farthest of them needs (%#)', async (tiles, cells) => {
    expect(geometry.overhang(await load(tmx(tiles)))).toBe(cells);
  });
});
