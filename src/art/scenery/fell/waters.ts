import { withAlpha } from '../../kit/palette.ts';
import { markAt, type Terrain } from '../ground/terrain.ts';
import { noise } from '../tools/noise.ts';
import { depths, ice, snow } from './ramps.ts';

const SHIMMER = ['  xx   ', ' xxxx  ', 'xx  xxx', '     x '];

/** Black water under a bank of snow, with a skin of ice at its edge. It holds the stars even by day. */
export const tarn: Terrain = {
  ragged: 1.5,
  frames: 4,
  paint(patch) {
    const { x, y, depth, frame, variant } = patch;
    if (depth < -1) return depth > -2.4 ? snow(6) : undefined;
    const belowBank = Math.min(depth + 1, patch.depthAt(0, -3) + 1);
    if (belowBank < 0) return snow(belowBank > -1.2 ? 1 : 2);
    const skin = 1.4 + noise(x / 4, y / 4, 3, 4) * 2.4;
    if (belowBank < skin) return ice(belowBank > skin - 1 ? 4 : 2);
    if (belowBank < skin + 1.6 + Math.sin((frame * Math.PI) / 2 + noise(x / 8, y / 8, 1, 2) * 7)) return depths(3);
    const star = markAt(patch, [' r ', 'rsr', ' r '], variant === 4 ? 1 : 0, 6);
    if (star) return depths(star === 's' ? (frame % 2 ? 4 : 5) : frame === 2 ? 4 : 2);
    return depths(markAt(patch, [SHIMMER[(frame + variant) % 4] ?? ''], variant % 2) ? 3 : 2);
  },
};

/** A stain to lay over the tarn, whose ripples show through. */
export const deeps: Terrain = {
  ragged: 1,
  paint(patch) {
    const depth = patch.depthAt(patch.y % 2 ? 2 : -2, 0);
    return depth > -3 ? withAlpha(depths(0), depth > 3 ? 0.5 : 0.25) : undefined;
  },
};

/** Ice thick enough to walk on, over water or snow. */
export const floe: Terrain = {
  ragged: 1.6,
  paint(patch) {
    const { x, y, variant } = patch;
    const depth = patch.depth + 2;
    if (depth < 0) return depth > -1.2 ? withAlpha(ice(1), 0.6) : undefined;
    if (patch.depthAt(0, 2) < -2) return ice(1);
    if (depth < 1.2 || patch.depthAt(0, 3) < -2) return ice(5);
    const crack = markAt(patch, ['x       ', ' xx   xx', '   xxx  ', '   x    ', '  x     '], variant === 2 ? 1 : 0);
    if (crack) return ice(2);
    const gleam = markAt(patch, ['   x  ', '  x  x', ' x  x ', 'x     '], variant % 3 === 1 ? 1 : 0, 2);
    return ice(gleam || depth < 1 + noise(x / 4, y / 4, 9, 4) * 4 ? 4 : 3);
  },
};

/** Shallow water with crumbs of ice bobbing in it. */
export const slush: Terrain = {
  ragged: 1.2,
  frames: 4,
  paint(patch) {
    const { depth, frame, variant } = patch;
    const shelving = patch.depthAt(patch.y % 2 ? 1 : -1, 0);
    if (shelving < -4) return undefined;
    if (shelving < 2) return withAlpha(ice(1), shelving < -1 ? 0.3 : 0.65);
    const bobbed = { ...patch, y: patch.y - ((frame + variant) % 4 < 2 ? 0 : 1) };
    const crumb = depth > 3 && markAt(bobbed, [' ll ', 'llll', ' dd ', '    '], variant % 3 === 0 ? 0 : 1, 3);
    if (crumb) return ice(crumb === 'l' ? 4 : 0);
    return ice(markAt(patch, [SHIMMER[(frame + variant) % 4] ?? ''], 1, 8) ? 2 : 1);
  },
};
