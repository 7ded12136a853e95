import { markAt, type Patch, type Terrain } from '../ground/terrain.ts';
import { gold, shade, tones } from '../tools/colours.ts';
import { hash, noise } from '../tools/noise.ts';
import { masonry } from '../tools/rock.ts';
import { lichen, marsh, tar } from './ramps.ts';

const red = tones('red');

function flagAt(patch: Patch, step: number) {
  const { x, y, seed, variant } = patch;
  const isSplit = variant % 3 === 0;
  const [across, down] = [isSplit ? (x + (y < 8 ? 0 : 5)) % 16 : x, isSplit ? y % 8 : y];
  if (across === 15 || down === (isSplit ? 7 : 15))
    return hash(x >> 2, y >> 2, seed) > 0.8 ? marsh(2) : lichen(step - 1);
  if (markAt(patch, ['x    ', ' xx  ', '   x ', '   xx'], variant === 4 ? 1 : 0)) return lichen(step - 1);
  return lichen(down === 0 && across < 3 + hash(seed, y) * 9 ? step + 1 : step);
}

export const flagstones: Terrain = { ragged: 2, paint: (patch) => (patch.depth > 0 ? flagAt(patch, 3) : undefined) };

/** One level up, with two steps along the near side. */
export const dais: Terrain = {
  ragged: 0,
  fills: 'square',
  paint(patch) {
    const belowEdge = -patch.depthAt(0, 7);
    if (belowEdge > 0) return lichen([2, 2, 5, 4, 2, 2, 1][Math.floor(belowEdge)] ?? 1);
    if (patch.depth < 1) return lichen(1);
    return patch.depth < 2 || belowEdge > -1 ? lichen(5) : flagAt(patch, 4);
  },
};

/** A runner with a gold border, rotted through in places. */
export const carpet: Terrain = {
  ragged: 0.3,
  paint(patch) {
    const { x, y, variant } = patch;
    const depth = patch.depth + 2;
    if (depth < 0 || markAt(patch, [' xx ', 'xxxx', ' x  '], variant === 2 ? 1 : 0)) return undefined;
    if (depth < 1.2) return red(0);
    if (depth > 2.4 && depth < 3.6) return y % 4 === 3 ? red(1) : gold(0);
    return red(Math.abs(x - 7.5) + Math.abs(y - 7.5) === 4 ? 0 : 1);
  },
};

/** Paint it three cells tall, and lay a top along its upper edge. The flood has left a green line at its foot. */
export const wallFace: Terrain = {
  ragged: 0,
  fills: 'square',
  paint(patch) {
    const { x, y, seed } = patch;
    if (patch.depth < 1) return lichen(0);
    const isDamp = patch.depthAt(0, Math.floor(4 + noise(x / 2, 0, 1, 8) * 7)) < 0;
    const stones = isDamp ? (step: number) => marsh(step - 1) : (step: number) => lichen(step);
    return masonry(stones, 8, 4)(x + (hash(y >> 2, seed) > 0.5 ? 32 : 64), y);
  },
};

export const wallTop: Terrain = {
  ragged: 0,
  fills: 'square',
  paint(patch) {
    const { x, y, depth } = patch;
    if (depth < 1) return lichen(0);
    if (depth < 6) return lichen((x % 8 === 0 || y % 8 === 0) && depth > 2 ? 2 : depth < 2 ? 4 : 3);
    if (depth < 8) return lichen(1);
    return markAt(patch, ['xxxx ', '    x'], patch.variant % 2) ? tar(1) : lichen(0);
  },
};

/** The gloom at the foot of a wall. */
export const gloom: Terrain = {
  ragged: 1,
  paint: ({ depth }) => (depth < -2 ? undefined : shade(depth < 3 ? 0.14 : 0.28)),
};
