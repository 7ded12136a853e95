import { FLIP_H, FLIP_V } from '../../../src/tiled/gid.ts';
import { collection, FLOOR, layer, map, type Scene, SHEET } from './scene.ts';
import { element, FLIPS, image, objects, tileset } from './tmx.ts';

const ALIGNMENTS = ['topleft', 'top', 'topright', 'left', 'center', 'right', 'bottomleft', 'bottom', 'bottomright'];
const GLASS = tileset(11, {}, image('glass.png'));

const group = (attributes: Record<string, string | number>, ...layers: string[]) =>
  element('group', attributes, layers);
const row = (at: number, attributes = {}) => layer(attributes, (x, y) => y === at && x < 16 && 11 + (x % 8));
const picture = (source: string, attributes: Record<string, string | number>, trans = {}) =>
  element('imagelayer', attributes, image(source, trans));

const aligned = ALIGNMENTS.map((objectalignment, index) => collection(1 + index * 10, { objectalignment }));
const alignedObjects = ALIGNMENTS.flatMap((_, index) => {
  const [gid, x] = [1 + index * 10, 4 + index * 36];
  return [
    { gid, x, y: 10 },
    { gid: gid + FLIP_H, x, y: 70, width: 16, height: 64 },
    { gid: gid + FLIP_V, x, y: 130, width: 16, height: 32, rotation: 90 },
    { gid, x, y: 185, width: 16, height: 32, rotation: -180 },
  ];
});

const pile = (left: number) => [70, 62, 66, 66].map((y, at) => ({ gid: 1 + at, x: left + at * 5, y }));

export const LAYER_SCENES: Scene[] = [
  {
    name: 'groups',
    shows: 'offsets, opacity, tint and visibility, on layers and through nested groups',
    map: map(
      {},
      SHEET,
      GLASS,
      layer({}, (x, y) => x < 8 && 1 + (y % 8)),
      row(0, { offsetx: -7, offsety: 3 }),
      row(1, { tintcolor: '#c0ffffff' }),
      row(2, { opacity: 0.4 }),
      row(3, { tintcolor: '#ff8040' }),
      row(4, { tintcolor: '#8040ff80' }),
      row(5, { visible: 0 }),
      group({ visible: 0 }, row(6)),
      group(
        { offsetx: 11, offsety: -5, opacity: 0.8, tintcolor: '#80ffff' },
        row(7),
        group(
          { offsetx: 20, offsety: 9, opacity: 0.7, tintcolor: '#ffff60' },
          row(8, { offsetx: -3 }),
          objects({ offsety: 4 }, [{ gid: 12, x: 60, y: 170, width: 32, height: 32 }]),
          picture('wide.png', { offsetx: 150, offsety: 160 }),
        ),
      ),
      row(13, { parallaxx: 0.5, parallaxy: 2 }),
    ),
  },
  {
    name: 'alignment',
    shows: 'tile objects in every alignment, flipped, stretched and turned',
    map: map({}, aligned, objects({}, alignedObjects)),
  },
  {
    name: 'objects',
    shows: 'tile objects in both draw orders, with a tile offset, hidden, and between pixels',
    map: map(
      {},
      SHEET,
      collection(11, {}, element('tileoffset', { x: 3, y: -6 })),
      objects({}, pile(10)),
      objects({ draworder: 'index' }, pile(100)),
      objects({}, [
        ...FLIPS.slice(0, 4).map((flip, at) => ({ gid: 16 + flip, x: at * 70, y: 140, width: 64, height: 48 })),
        { gid: 1, x: 10, y: 200, visible: 0 },
        { gid: 2, x: 40.3, y: 200.7 },
        { gid: 3, x: 70.8, y: 200.2 },
      ]),
    ),
  },
  {
    name: 'rotation',
    shows: 'tile objects at any angle',
    tolerance: 60,
    map: map(
      {},
      collection(1),
      collection(11, { objectalignment: 'center' }, element('tileoffset', { x: 4, y: 2 })),
      objects(
        {},
        [1, 6 + FLIP_H, 11 + FLIP_V].flatMap((gid, line) =>
          [17, 45, 123.5, -70].map((rotation, at) => ({ gid, x: 20 + at * 75, y: 30 + line * 70, rotation })),
        ),
      ),
    ),
  },
  {
    name: 'image-layers',
    shows: 'image layers that repeat, have a colour key, or are wider than a texture',
    map: map(
      {},
      picture('dot.png', { repeatx: 1, repeaty: 1, offsetx: 1 }),
      picture('tall.png', { repeatx: 1, offsetx: 5, offsety: 20 }),
      picture('wide.png', { repeaty: 1, offsetx: 250, offsety: 7, opacity: 0.6 }),
      picture('keyed.png', { offsetx: 20, offsety: 80 }, { trans: 'ff00ff' }),
      picture('sheet.jpg', { offsetx: 100, offsety: 80 }, { width: 5, height: 5 }),
      picture('banner.png', { repeatx: 1, offsetx: 250, offsety: 150 }),
    ),
  },
];

/** Each mode has a row of its own over the floor. Tiled and a canvas both follow the W3C's formulas. */
export const BLEND_MODES = {
  add: 'lighter',
  ...Object.fromEntries(
    'multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion'
      .split(' ')
      .map((mode) => [mode, mode]),
  ),
};

export const BLENDED = map(
  {},
  SHEET,
  GLASS,
  FLOOR,
  Object.keys(BLEND_MODES).map((mode, at) => row(at, { mode, opacity: 0.8 })),
);
