import { withAlpha, type Colour } from '../../kit/palette.ts';
import { markAt, TILE, type Patch, type Terrain } from '../ground/terrain.ts';
import { shade, type Tones } from '../tools/colours.ts';
import { hash, noise } from '../tools/noise.ts';
import { masonry } from '../tools/rock.ts';
import { ice, marble, sky, slate, snow } from './ramps.ts';
import { snowAt } from './snowfields.ts';

/** Upright slabs. Their cracks wander inside a tile and meet again at its border, and snow lodges on their steps. */
function cragAt({ x, y, seed }: Patch, dim: number) {
  const crack = Math.round(8 + (hash(seed, 1) - 0.5) * 9 * Math.sin((y / TILE) * Math.PI) + (y % 8 < 4 ? 0 : 1));
  const [slab, left, width] = x < crack ? [0, 0, crack] : [1, crack, TILE - crack];
  const across = (x - left) / (width - 1);
  const luck = hash(seed, slab, 5);
  const step = y - Math.floor(2 + hash(seed, slab, 2) * 9 + Math.abs(across - 0.35) * 4);
  if (across === 1) return slate((step > -3 ? 1 : 2) - dim);
  if (luck > 0.25 && step === -1) return slate(2 - dim);
  if (luck > 0.62 && (step === 0 || (step === 1 && across < 0.7))) return snow((across < 0.6 ? 5 : 2) - dim * 2);
  if (luck > 0.25 && step === 0) return slate(4 - dim);
  return slate((across > 0.62 ? 2.4 : across < 0.2 && step > 0 && step < 7 ? 4 : 3.4) - dim);
}

/** The side of a cliff, with snow banked at its foot. Lay a cornice over its upper edge. */
export const cliffFace: Terrain = {
  ragged: 2,
  paint(patch) {
    const { depth } = patch;
    if (depth < 0) return patch.depthAt(-2, -5) > 0 ? shade(0.22) : undefined;
    if (depth < 1) return slate(0);
    return cragAt(patch, depth < 4 ? 1 : depth < 6.5 ? 0.4 : 0);
  },
};

const ICICLES = [0, 3, 0, 0, 5, 2, 0, 0, 0, 4, 0, 0, 2, 0, 0, 0];

/** The top of a cliff: a thick lip of snow, hung with icicles. */
export const cornice: Terrain = {
  ragged: 1.8,
  paint(patch) {
    const { x, depth, variant } = patch;
    if (depth > 0) return depth < 2 ? snow(6) : depth < 3.5 ? snow(5) : snowAt(patch, 4);
    if (patch.depthAt(0, -2.5) > 0) return snow(patch.depthAt(0, -1.2) > 0 ? 3 : 2);
    const icicle = ICICLES[(x + variant * 5) % TILE] ?? 0;
    if (patch.depthAt(0, -2.5 - icicle) > 0) return ice(icicle > 2 ? 4 : 2);
    if (depth > -3.2) return slate(depth > -2.2 ? 2 + noise(x / 2, patch.y / 4, 4, 4) * 2.4 : 0);
    return patch.depthAt(0, -6) > 0 ? shade(0.4) : patch.depthAt(-3, 0) > -3.2 ? shade(0.22) : undefined;
  },
};

/** Rock that the wind has swept nearly bare. */
export function scoured(patch: Patch): Colour {
  const lying = patch.depth + noise(patch.x / 4, patch.y / 4, 6, 4) * 5;
  if (lying < 7) return snow(lying < 6 ? 6 : 2);
  const crust = markAt(patch, ['  sss  ', 'sssssss', ' dddd  '], patch.variant % 2, 4);
  if (crust) return snow(crust === 's' ? 5 : 1);
  return slate(markAt(patch, ['xx    ', '  xx x', '    x '], 1) ? 4 : 5);
}

/** Raised ground for battle, with a bank of rock so many pixels high on its near side. */
export const ledge = (bank: number, top: (patch: Patch) => Colour): Terrain => ({
  ragged: 1.2,
  fills: 'rounded',
  paint(patch) {
    const { x, depth } = patch;
    if (depth < 0) return patch.depthAt(-1, -2) > 0 ? shade(0.25) : undefined;
    if (depth < 1) return patch.depthAt(0, 3) > depth + 1.5 ? snow(1) : slate(1);
    const aboveBank = patch.depthAt(0, bank + (x % 5 < 2 ? 0 : 1));
    if (aboveBank < 1) return slate(x % 5 === 2 || aboveBank > 0 ? 2 : x % 5 === 3 ? 4 : 3);
    if (bank > 4 && Math.min(patch.depthAt(-2, 0), patch.depthAt(2, 0)) < 1) return slate(patch.y % 4 ? 3 : 2);
    return Math.min(depth, aboveBank) < 2.6 ? snow(6) : top(patch);
  },
});

/** Raised ground that was built: flags behind a coping, on a wall so many pixels high. */
export const dais = (wall: number, coping: Tones, step: number): Terrain => ({
  ragged: 0,
  fills: 'square',
  paint(patch) {
    const { x, y, depth } = patch;
    if (depth < 1) return slate(0);
    const aboveWall = patch.depthAt(0, wall);
    if (aboveWall < 1) return masonry(slate, 8, 4)(x + 3, y);
    const rim = Math.min(depth, aboveWall);
    if (rim < 3) return coping(rim < 2 ? 1 : 0);
    return marble(y % 8 === 7 || (x + (y < 8 ? 0 : 4)) % 8 === 7 ? step - 1 : step);
  },
});

/** The night sky, seen past the edge of the mountain. */
export const gulf: Terrain = {
  ragged: 2,
  frames: 4,
  paint(patch) {
    const { variant, frame, depth } = patch;
    if (depth < 0) return undefined;
    const twinkles = (frame + variant) % 4 === 0;
    const star = markAt(patch, [' r ', 'rsr', ' r '], variant > 3 ? 1 : 0, 3);
    if (star === 's') return snow(6);
    if (star && twinkles) return sky(5);
    return sky(markAt(patch, ['x'], variant % 3 === 1 ? 1 : 0) ? 4 : 2);
  },
};

/** Billows, to lay about the foot of a cliff. */
export const cloud = (step: number): Terrain => ({
  ragged: 0.6,
  paint(patch) {
    const billow = (down: number) => patch.depthAt(0, down) + Math.abs(Math.sin((patch.x * Math.PI) / 8)) * 2.6 - 1.5;
    if (billow(0) < 0) return billow(0) > -2 ? withAlpha(sky(step), 0.35) : undefined;
    if (billow(-2.5) < 0) return sky(step + 1);
    if (billow(4) < 0) return withAlpha(sky(step), 0.65);
    const curl = markAt(patch, ['   xxxx   ', ' xx    xx ', 'x        x'], patch.variant % 4 === 1 ? 1 : 0, step);
    return sky(curl ? step + 1 : step);
  },
});
