import { markAt, TILE, type Patch, type Terrain } from '../ground/terrain.ts';
import { shade, tones } from '../tools/colours.ts';
import { hash, noise, wrap } from '../tools/noise.ts';
import { heath, marble, slate, snow, trodden } from './ramps.ts';

const thatch = tones('thatch');

/** Flat snow, with a wind ripple or a glint in some tiles. */
export function snowAt(patch: Patch, step: number) {
  const ripple = markAt(patch, ['  llll  ', 'llddddl ', 'dd    dd'], patch.variant === 1 ? 1 : 0, step);
  if (ripple) return snow(ripple === 'l' ? step + 1 : step - 1);
  if (markAt(patch, ['xxx  ', '   xx'], patch.variant === 4 ? 1 : 0, step)) return snow(step - 1);
  return snow(markAt(patch, ['x'], patch.variant === 2 ? 2 : 0, step) ? step + 2 : step);
}

export const snowfield: Terrain = { ragged: 3, paint: (patch) => (patch.depth > 0 ? snowAt(patch, 4) : undefined) };

/** Heaped by the wind: it fades in at the top left, and has a crest and a shadow in its lee. */
export const drift: Terrain = {
  ragged: 1.2,
  paint(patch) {
    if (patch.depth < 0) return patch.depthAt(-1, -3) > 0 ? snow(patch.depthAt(0, -1) > 0 ? 2 : 3) : undefined;
    if (patch.depthAt(0.5, 1.6) < 0) return snow(6);
    return patch.depth < 1.6 && (patch.x + patch.y) % 2 ? undefined : snowAt(patch, 5);
  },
};

/** Snow that the sun does not reach. */
export const hollow: Terrain = {
  ragged: 2,
  paint: (patch) => (patch.depthAt(patch.y % 2 ? 1.5 : -1.5, 0) > 0 ? snowAt(patch, 3) : undefined),
};

/** Ground where the snow has melted or been trodden away, so that its far bank shows. */
const bared = (ragged: number, bed: (patch: Patch) => number, lee: number): Terrain => ({
  ragged,
  paint(patch) {
    if (patch.depth < -1.2) return undefined;
    if (patch.depth < 0) return snow(patch.depthAt(0, 2) > patch.depth ? 2 : 6);
    return patch.depthAt(-0.5, -1.6) < 0 ? lee : bed(patch);
  },
});

export const moor = bared(
  3.2,
  (patch) => {
    const ling = markAt(patch, [' f f ', 'fpfpf', ' dpd '], patch.variant === 4 ? 1 : 0);
    if (ling) return ling === 'd' ? heath(1) : tones('blossom')(ling === 'f' ? 2 : 1);
    const blade = markAt(patch, ['l l l', 'dldld'], patch.variant % 3, 2);
    if (blade) return heath(blade === 'l' ? 4 : 2);
    return heath(patch.depth < 2.5 ? 2 : 3);
  },
  heath(1),
);

export const trail = bared(
  2,
  (patch) => {
    if (patch.depth < 2.2) return trodden(4);
    if (markAt(patch, ['xx   ', 'xx   ', '   xx', '   xx'], patch.variant % 2, 4)) return trodden(2);
    const grit = markAt(patch, ['ll ', 'ddd'], patch.variant % 3 === 2 ? 1 : 0);
    return trodden(grit ? (grit === 'l' ? 4 : 1) : 3);
  },
  trodden(2),
);

const SHARDS = [
  [2, 2, 3.2],
  [10, 1, 2.4],
  [7, 6, 2.2],
  [14, 7, 3],
  [3, 10, 2.4],
  [9, 12, 3.4],
  [15, 14, 1.8],
] as const;

/** Loose stones, which give out one by one at the edge. */
export const scree: Terrain = {
  ragged: 2,
  fills: 'rounded',
  paint(patch) {
    for (const [shardX, shardY, size] of SHARDS) {
      const [across, down] = [wrap(patch.x - shardX + 8, TILE) - 8, wrap(patch.y - shardY + 8, TILE) - 8];
      const isInner = shardX > 5 && shardX < 11 && shardY > 3;
      if (patch.depthAt(-across, -down) < 2.5 || (isInner && hash(shardX, patch.seed) > 0.6)) continue;
      if (Math.abs(across) * 0.8 + Math.abs(down) * 1.2 > size) continue;
      return down > 0 ? slate(across < 0 ? 4 : 3) : slate(down < 0 && across < 1 ? 6 : 5);
    }
    return patch.depth > 3 + noise(patch.x / 4, patch.y / 4, 2, 4) * 5 ? snow(2) : undefined;
  },
};

/** Old paving, with snow in its joints. */
export const paving: Terrain = {
  ragged: 3,
  paint(patch) {
    const { x, y, depth, seed } = patch;
    if (depth < 0) return depth > -1.2 ? snow(patch.depthAt(0, 2) > depth ? 2 : 6) : undefined;
    const along = x + (y < 8 ? 0 : 5);
    if (y % 8 === 7 || along % 8 === 7) return depth < 5 || hash(x >> 2, y >> 2, seed) > 0.8 ? snow(4) : marble(2);
    const isWhole = y < 8 || (along > 7 && along < 16);
    return marble(isWhole && hash(along >> 3, y >> 3, seed) > 0.68 ? 4 : 3);
  },
};

const STALKS = ['   4  4', '4  3 3 ', ' 3 3 2 ', ' 2 22  ', '  211s ', '  sssss'];
const TUFTS = [
  [4, 5],
  [12, 8],
  [5, 13],
  [13, 15],
] as const;

/** Dead grass standing out of the snow. It burns. */
export const tussocks: Terrain = {
  ragged: 1.6,
  fills: 'rounded',
  paint(patch) {
    for (const [rootX, rootY] of TUFTS) {
      const [across, up] = [wrap(patch.x - rootX + 8, TILE) - 8, wrap(rootY - patch.y, TILE)];
      const mark = STALKS[STALKS.length - 1 - up]?.[across + 3]?.trim();
      if (mark && patch.depthAt(-across, up - 2) > 1) return mark === 's' ? shade(0.2) : thatch(Number(mark) - 0.5);
    }
    return undefined;
  },
};

/** The shaded floor of a fir wood, which nobody can cross. Stand trees and junipers along its edge. */
export const thicket: Terrain = {
  ragged: 2.4,
  paint(patch) {
    const depth = patch.depthAt(patch.y % 2 ? 1 : -1, 0);
    if (depth > 5) return snowAt(patch, 1);
    return depth > -3 ? snow(depth > 0 ? 2 : 3) : undefined;
  },
};
