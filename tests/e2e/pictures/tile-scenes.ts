import { collection, FLOOR, layer, map, type Scene, SHEET } from './scene.ts';
import { element, FLIPS, image, objects, tileset } from './tmx.ts';

const LARGE = { tilewidth: 28, tileheight: 40 };
const offsetBy = (x: number, y: number) => element('tileoffset', { x, y });
const frames = (...ids: number[]) =>
  element(
    'animation',
    {},
    ids.map((tileid) => element('frame', { tileid, duration: 50 })),
  );

/** Rows of one gid each, in all eight flips. */
const flipped = (rows: Record<number, number>) => layer({}, (x, y) => x % 2 === 0 && rows[y] + FLIPS[x / 2]);

const renderOrders = ['right-down', 'right-up', 'left-down', 'left-up'].map((renderorder) => ({
  name: renderorder,
  shows: `oversize tiles that overlap in ${renderorder} order`,
  map: map(
    { renderorder },
    tileset(1, LARGE, image('large.png')),
    layer({}, (x, y) => (x * y) % 5 !== 1 && 1 + ((x + y * 3) % 4)),
  ),
}));

const subRectangles = tileset(1, {}, [
  element('tile', { id: 0, x: 3, y: 5, width: 16, height: 32 }, image('both.png', { width: 56, height: 40 })),
  element('tile', { id: 5, x: 19, y: 7, width: 32, height: 16 }, image('both.png', { width: 56, height: 40 })),
]);
const piecesOfCollection = [
  flipped({ 2: 1, 6: 6 }),
  objects({}, [
    { gid: 1, x: 20, y: 200 },
    { gid: 6, x: 60, y: 200, width: 64, height: 32 },
  ]),
];

const FIT = { fillmode: 'preserve-aspect-fit' };
const SMALL = { tilewidth: 8, tileheight: 8 };

export const TILE_SCENES: Scene[] = [
  ...renderOrders,
  {
    name: 'flips',
    shows: 'every flip of square, oblong, undersize and offset tiles',
    map: map(
      {},
      SHEET,
      collection(11),
      tileset(21, SMALL, image('small.png')),
      tileset(31, LARGE, offsetBy(-5, 7), image('large.png')),
      flipped({ 0: 2, 3: 11, 6: 16, 8: 22, 12: 33 }),
    ),
  },
  {
    name: 'tilesets',
    shows: 'margins, colour keys, JPEG, stale sizes and first frames',
    map: map(
      {},
      SHEET,
      tileset(11, { margin: 3, spacing: 2 }, image('spaced.png')),
      tileset(21, {}, image('keyed.png', { trans: 'ff00ff' })),
      tileset(31, {}, image('keyed.png')),
      tileset(41, {}, image('sheet.jpg')),
      tileset(51, {}, image('glass.png')),
      tileset(61, { tilecount: 2 }, image('sheet.png', { width: 64, height: 16 })),
      tileset(71, {}, element('tile', { id: 0 }, image('tall.png', { width: 7, height: 9 }))),
      tileset(81, {}, image('sheet.png'), element('tile', { id: 0 }, frames(6, 2))),
      FLOOR,
      layer({}, (x, y) => x < 8 && y < 6 && 11 + y * 10 + x),
      layer({}, (x, y) => y === 10 && { 2: 71, 4: 81 }[x]),
    ),
  },
  {
    name: 'missing-tiles',
    shows: 'nothing for a tile past the end of its tileset, or in a gap of a collection',
    map: map(
      {},
      SHEET,
      tileset(21, {}, image('sheet.png', { width: 64, height: 64 })),
      collection(41),
      layer({}, (x, y) => ({ 1: 1 + x, 3: 21 + x, 6: 41 + x })[y]),
      objects({}, [{ gid: 15, x: 20, y: 200, width: 16, height: 16 }]),
    ),
    twin: map(
      {},
      SHEET,
      collection(41),
      layer({}, (x, y) => (y === 6 ? { 0: 41, 5: 46 }[x] : (y === 1 || y === 3) && x < 8 && 1 + x)),
    ),
  },
  {
    name: 'sub-rectangles',
    shows: 'tiles cut from parts of one image',
    map: map({}, subRectangles, piecesOfCollection),
    twin: map({}, collection(1), piecesOfCollection),
  },
  {
    name: 'render-size',
    shows: 'tiles stretched or fitted to the grid, and objects fitted to their boxes',
    map: map(
      { tilewidth: 64, tileheight: 32 },
      tileset(1, { ...SMALL, tilerendersize: 'grid' }, offsetBy(1, 2), image('small.png')),
      collection(11, { tilerendersize: 'grid', ...FIT }),
      layer({}, (x, y) => y === 0 && [1, 0, 11, 16][x]),
      objects({}, [{ gid: 16, x: 10, y: 200, width: 64, height: 96 }]),
    ),
    twin: map(
      {},
      tileset(1, SMALL, image('small.png')),
      collection(11),
      objects({}, [
        { gid: 1, x: 8, y: 40, width: 64, height: 32 },
        { gid: 11, x: 152, y: 32, width: 16, height: 32 },
        { gid: 16, x: 192, y: 32, width: 64, height: 32 },
        { gid: 16, x: 10, y: 168, width: 64, height: 32 },
      ]),
    ),
  },
];
