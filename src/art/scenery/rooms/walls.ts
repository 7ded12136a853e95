import { INK, type Colour } from '../../kit/palette.ts';
import { TILE, type Patch } from '../ground/terrain.ts';
import { earth, shade, type Tones } from '../tools/colours.ts';
import { hash, noise } from '../tools/noise.ts';
import { masonry } from '../tools/rock.ts';
import { built } from './floors.ts';
import { bottleGreen, brass, hearthstone, indigo, plaster, tarred, walnut, wax } from './ramps.ts';

/** The colour of a wall at a pixel, where y runs from 0 to 47 down three tiles. `dim` is 1 under the ceiling. */
type Finish = (x: number, y: number, dim: number, seed: number) => Colour;

const cornersOf = ({ seed }: Patch) => seed >> 3;

/** Three cells tall. The wall top hides the upper half of the first. */
const face = (finish: Finish) =>
  built((patch) => {
    const corners = cornersOf(patch);
    const y = patch.y + TILE * ((corners & 3) === 0 ? 0 : (corners & 12) === 0 ? 2 : 1);
    return y === 47 ? walnut(0) : finish(patch.x, y, y < 12 ? 1 : 0, patch.seed);
  });

/** Raised panels under a rail, for the lowest `y` of 0 to 14. */
function wainscot(wood: Tones, x: number, y: number): Colour {
  if (y < 3 || y > 11) return wood([4, 3, 0][y] ?? (y === 12 ? 3 : 1));
  const across = x % 8;
  if (across < 2 || y === 3 || y === 11) return wood(2);
  return wood(across === 2 || y === 4 ? 1 : across === 7 || y === 10 ? 3 : 2);
}

export const limewashed = face((x, y, dim, seed) => {
  if (y > 32) return wainscot(walnut, x, y - 33);
  if (y < 12) return walnut(y === 11 ? 0 : x % 8 < 3 ? 3 : 1);
  return plaster(y < 14 ? 1 : (noise(x / 4, y / 3, seed) > 0.72 || y > 30 ? 2 : 3) - dim);
});

export const ashlar = face((x, y, dim) => {
  if (y > 32) return y === 34 ? brass(2) : wainscot(indigo, x, y - 33);
  return masonry((step) => hearthstone(step + 1 - dim * 2 - (y < 14 ? 1 : 0) * (1 - dim)), 16, 6)(x + 16, y + 3);
});

export const rubble = face((x, y, dim, seed) => {
  if (y > 26) return masonry((step) => hearthstone(step - (y > 42 ? 1 : 0)), 8, 5)(x, y - 27);
  if (y > 22) return walnut([3, 2, 2, 0][y - 23] ?? 0);
  return earth((x % 8 === 7 ? 1 : x % 8 === 0 || hash(x, y >> 2, seed) > 0.9 ? 3 : 2) - dim);
});

export const clinker = face((x, y, dim, seed) => {
  if (y > 40) return walnut(y === 41 ? 3 : 1);
  const lap = y % 5;
  if (lap === 2 && x === 4) return brass(1);
  return tarred((lap === 0 ? 1 : lap === 4 && hash(x >> 2, y, seed) > 0.25 ? 4 : lap === 1 ? 2 : 3) - dim);
});

export const papered = face((x, y, dim) => {
  if (y > 32) return wainscot(walnut, x, y - 33);
  const sprig = Math.abs((x % 8) - 4) + Math.abs(((y + (x & 8) / 2) % 8) - 4);
  if (sprig === 0 && !dim) return wax(0);
  return bottleGreen((x % 8 === 0 || sprig === 1 ? 3 : 2) - dim);
});

export const logs = face((x, y, dim, seed) => {
  const round = y % 8;
  if (round === 7) return hash(x >> 1, y, seed) > 0.7 ? plaster(0) : walnut(0);
  const split = hash((x + round * 5) >> 2, y, seed) > 0.84 ? 1 : 0;
  return walnut(([2, 4, 3, 3, 3, 2, 1][round] ?? 1) - Math.max(dim, split));
});

/** Pixels to the nearest quarter of the tile that is not wall, and negative within one. */
function gapToRoom(patch: Patch): number {
  const open = [0, 1, 2, 3].filter((bit) => !((cornersOf(patch) >> bit) & 1));
  const beyond = (place: number, far: number) => (far ? -1 : 1) * (place + 0.5 - TILE / 2);
  return Math.min(...open.map((bit) => Math.max(beyond(patch.x, bit & 1), beyond(patch.y, bit >> 1))));
}

/** The dark about a room, behind a beam. Its edge runs through the cells' centres, so a partition is one cell thick. */
export const wallTop = built((patch) => {
  const { x, y } = patch;
  const depth = gapToRoom(patch);
  if (depth < 0) return patch.depth > TILE / 2 - 3 ? shade(0.28) : undefined;
  if (depth >= 6) return INK;
  const beam = [0, 4, 3, 3, 2, 1][Math.floor(depth)] ?? 0;
  return walnut(beam === 3 && hash(x >> 1, y >> 1) > 0.8 ? 2 : beam);
});

/** For the corners along a wall's foot. */
export const wallShade = built(({ depth }) => (depth > 10 ? shade(depth > 13 ? 0.32 : 0.16) : undefined));
