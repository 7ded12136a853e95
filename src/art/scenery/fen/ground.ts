import { withAlpha } from '../../kit/palette.ts';
import { markAt, TILE, type Patch, type Terrain } from '../ground/terrain.ts';
import { shade, tones, type Tones } from '../tools/colours.ts';
import { hash, noise, times, wrap } from '../tools/noise.ts';
import { driftwood, marsh, murk, peat, reed, setStone, straw, thicket } from './ramps.ts';

const red = tones('red');

const SEDGE = ['l   l', ' l l ', 'l ll ', ' ddd '];

function sedgeAt(patch: Patch, step: number) {
  const blade = markAt(patch, SEDGE, patch.variant % 3 === 1 ? 1 : 0, step);
  if (blade) return marsh(blade === 'l' ? step + 1 : step - 1);
  return marsh(markAt(patch, ['d  d', 'd d '], patch.variant % 3 === 2 ? 2 : 0, step) ? step - 1 : step);
}

const tufted = (patch: Patch) => patch.depthAt(0, [0, 2, -1, 1][patch.x % 4] ?? 0);

export const marshGrass = (step: number): Terrain => ({
  ragged: 3.2,
  paint: (patch) => (tufted(patch) > 0 ? sedgeAt(patch, step) : undefined),
});

/** Bare peat, trodden or cut, with a wet gleam here and there. */
export const mud = (step: number): Terrain => ({
  ragged: 2.4,
  paint(patch) {
    const depth = tufted(patch);
    if (depth < 0) return depth > -1.2 ? marsh(2) : undefined;
    if (patch.depthAt(-0.5, -2) < 0) return peat(step - 1.5);
    const puddle = depth > 4 && markAt(patch, [' dddd ', 'dwwlwd', ' wwww '], patch.variant === 4 ? 1 : 0);
    if (puddle) return puddle === 'd' ? peat(step - 1) : murk(puddle === 'l' ? 5 : 4);
    if (depth < 2.4 || markAt(patch, ['xxx  ', '   xx'], patch.variant % 3, 4)) return peat(step - 1);
    return peat(markAt(patch, ['xx'], patch.variant % 2, 9) ? step + 1 : step);
  },
});

/** The old road's setts, which the moss is taking back one at a time. */
export const setts: Terrain = {
  ragged: 2.5,
  paint(patch) {
    const { x, y, seed } = patch;
    const [row, top, height] = y < 5 ? [0, 0, 5] : y < 11 ? [1, 5, 6] : [2, 11, 5];
    const along = x + (row === 1 ? 4 : 0);
    const [across, down] = [along % 8, y - top];
    const luck = row === 1 && along >> 3 !== 1 ? 0.5 : hash(along >> 3, row, seed);
    if (patch.depthAt(3.5 - across, height / 2 - down) < 0.5 || luck < 0.1) return undefined;
    if (across === 7 || (across % 6 === 0 && down % (height - 2) === 0)) return undefined;
    if (down === height - 1) return across % 6 === 0 ? undefined : peat(2);
    return setStone(luck > 0.7 || (down === 0 && luck > 0.3) ? 1 : 0);
  },
};

const RIPPLES = [
  ['      ', '  xx  '],
  [' xxxx ', '      '],
  ['xxooxx', '      '],
  ['x    x', ' xxxx '],
];

const rippleAt = (patch: Patch) =>
  markAt(patch, RIPPLES[(patch.frame + patch.seed) % 4] ?? [], patch.variant % 3 === 1 ? 1 : 0, 8);

/** Ground that the rules heed reaches this far past its corners, to cover the centre of each cell that counts. */
const SPILL = 3;

const lapAt = ({ x, y, frame }: Patch) => Math.sin((frame * Math.PI) / 2 + noise(x / 8, y / 8, 1, 2) * 7);

/** Knee-deep, under a bank of peat. Paint it wherever there is water, and the deeps over it. */
export const shallows: Terrain = {
  ragged: 1.5,
  frames: 4,
  paint(patch) {
    const depth = patch.depth + SPILL;
    if (depth < -1) return depth > -2 ? marsh(2) : undefined;
    const belowBank = Math.min(depth, patch.depthAt(0, -2.5) + SPILL);
    if (belowBank < 0) return peat(belowBank > -1.1 ? 1 : patch.x % 5 === 0 ? 2 : 3);
    if (belowBank < 0.8 + lapAt(patch) * 0.5) return murk(lapAt(patch) > 0.3 ? 6 : 5);
    const ripple = rippleAt(patch);
    if (ripple) return murk(ripple === 'o' ? 6 : 5);
    const bed = depth > 4 && markAt(patch, ['g  g ', 'g g  ', ' www '], patch.variant % 3 === 2 ? 1 : 0, 3);
    if (bed) return bed === 'g' ? marsh(6) : murk(3);
    return murk(markAt(patch, ['xx   ', '   xx'], patch.variant === 3 ? 1 : 0, 5) ? 3 : 4);
  },
};

export const deeps: Terrain = {
  ragged: 1.5,
  frames: 4,
  paint(patch) {
    const depth = Math.min(patch.depthAt(patch.y % 2 ? 0.8 : -0.8, 0), patch.depthAt(0, -2));
    if (depth < -0.6) return undefined;
    if (depth < 3) return murk(3);
    const ripple = rippleAt(patch);
    return murk(ripple ? (ripple === 'o' ? 4 : 3) : 2);
  },
};

/** A stain for the middle of a mere. */
export const murkiness: Terrain = {
  ragged: 2,
  paint(patch) {
    const depth = patch.depthAt(patch.y % 2 ? 2 : -2, 0);
    return depth < -2 ? undefined : withAlpha(murk(0), depth < 3 ? 0.16 : 0.32);
  },
};

export const duckweed: Terrain = {
  ragged: 3.5,
  paint({ x, y, depth, seed }) {
    const cover = Math.min(depth, 4) / 10 + noise(x / 4, y / 2, 3, 4) * 0.35 + hash(x >> 1, y, seed) * 0.45;
    return cover < 0.62 ? undefined : withAlpha(reed(cover > 1.02 ? 3 : 2), 0.75);
  },
};

/** Flood water indoors, through which the floor shows. */
export const flood: Terrain = {
  ragged: 1.5,
  frames: 4,
  paint(patch) {
    const depth = patch.depth + SPILL;
    if (depth < 0) return depth > -1.5 ? shade(0.3) : undefined;
    if (depth < 0.9 + lapAt(patch) * 0.5) return murk(lapAt(patch) > 0 ? 6 : 5);
    return rippleAt(patch) ? murk(6) : withAlpha(murk(4), 0.72);
  },
};

/** Stalks, from the back of a tile to its front. They repeat, so that they stand across its borders. */
const STALKS = times(22, (index) => ({
  x: (index * 6 + Math.floor(hash(index, 3) * 5)) % TILE,
  y: Math.floor((index * TILE) / 22),
  lean: (hash(index, 1) - 0.5) * 0.5,
  luck: hash(index, 2),
}));

function stalkAt(patch: Patch, tallest: number, stalks: Tones) {
  let colour;
  for (const down of [0, TILE]) {
    for (const { x, y, lean, luck } of STALKS) {
      const rise = y + down - patch.y;
      const height = tallest * (0.7 + luck * 0.3);
      const across = wrap(patch.x - x - Math.round(lean * rise) + 8, TILE) - 8;
      if (rise < 0 || rise > height || across !== 0) continue;
      if (patch.depthAt(-lean * rise, rise - tallest / 2) > 1) colour = stalks(1 + (rise / height) * 2.6 + luck * 1.1);
    }
  }
  return colour;
}

/** Green reeds, too thick to push through. */
export const reedbed: Terrain = {
  ragged: 2,
  paint(patch) {
    const floor = patch.depth > 2 ? thicket(1) : patch.depthAt(-1, -3) > 0 ? shade(0.3) : undefined;
    // Only the fringe catches the light, which keeps a wide bed quiet.
    return stalkAt(patch, 9, patch.depth < 5.5 ? reed : (step) => thicket(step - 0.3)) ?? floor;
  },
};

/** Last year's reeds. What is yellow burns. */
export const dryReeds: Terrain = {
  ragged: 2.2,
  paint(patch) {
    const spilt = { ...patch, depthAt: (right: number, down: number) => patch.depthAt(right, down) + SPILL };
    const floor = tufted(spilt) > 1.5 ? straw(2) : spilt.depthAt(0, -2) > 1 ? shade(0.16) : undefined;
    return stalkAt(spilt, 5, (step) => straw(step - 0.1)) ?? floor;
  },
};

/** One level up: a cushion of moss on a bank of peat. */
export const hummock: Terrain = {
  ragged: 0.8,
  paint(patch) {
    const depthBelow = (down: number) => patch.depthAt(0, down) + SPILL;
    const depth = depthBelow(0);
    if (depth < 0) return patch.depthAt(-1, -2) + SPILL > 0 ? shade(0.32) : undefined;
    const aboveBank = depthBelow([6, 4, 6, 5][patch.x % 4] ?? 0);
    if (aboveBank < 1) return peat(depth < 1 ? 1 : patch.x % 5 === 2 || depth < 2 ? 2 : 3);
    if (depth < 1 || aboveBank < 2) return marsh(2);
    return depth < 2.6 ? marsh(7) : sedgeAt(patch, 6);
  },
};

/** Planks that lie north to south, or else east to west, with a beam along the near side. */
export const planks = (upright: boolean): Terrain => ({
  ragged: 0,
  fills: 'square',
  paint(patch) {
    const { x, y, depth, seed } = patch;
    const [along, across] = upright ? [y, x] : [x, y];
    const [plank, grain] = [across >> 2, across % 4];
    const aboveBeam = patch.depthAt(0, 3);
    if (aboveBeam < 0) return driftwood(aboveBeam < -2 ? 0 : x % 8 === 3 ? 0 : 1);
    if (depth < 1) return driftwood(0);
    if (aboveBeam < 1 || depth < 2) return driftwood(grain === 3 ? 3 : 5);
    const joint = hash(plank, seed, 1) > 0.8 ? 3 + Math.floor(hash(plank, seed, 2) * 10) : -9;
    if (grain === 3 || along === joint) return driftwood(2);
    if (grain === 1 && Math.abs(along - joint) === 2) return driftwood(1);
    const worn = grain === 0 && noise(along / 8, plank, seed) > 0.6;
    return driftwood(worn || (joint > 0 && along > joint && along < joint + 7 && grain < 2) ? 4 : 3);
  },
});

/** Woven rushes with a dyed border, to lay on a deck. */
export const matting: Terrain = {
  ragged: 0,
  paint({ x, y, depth }) {
    if (depth < -1) return undefined;
    if (depth < 0) return (x + y) % 2 ? straw(4) : shade(0.3);
    const weave = ((x >> 2) + (y >> 2)) % 2 ? x % 2 : y % 2;
    if (depth < 5) return depth > 2 && depth < 3 ? straw(4) : murk(3);
    return weave && x % 4 < 3 && y % 4 < 3 ? red(2) : red(1);
  },
};
