import { withAlpha, type Colour } from '../../kit/palette.ts';
import { markAt, type Patch, type Terrain } from '../ground/terrain.ts';
import { shade, type Tones } from '../tools/colours.ts';
import { hash } from '../tools/noise.ts';
import { brass, flagstone, marble, paleBoards, plaster, quarryTile, thatch, walnut } from './ramps.ts';

/** Whatever is built keeps to whole cells. */
export const built = (paint: (patch: Patch) => Colour | undefined): Terrain => ({ ragged: 0, fills: 'square', paint });

/** From the outside in: the joint, the lit edge, the face and the shaded edge of a sill. */
const SILL = [1, 4, 3, 2, 1];

/** A floor that ends at a sill, so that it never merely stops where another begins. */
const floor = (paint: (patch: Patch) => Colour) =>
  built((patch) => {
    const step = SILL[Math.max(0, Math.floor(patch.depth))];
    return step === undefined ? paint(patch) : walnut(step);
  });

/** Long boards: each tile has the end of one at most. */
export const planks = (wood: Tones) =>
  floor(({ x, y, variant, seed }) => {
    const [row, down] = y < 5 ? [0, y] : y < 11 ? [1, y - 5] : [2, y - 11];
    const end = row === variant % 4 ? 3 + Math.floor(hash(seed, row) * 10) : -9;
    if (y === 4 || y === 10 || y === 15 || x === end) return wood(1);
    if (Math.abs(x - end) === 2 && down === 2) return wood(1);
    if (x === end + 1 || (down === 0 && hash(x >> 2, row, seed) > 0.45)) return wood(4);
    const grained = down > 1 && hash((x + down * 3) >> 2, y, seed) > 0.84;
    return wood((row === 1) === grained ? 3 : 2);
  });

export const flags = floor(({ x, y, seed }) => {
  const [row, down, height] = y < 9 ? [0, y, 9] : [1, y - 9, 7];
  const joint = row === 0 ? 15 : 5 + (seed % 3);
  if (down === height - 1 || x === joint) return flagstone(1);
  if ((down === 0 || down === height - 2) && Math.abs(x - joint) === 1) return flagstone(1);
  if (down === 0 || x === (joint + 1) % 16) return flagstone(4);
  const pale = row === 0 && hash(seed) > 0.45;
  return flagstone(pale === hash(x >> 1, y, seed) > 0.93 ? 2 : 3);
});

export const chequers = floor(({ x, y, seed }) => {
  const reach = Math.abs(x - 7.5) + Math.abs(y - 7.5);
  const veined = hash((x + y) >> 1, y >> 1, seed) > 0.88;
  if (reach === 8) return marble(y > 7 ? 1 : 4);
  return marble(reach < 8 ? (veined ? 4 : 3) : veined ? 1 : 2);
});

export const quarryTiles = floor(({ x, y, seed }) => {
  if (x % 8 === 7 || y % 8 === 7) return quarryTile(1);
  if (y % 8 === 0 && x % 8 < 5) return quarryTile(4);
  return quarryTile(hash(x >> 3, y >> 3, seed) > 0.5 ? 3 : 2);
});

/** Squares of two blocks, laid turn about. */
export const parquet = floor(({ x, y, seed }) => {
  const upright = (x >> 3) % 2 === (y >> 3) % 2;
  const [across, along] = upright ? [x % 8, y % 8] : [y % 8, x % 8];
  if (across % 4 === 3 || along === 7) return paleBoards(1);
  return paleBoards(across % 4 === 0 && hash(x >> 2, y >> 2, seed) > 0.5 ? 4 : upright ? 2 : 3);
});

export const rug = (wool: Tones) =>
  built(({ x, y, depth }) => {
    if (depth < 1) return (x + y) % 2 ? plaster(1) : shade(0.25);
    if (depth < 2) return wool(0);
    if (depth < 3 || (depth >= 6 && depth < 7)) return brass(depth < 3 ? 2 : 1);
    if (depth < 6) return Math.floor(depth) === 4 && (x + y) % 4 < 2 ? plaster(1) : wool(1);
    const reach = Math.abs(x - 8) + Math.abs(y - 8);
    if (depth < 9) return wool(2);
    if (reach === 0 || reach === 16) return brass(2);
    return wool(reach === 2 || reach === 14 ? 4 : reach === 6 ? 1 : reach < 6 ? 3 : 2);
  });

export const flour: Terrain = {
  ragged: 4,
  paint(patch) {
    const depth = patch.depth + (hash(patch.x, patch.y, patch.seed) - 0.5) * 3;
    if (depth < -2) return undefined;
    const trodden = markAt(patch, ['xx   ', 'xx   ', '   xx', '   xx'], patch.variant % 2);
    return withAlpha(plaster(3), trodden || depth < 1.5 ? 0.2 : depth < 5 ? 0.38 : 0.55);
  },
};

export const straw: Terrain = {
  ragged: 4,
  paint({ x, y, seed, depth }) {
    const cover = (depth + 4) / 22;
    if (hash((x + y * 2) >> 2, y, seed) < cover) return thatch(hash((x + y * 2) >> 2, y, 9) > 0.5 ? 3 : 2);
    return hash(x - y, y >> 2, seed) < cover * 0.4 ? thatch(depth > 2 ? 4 : 1) : undefined;
  },
};
