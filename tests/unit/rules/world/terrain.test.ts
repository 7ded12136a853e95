import { describe, expect, test } from 'vitest';
import { populate } from '../../../../src/rules/world/populate.ts';
import { at } from '../support/drawing.ts';
import { worldOn } from '../support/game-on.ts';

/** The first row again: `.` where a body fits, `#` where it cannot be seen past, `~` where it can. */
async function seen(drawing, options = {}) {
  const { terrain, map } = await worldOn(drawing, options);
  const cells = Array.from({ length: map.bounds.width }, (_, x) => at(map.bounds.x + x, map.bounds.y));
  return cells
    .map((cell) => (terrain.fits(terrain.centreOf(cell)) ? '.' : terrain.isOpaque(cell) ? '#' : '~'))
    .join(' ');
}

const SECOND_CELL = { x: 16, y: 0, width: 16, height: 16 };

describe('what blocks', () => {
  test.each([
    { collides: true },
    { Collides: 'true' },
    { collision: 1 },
    { solid: true },
    { isSolid: true },
    { blocked: true },
    { ge_collide: true },
    { walkable: false },
    { shapes: [{ x: 4, y: 4, width: 8, height: 8 }] },
  ])('a tile with %j', async (tile) => expect(await seen(`. x .`, { tiles: { x: tile } })).toBe('. # .'));

  test.each([{ collides: false }, { walkable: true }, { solidity: true }, { shapes: [{ x: 8, y: 8 }] }])(
    'not a tile with %j',
    async (tile) => expect(await seen(`. x .`, { tiles: { x: tile } })).toBe('. . .'),
  );

  test.each([
    { name: 'Collision' },
    { name: 'collisions', visible: false },
    { name: 'Collision Layer 2' },
    { name: 'Obstacles' },
    { name: 'Rocks', values: { collides: true } },
  ])('anything painted on a layer with %j', async (layer) => {
    expect(await seen(`. . .`, { layers: [{ drawing: `_ . _`, ...layer }] })).toBe('. # .');
  });

  test.each([{ name: 'No collision' }, { name: 'Collision', parallaxx: 0.5 }])('not a layer with %j', async (layer) => {
    expect(await seen(`. . .`, { layers: [{ drawing: `_ . _`, ...layer }] })).toBe('. . .');
  });

  test.each([
    { objects: [{ ...SECOND_CELL, type: 'Wall' }] },
    { objects: [{ ...SECOND_CELL, type: 'collision' }] },
    { objects: [{ ...SECOND_CELL, collides: true }] },
    { objects: [SECOND_CELL], objectLayer: 'Collision' },
    { objects: [{ ...SECOND_CELL, y: 16, gid: 2 }] },
  ])('an object: %j', async (options) => expect(await seen(`. . .`, options)).toBe('. # .'));

  test('not one of our own objects that was left on the collision layer', async () => {
    expect(await seen(`. D .`, { things: { D: { type: 'Door', map: 'field' } }, objectLayer: 'Collision' })).toBe(
      '. . .',
    );
  });

  test('a tile’s shapes, in place of the whole tile', async () => {
    const tiles = { x: { collides: true, shapes: [{ x: 0, y: 0, width: 2, height: 16 }] } };
    const { terrain } = await worldOn(`. x .`, { tiles });
    expect([terrain.fits(at(24, 8)), terrain.isClear(at(8, 8), at(24, 8))]).toEqual([true, false]);
  });

  test('a shape that hangs over other cells, wherever on the map it is', async () => {
    const tiles = { x: { shapes: [{ x: 0, y: 0, width: 48, height: 16 }] } };
    expect(await seen(`${'. '.repeat(15)}x . . .`, { tiles })).toBe(`${'. '.repeat(15)}# # # .`);
  });

  test('a layer’s tiles, where its offset puts them', async () => {
    expect(await seen(`. . . .`, { layers: [{ drawing: `# _ _ _`, offsetx: 32 }] })).toBe('. . # .');
  });

  test('water, though it can be seen over', async () => expect(await seen(`. ~ #`)).toBe('. ~ #'));

  test('the edge of the map, however far beyond it one asks', async () => {
    const { terrain } = await worldOn(`. .`);
    expect([5, 4.9, -1e300, NaN].map((x) => terrain.fits(at(x, 8)))).toEqual([true, false, false, false]);
  });

  test('a gap that is a hair too narrow', async () => {
    const posts = (gap) => [0, gap].map((y) => ({ type: 'Wall', x: 24, y: 3 + y }));
    const passes = async (gap) =>
      (await worldOn(`. . .`, { objects: posts(gap) })).terrain.isClear(at(8, 8), at(40, 8));
    expect([await passes(10), await passes(9.95)]).toEqual([true, false]);
  });
});

describe('floor', () => {
  test('is where something is painted', async () => expect(await seen(`. _ .`)).toBe('. # .'));

  test('is everywhere when the map says so, or has a picture for its ground', async () => {
    expect(await seen(`. _ .`, { values: { walkOnEmpty: true } })).toBe('. . .');
    expect(await seen(`. _ .`, { layers: [{ type: 'imagelayer', image: 'sheet.png' }] })).toBe('. . .');
  });

  test('a bridge cancels what blocks beneath it, and not above', async () => {
    expect(await seen(`~ ~ =`, { layers: [{ drawing: `_ = #` }] })).toBe('~ . #');
  });

  test('a bridge cancels what is drawn beneath it on a layer with an offset', async () => {
    expect(await seen(`. . .`, { layers: [{ drawing: `~ ~ _`, offsetx: 16 }, { drawing: `_ _ =` }] })).toBe('. ~ .');
  });

  test('the topmost tile that has a cost or a height gives it', async () => {
    const { terrain } = await worldOn(`. , , ^`, { tiles: { x: { cost: 1 } }, layers: [{ drawing: `_ . x ,` }] });
    expect([0, 1, 2, 3].map((x) => terrain.costAt(at(x)))).toEqual([1, 3, 1, 3]);
    expect([0, 1, 2, 3].map((x) => terrain.heightAt(at(x)))).toEqual([0, 0, 0, 2]);
  });

  test('a cost or a height with another game’s meaning is kept within bounds', async () => {
    const { terrain } = await worldOn(`x y`, {
      tiles: { x: { cost: 500, height: -3 }, y: { cost: 0, height: 'tall' } },
    });
    expect([0, 1].map((x) => [terrain.costAt(at(x)), terrain.heightAt(at(x))])).toEqual([
      [20, 0],
      [1, 0],
    ]);
  });

  test('negative cells are like any others', async () => {
    const origin = at(-18, -7);
    expect(await seen(`. # , ~ .`, { origin })).toBe('. # . ~ .');
    const { terrain } = await worldOn(`. # , ~ .`, { origin });
    expect([terrain.cellOf(at(-0.5, -16)), terrain.costAt(at(-16, -7))]).toEqual([at(-1, -1), 3]);
  });
});

describe('light', () => {
  const things = { l: { type: 'Lamp', radius: 1, lit: true }, u: { type: 'Lamp' }, w: { type: 'Light', radius: 0.5 } };
  async function lit(values) {
    const world = await worldOn(`l . . u . w .`, { things, values });
    const lights = world.lights(populate(world).entities);
    return [0, 1, 2, 3, 4, 5, 6].filter((x) => world.isLit(world.terrain.centreOf(at(x)), lights));
  }

  test('in the dark it comes from lights, and from lamps that burn', async () => {
    expect(await lit({ ambient: '#ff303060' })).toEqual([0, 1, 5]);
  });

  test.each([{}, { ambient: '#fff0d8c4' }])('by day it is everywhere: %j', async (values) => {
    expect(await lit(values)).toHaveLength(7);
  });

  test('a tile object shines by its tile', async () => {
    const { layout } = await worldOn(`. .`, {
      tiles: { x: { light: 2 } },
      objects: [{ gid: 7, y: 16, width: 16, height: 16 }],
    });
    expect(layout.lights).toEqual([{ position: at(8, 16), radius: 32 }]);
  });
});
