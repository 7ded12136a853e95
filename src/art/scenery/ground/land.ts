import { earth, oak, shade, tones, turf } from '../tools/colours.ts';
import { hash, noise, wrap } from '../tools/noise.ts';
import { markAt, TILE, type Patch, type Terrain } from './terrain.ts';

const track = tones('track');
const cobble = tones('cobble');

const BLADES = ['  l  ', 'l l l', 'dldld', ' d d '];
const SPRIG = ['d d', ' d '];
const PEBBLE = ['ll ', 'lld', ' dd'];

/** Flat turf with a tuft or two in some tiles. */
export function turfAt(patch: Patch, step: number) {
  const blade = markAt(patch, BLADES, patch.variant % 3 === 1 ? 1 : 0, step);
  if (blade) return turf(blade === 'l' ? step + 1 : step - 1);
  return turf(markAt(patch, SPRIG, patch.variant % 3 === 2 ? 2 : 0, step) ? step - 1 : step);
}

/** Lifts and drops alternate columns, so that an edge reads as blades of grass. */
const bladed = (patch: Patch) => patch.depthAt(0, [0, 1.5, -0.5, 1][patch.x % 4] ?? 0);

export const grass = (step: number): Terrain => ({
  ragged: 3,
  paint: (patch) => (bladed(patch) > 0 ? turfAt(patch, step) : undefined),
});

export const forestGrass: Terrain = {
  ragged: 3.2,
  paint(patch) {
    const depth = bladed(patch);
    if (depth > 1.5) return turfAt(patch, 2);
    return depth > -3 ? turf(3) : undefined;
  },
};

export const path: Terrain = {
  ragged: 2,
  paint(patch) {
    const depth = bladed(patch);
    if (depth < -1.1) return undefined;
    if (depth < 0) return patch.depthAt(0, 2) > patch.depth ? shade(0.2) : turf(6);
    if (patch.depthAt(-0.5, -1.6) < 0) return track(1);
    if (depth < 2.6) return track(2);
    const pebble = markAt(patch, PEBBLE, patch.variant === 4 ? 1 : 0);
    if (pebble) return track(pebble === 'l' ? 4 : 1);
    if (markAt(patch, ['xxx  ', '   xx'], patch.variant % 3, 4)) return track(2);
    return track(markAt(patch, ['xx'], patch.variant % 2, 9) ? 4 : 3);
  },
};

/** Whole stones, which give out one by one at the edge. */
export const cobbles: Terrain = {
  ragged: 2.5,
  paint(patch) {
    const { x, y, variant, depth } = patch;
    const [row, top, height] = y < 5 ? [0, 0, 5] : y < 11 ? [1, 5, 6] : [2, 11, 5];
    const shift = Math.floor(hash(variant, row) * 3) - 1;
    const joints =
      [
        [-3, 3, 8 + shift, 13, 19],
        [0, 8 + shift * 2, 16],
        [-4, 4, 12, 20],
      ][row] ?? [];
    const left = joints.findLast((joint) => joint <= x) ?? 0;
    const right = joints.find((joint) => joint > x) ?? TILE;
    const [across, down, width] = [x - left, y - top, right - left];
    const laid = patch.depthAt(width / 2 - across - 0.5, height / 2 - down - 0.5) > 0;
    const corner = (across === 0 || across === width - 2) && (down === 0 || down === height - 2);
    if (!laid) return depth > -2.5 ? track(depth > -1.2 ? 2 : 1) : undefined;
    if (across === width - 1 || down === height - 1) return cobble(1);
    const luck = left < 0 || right > TILE ? 0.5 : hash(left, row, patch.seed);
    if (corner) return luck < 0.1 ? turf(3) : cobble(down === 0 ? 2 : 1);
    return cobble((luck > 0.6 ? 3 : 2) + (down === 0 && luck > 0.25 ? 1 : 0));
  },
};

export const soil: Terrain = {
  ragged: 1.2,
  paint(patch) {
    if (patch.depth < -3) return patch.depth > -4 ? shade(0.2) : undefined;
    const furrow = wrap(patch.y + Math.round(noise(patch.x / 4, patch.y / 8, 2, 4)), 8);
    if (patch.depth < -2) return earth(1);
    return furrow === 0 ? earth(0) : furrow === 3 || furrow === 4 ? track(0) : earth(1);
  },
};

const CLUMPS = [
  [0, 0],
  [8, 2],
  [4, 6],
  [12, 7],
  [0, 10],
  [8, 12],
] as const;

/** Dense low leaves that nobody can cross, for the floor of a wood. They darken away from the edge. */
export const undergrowth: Terrain = {
  ragged: 1.5,
  paint(patch) {
    let colour = patch.depthAt(-1, -3) > -1.5 || patch.depth > -1 ? shade(0.3) : undefined;
    if (patch.depth > 2) colour = oak(0);
    for (const down of [-TILE, 0, TILE]) {
      for (const [clumpX, clumpY] of CLUMPS) {
        const across = wrap(patch.x - clumpX + 8, TILE) - 8;
        const below = patch.y - clumpY - down;
        const reach = Math.hypot(across, below * 1.15) + (hash(patch.x >> 1, patch.y, clumpX) - 0.5) * 1.8;
        const depth = Math.min(8, patch.depthAt(-across, -below));
        if (reach > 4.6 || depth < 0.5) continue;
        const glint = clumpX % 8 === 4 ? hash(clumpX, patch.seed) * 0.9 : 0.3;
        const light = (depth < 6 ? 2.7 : 1.2) + glint - across * 0.1 - below * (depth < 6 ? 0.34 : 0.2);
        colour = oak(reach > 3.7 && below > 0 ? light - 1 : light);
      }
    }
    return colour;
  },
};
