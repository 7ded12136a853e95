import { balls, barked } from '../standing/trees.ts';
import { earth, tones, type Tones } from '../tools/colours.ts';
import { foliage } from '../tools/foliage.ts';
import { hash, noise, wrap } from '../tools/noise.ts';
import { boulders } from '../tools/rock.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { ice, needles, sky, slate, snow } from './ramps.ts';
import { snowed } from './snowed.ts';

export const blueRock: Tones = (step) => slate(step + 1);

/** One skirt of boughs, whose hem is at `base`. Snow lies on it down to `load` pixels from the hem. */
function skirt(sketch: Sketch, base: number, half: number, leaves: Tones, load: number, seed: number): void {
  sketch.box(-24, base - 17, 48, 20, (column, y) => {
    const x = column - 23.5;
    const across = x / half;
    const hem = 17 - across * across * 3 - Math.abs(wrap(x + seed * 2, 6) - 3) * 1.1;
    if (Math.abs(x) > Math.min(half, (half * (y + 0.8)) / 14) || y > hem + 1.5) return undefined;
    if (y > hem) return needles(0);
    const snowline = hem - load - noise(x / 3, seed, 4) * 3.5 - Math.max(0, across) * 1.5 + 2;
    if (y < snowline) return snow(across > 0.3 ? 2.6 + (snowline - y) * 0.12 : y > snowline - 1 ? 4 : 6 - across);
    return leaves(y < snowline + 1 ? 1.5 : 2.9 - across * 1.3 + (hash(column, seed) - 0.5));
  });
}

export const fir =
  (tiers: number, load: number, leaves = needles): Drawing =>
  (sketch) =>
    sketch
      .shadow(7 + tiers * 1.8, 5)
      .part((piece) => piece.limb(balls('0,1,3 0,-3,2.2 0,-12,2.2'), barked(earth)))
      .part((piece) => {
        for (let tier = 0; tier < tiers; tier++) {
          skirt(piece, -5 - tier * 9, 4 + (tiers - tier) * 2.6, leaves, load, tier + tiers);
        }
      }, needles(0));

const WINDBLOWN = [
  '-1,1,3.6 0,-8,2.8 4,-18,2.4 3,-28,1.6 9,-39,0.8',
  '2,-14,1.6 11,-19,1.3 19,-19,0.8',
  '3,-24,1.3 12,-29,1 18,-28,0.7',
  '1,-12,1.4 -7,-19,1.1 -8,-27,0.7',
];

export const snag = snowed(
  (sketch) =>
    sketch.shadow(11, 4).part((piece) => {
      for (const limb of WINDBLOWN) piece.limb(balls(limb), barked(tones('cobble')));
    }),
  1,
);

export const juniper = snowed(
  (sketch) => sketch.shadow(11).part((piece) => foliage(piece, balls('5,-2,6 -5,-2,6 0,-6,7'), needles), needles(0)),
  3,
);

export const berryBush: Drawing = (sketch, frame) => {
  juniper(sketch, frame);
  for (const [x, y] of balls('-6,1 -2,-3 4,-2 1,2 7,2')) sketch.grid('ut\nts', x, y);
};

export const rocks = (shape: string, spread: number): Drawing =>
  snowed((sketch) => boulders(sketch.shadow(spread), balls(shape), blueRock), Math.round(spread / 4));

/** Each ball is a tooth of rock: its foot and its height. Snow covers it from the tip down to `snowline`. */
export const crags =
  (teeth: string, slope: number, snowline: number, rock: Tones = blueRock, cap: Tones = snow): Drawing =>
  (sketch) => {
    for (const [x, base, height] of balls(teeth)) {
      const reach = Math.ceil(height * slope) + 6;
      const tooth = (column: number, y: number) => {
        const across = column - reach;
        const half = 1 + y * slope * (0.75 + noise(y / 5, Math.sign(across) + 2, height) * 0.3) + Math.min(y, 3) * 0.5;
        if (Math.abs(across) > half || y > height - (across / half) ** 2 * 4) return undefined;
        const isLit = across < (noise(y / 6, 0, height) - 0.4) * y * slope;
        const gully = noise((across / (y + 6)) * (4 / slope), y / 12, height);
        if (y < height * snowline * (0.3 + gully * 1.4)) return cap(isLit ? 6 : 2);
        return rock((isLit ? 2.4 : 0.7) + gully * 1.4);
      };
      sketch.part((piece) => piece.box(x - reach, base - height, reach * 2, height + 1, tooth), rock(-1));
    }
  };

const distant: Tones = (step) => sky(Math.max(3, step * 0.7 + 2.6));
const moonlit: Tones = (step) => sky(step / 4 + 4.5);

/** Other mountains, with their feet in the lower cloud. */
export const farPeaks: Drawing = (sketch, frame) => {
  crags('-10,-2,74 44,-2,48 -56,-2,38', 0.9, 0.5, distant, moonlit)(sketch, frame);
  for (let x = -90; x <= 90; x += 15) {
    sketch.oval(x, -3, 13, 6 + hash(x) * 5, (u, v) => sky(v < -0.3 && Math.hypot(u, v) > 0.8 ? 5 : 4));
  }
};

/** A waterfall caught by the frost, to stand against a cliff three tiles high. */
export const icefall: Drawing = (sketch) => {
  const organPipes = '-19,-8,3 19,-12,3 -14,0,4 14,-2,4 -7,2,4.5 8,2,4.5 0,4,5';
  for (const [x, base, radius] of balls(organPipes)) {
    const joints = balls(`${x * 0.8},-52,${radius} ${x},-40,${radius} ${x},${base - 12},${radius - 1} ${x},${base},1`);
    sketch.part((piece) => piece.limb(joints, (u) => ice(3.4 - u * 1.7)), ice(0));
  }
  sketch.coat((x, y, colour) => (colour !== ice(0) && noise(x, y / 7, 3) > 0.8 ? ice(5) : undefined));
  for (const [x, y, radius] of balls('-12,-53,7 12,-53,7 0,-54,9 -13,1,7 13,1,7 0,2,10')) {
    sketch.part((piece) => piece.oval(x, y, radius, 4, (u, v) => ice(4.4 - u * 0.6 - v * 1.3)), ice(1));
  }
};

const SPOKES = 7;

/** A frost spider's web, slung between two stakes of ice. */
export const web: Drawing = (sketch) => {
  sketch.shadow(15, 3).oval(0, -17, 15, 14, (u, v) => {
    const between = wrap((Math.atan2(v, u) / Math.PI / 2) * SPOKES, 1);
    const reach = Math.hypot(u, v);
    const sagging = reach * (1 + Math.sin(between * Math.PI) * 0.16);
    if (between * reach < 0.085) return snow(6);
    return wrap(sagging, 0.3) < 0.08 ? ice(0) : undefined;
  });
  for (const side of [-1, 1]) {
    const stake = balls(`${side * 14},1,3 ${side * 16},-14,2 ${side * 13},-33,0.7`);
    sketch.part((piece) => piece.limb(stake, (u) => ice(3.2 - u * 1.6)), ice(0));
  }
};
