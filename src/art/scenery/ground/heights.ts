import { shade, tones, turf, type Tones } from '../tools/colours.ts';
import { hash, noise } from '../tools/noise.ts';
import { turfAt } from './land.ts';
import { markAt, TILE, type Patch, type Terrain } from './terrain.ts';

const cavern = tones('cavern');
const crag = tones('crag');
const silt = tones('silt');

/** Upright slabs, whose cracks wander inside a tile and meet again at its border. */
function slabLight({ x, y, seed }: Patch): number {
  const wander = Math.sin((y / TILE) * Math.PI);
  const crack = Math.round(9 + (hash(seed, 1) - 0.5) * 8 * wander);
  const [slab, left, width] = x < crack ? [0, 0, crack] : [1, crack, TILE - crack];
  const across = (x - left) / (width - 1);
  const ledge = y - Math.floor(3 + hash(seed, slab, 2) * 9 + Math.abs(across - 0.4) * 4);
  if (across === 1) return ledge > -4 ? 1 : 2;
  if (ledge === 0) return 1;
  if (ledge === 1 || (ledge === 2 && across < 0.5)) return across < 0.75 ? 4.4 : 3;
  if (ledge === -1 || across > 0.68) return 2.3;
  return across < 0.15 && ledge > 0 && ledge < 7 ? 4 : 3.3;
}

/** The side of a cliff. Paint it as tall as you like, and lay a top over its upper edge. */
export const rockFace = (rock: Tones): Terrain => ({
  ragged: 1.6,
  paint(patch) {
    const { depth } = patch;
    if (depth < 0) return patch.depthAt(-2, -4) > 0 ? shade(0.32) : undefined;
    if (depth < 1) return rock(0);
    return rock(slabLight(patch) - (depth < 4 ? 1 : depth < 6.5 ? 0.35 : 0));
  },
});

const overhang = (patch: Patch) => (patch.depthAt(0, -4) > 0 ? shade(0.4) : undefined);

export const cliffTop: Terrain = {
  ragged: 1.8,
  paint(patch) {
    const depth = Math.max(patch.depth, patch.depthAt(0, -([0, 2, 3, 1][patch.x % 4] ?? 0)));
    if (depth < -2.2) return overhang(patch);
    if (depth < -1.2) return crag(0);
    if (depth < 0) return patch.depthAt(0, -2) > patch.depth + 0.5 ? turf(1) : crag(3);
    if (patch.depth < 0.8) return turf(3);
    return patch.depth < 2.4 ? turf(6) : turfAt(patch, 4);
  },
};

/** Solid rock from above: a knobbly lit rim that sinks into blackness. */
export const caveRoof: Terrain = {
  ragged: 2.2,
  paint(patch) {
    const { x, y, depth } = patch;
    if (depth < -2.4) return overhang(patch);
    if (depth < -1.4) return cavern(0);
    const knob = (down: number) => noise(x / 4, (y + down) / 4, 5, 4);
    const relief = (knob(1) - knob(-1)) * 2.2;
    if (depth < 7) return cavern(Math.max(1, 5.1 - (depth + 1.4) * 0.52 + relief));
    return cavern(markAt(patch, [' xxx ', 'x   x'], patch.variant % 3 === 1 ? 1 : 0) ? 2 : 1);
  },
};

export const caveFloor = (step: number): Terrain => ({
  ragged: 3,
  paint(patch) {
    if (patch.depthAt(patch.y % 2, 0) < 0) return undefined;
    const chip = markAt(patch, ['ll ', 'ddd'], patch.variant % 3 === 1 ? 1 : 0, step);
    if (chip) return silt(chip === 'l' ? step + 1 : step - 1);
    const crack = markAt(patch, ['xx    ', '  xx x', '    x '], patch.variant === 2 ? 1 : 0, step);
    return silt(crack ? step - 1 : step);
  },
});
