import { withAlpha } from '../../kit/palette.ts';
import { shade, water, type Tones } from '../tools/colours.ts';
import { noise } from '../tools/noise.ts';
import { markAt, type Terrain } from './terrain.ts';

/** A ripple swells and dies away over four frames. */
const RIPPLES = [
  ['       ', '  xx   '],
  ['  xxx  ', ' x   x '],
  [' xxoox ', 'x     x'],
  ['       ', 'xx   xx'],
];

/** Water sunk below the ground, so that its far bank shows. `liquid` has five steps, the last being foam. */
export const pool = (bank: Tones, liquid: Tones): Terrain => ({
  ragged: 1.3,
  frames: 4,
  paint(patch) {
    const { x, y, depth, frame, variant } = patch;
    if (depth < -2.2) return undefined;
    if (depth < -1) return shade(0.38);
    const belowBank = Math.min(depth + 0.3, patch.depthAt(0, -4) + 1);
    if (belowBank < 0) return bank(belowBank > -1.2 ? 0 : depth < 0.6 && x % 5 !== 0 ? 2 : 1);
    const lap = Math.sin((frame * Math.PI) / 2 + noise(x / 8, y / 8, 1, 2) * 7);
    if (belowBank < 0.75 + lap * 0.45) return liquid(lap > -0.2 ? 4 : 3);
    if (belowBank < 2 || Math.abs(belowBank - 3.3 - lap * 0.7) < (lap > 0 ? 0.4 : 0)) return liquid(3);
    const ripple = markAt(patch, RIPPLES[(frame + variant) % 4] ?? [], variant % 2);
    return liquid(ripple ? (ripple === 'o' ? 4 : 3) : 2);
  },
});

/** A stain to lay over water, whose ripples show through. */
export const deeps: Terrain = {
  ragged: 1,
  paint(patch) {
    const depth = patch.depthAt(patch.y % 2 ? 1.5 : -1.5, 0);
    return depth < -3 ? undefined : withAlpha(water(0), depth < 2.5 ? 0.22 : 0.44);
  },
};
