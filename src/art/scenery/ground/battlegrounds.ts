import type { Colour } from '../../kit/palette.ts';
import { earth, shade, stone, tones, turf, type Tones } from '../tools/colours.ts';
import { hash, noise, wrap } from '../tools/noise.ts';
import { masonry } from '../tools/rock.ts';
import { turfAt } from './land.ts';
import { markAt, TILE, type Patch, type Terrain } from './terrain.ts';

const thatch = tones('thatch');
const gloam = tones('gloam');
const cobble = tones('cobble');
const cavern = tones('cavern');
const silt = tones('silt');

const TUSSOCK = ['  4  3 ', '4 3 43 ', '3 3 3 3', ' 32323 ', ' 22221 ', '  111  '];
const ROOTS = [
  [3, 5],
  [11, 7],
  [6, 12],
  [14, 15],
] as const;

/** Straw-coloured tussocks. What is yellow burns, and what is green does not. */
export const dryGrass: Terrain = {
  ragged: 1.6,
  fills: 'rounded',
  paint(patch) {
    const { x, y } = patch;
    for (const [rootX, rootY] of ROOTS) {
      const [across, up] = [wrap(x - rootX + 8, TILE) - 8, wrap(rootY - y, TILE)];
      const step = TUSSOCK[TUSSOCK.length - 1 - up]?.[across + 3]?.trim();
      if (step && patch.depthAt(-across, up - 2) > 0) return thatch(Number(step));
    }
    const depth = patch.depthAt(0, x % 2 ? 1 : -0.5);
    if (depth < 1) return patch.depthAt(0, -2) > 1 ? shade(0.2) : undefined;
    return hash(x, y >> 2, patch.seed) > 0.6 ? thatch(2) : x % 2 ? thatch(1) : turf(2);
  },
};

/** Black, with a skin of colour that tells it from a shadow. */
export const oil: Terrain = {
  ragged: 2.2,
  fills: 'rounded',
  paint(patch) {
    if (patch.depth < 0) return patch.depth > -1 ? shade(0.3) : undefined;
    if (patch.depthAt(-1, -1.5) < 0) return gloam(3);
    if (patch.depth < 1) return gloam(0);
    const sheen = patch.depth > 2 && markAt(patch, ['  vvv  ', 'vv   cc', '  gg   '], patch.variant === 1 ? 0 : 1);
    if (!sheen) return gloam(noise(patch.x / 8, patch.y / 4, 3, 2) > 0.7 ? 2 : 1);
    return tones(sheen === 'v' ? 'violet' : sheen === 'c' ? 'crystal' : 'gold')(
      sheen === 'v' ? 2 : sheen === 'c' ? 1 : 0,
    );
  },
};

/** One level up: a lit rim, and a low bank on the near side. */
const raised = (bank: Tones, rim: Colour, top: (patch: Patch) => Colour): Terrain => ({
  ragged: 0.9,
  fills: 'rounded',
  paint(patch) {
    const { x, depth } = patch;
    if (depth < 0) return patch.depthAt(-1, -2) > 0 ? shade(0.32) : undefined;
    if (depth < 1) return bank(0);
    const aboveBank = patch.depthAt(0, x % 4 === 1 ? 4 : 5);
    if (aboveBank < 1) return bank(x % 5 === 2 || depth < 2 ? 1 : 2);
    return Math.min(depth, aboveBank) < 2.2 ? rim : top(patch);
  },
});

export const rise = raised(earth, turf(7), (patch) => turfAt(patch, 6));

export const ledge = raised(
  (step) => cavern(step + 1),
  cavern(6),
  (patch) => silt(markAt(patch, ['xx  ', '  xx'], patch.variant % 2) ? 3 : 4),
);

/** Two levels up: flags behind a coping, on a wall that goes on down into the cell in front. */
export const terrace: Terrain = {
  ragged: 0,
  fills: 'square',
  paint(patch) {
    const { x, y, depth, seed } = patch;
    const aboveWall = patch.depthAt(0, 4);
    if (aboveWall < 0) return aboveWall > -1 ? stone(0) : masonry(stone, 8, 3)(x + 3, y + 2);
    if (depth < 1) return stone(0);
    const coping = Math.min(depth - 1, aboveWall);
    if (coping < 3) return stone((x + y) % 8 === 0 ? 2 : coping < 1 ? 4 : 3);
    const along = x + (y < 8 ? 0 : 4);
    if (coping < 4 || y % 8 === 7 || along % 8 === 7) return hash(x >> 2, y >> 2, seed) > 0.85 ? turf(3) : cobble(1);
    return cobble(along > 3 && along < 16 && hash(along >> 3, y >> 3, seed) > 0.6 ? 3 : 2);
  },
};

/** Pale water with its bed showing. Lay it over a stream for a ford, or over land for a puddle. */
export const shallows = (liquid: Tones): Terrain => ({
  ragged: 1.2,
  fills: 'rounded',
  frames: 4,
  paint(patch) {
    const { x, y, depth, frame, variant } = patch;
    if (depth < 0) return depth > -1 ? shade(0.25) : undefined;
    if (depth < 1) return liquid(Math.sin(frame * 1.57 + noise(x / 8, y / 8, 1, 2) * 9) > 0 ? 4 : 2);
    const pebble = depth > 2 && markAt(patch, [' ll ', 'lldd', ' ww '], 1 + (variant % 2), 3);
    if (pebble) return pebble === 'w' ? liquid(2) : cobble(pebble === 'l' ? 4 : 2);
    const ripple = markAt(patch, [['xx   '], [' xxx '], ['  xxx'], ['x   x']][(frame + variant) % 4] ?? [], 1, 8);
    return liquid(ripple ? 4 : 3);
  },
});
