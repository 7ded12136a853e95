import { balls, barked } from '../standing/trees.ts';
import { SHADOW, type Tones } from '../tools/colours.ts';
import { foliage } from '../tools/foliage.ts';
import { hash, noise, times, wrap } from '../tools/noise.ts';
import type { Ball, Drawing, Sketch } from '../tools/sketch.ts';
import { driftwood, marsh, peat, reed, willow } from './ramps.ts';

/** A clump of blades that sways over four frames. Every other one bears the head. */
export const reeds =
  (tallest: number, count: number, seed: number, head = '', blades: Tones = reed): Drawing =>
  (sketch, frame) => {
    sketch.oval(1, 1, count + 1, 3, SHADOW);
    for (const row of [0, 1]) {
      const clump = (piece: Sketch) =>
        times(count, (index) => {
          const root = (index - count / 2) * 2 + row;
          const luck = hash(index, row, seed);
          const height = tallest * (1 - row * 0.38) * (0.62 + luck * 0.38) - Math.abs(root) * 0.35;
          const lean = root * 0.55 + (luck - 0.5) * 4 + Math.sin((frame * Math.PI) / 2 + index * 0.3) * 0.9;
          for (let rise = 0; rise < height; rise++) {
            const t = rise / height;
            const light = 1.5 + t * 2.7 + row * 0.3 + (index % 2) * 0.6;
            piece.dot(root + lean * t * t, row * 2 - rise, blades(light));
            if (t < 0.55) piece.dot(root + lean * t * t + 1, row * 2 - rise, blades(light - 1));
          }
          if (head && (index + row) % 3 === 1)
            piece.grid(head, Math.floor(root + lean), Math.round(row * 2 - height + 2));
        });
      sketch.part(clump, blades(row === 0 ? 1 : 0.9));
    }
  };

/** A dome of leaves, from which strands hang down by `fall`. */
function cascade(sketch: Sketch, [x, y, radius]: Ball, fall: number, leaves: Tones, light: number): void {
  for (let across = -radius; across < radius; across++) {
    const u = (across + 0.5) / radius;
    const strand = Math.floor((across + 60) / 2);
    const top = Math.round(y - Math.sqrt(1 - u * u) * radius * 0.8 + hash(strand, x) * 1.6);
    const hem = y + fall * (0.45 + hash(strand, x, 1) * 0.55) * (1 - u * u * 0.3) - wrap(across, 2) * 3;
    for (let down = top; down < hem; down++) {
      const t = (down - top) / (radius + fall);
      const leaf = wrap(down + wrap(across, 2) * 2 + Math.floor(hash(strand, 2) * 5), 5);
      const streak = hash(strand, y, 3) * 0.7 + (leaf === 0 ? -0.8 : leaf === 1 ? 0.5 : 0) - wrap(across, 2) * t * 1.4;
      sketch.dot(x + across, down, leaves(Math.max(1, light - u * 0.7 - t * 2.1 + streak)));
    }
  }
}

const TRUNK = [
  '-9,2,1 -3,-3,2.5',
  '9,2,1 3,-3,2.5',
  '0,1,5 -1,-6,4.2 2,-16,3.6 0,-34,4',
  '1,-16,2 12,-30,2',
  '0,-14,2 -11,-30,2',
];

const scaled = (text: string, size: number): Ball[] =>
  balls(text).map(([x, y, radius]) => [Math.round(x * size), Math.round(y * size), radius * size]);

function bole(sketch: Sketch, limbs: readonly string[], size: number, bark: Tones): void {
  for (const limb of limbs) sketch.limb(scaled(limb, size), barked(bark));
  sketch.coat((x, y) => {
    if (noise(x / 1.3, y / 6, 2) > 0.72) return bark(0);
    return y > -8 * size && noise(x / 3, y / 3, 8) > 0.6 ? marsh(x < 0 ? 5 : 3) : undefined;
  });
}

const BROAD = '-22,-30,9 22,-31,9 -11,-37,10 12,-38,10 -19,-43,10 19,-45,10 1,-36,8 0,-45,10 9,-54,11 -8,-56,12';
const LEANING = '-18,-28,8 21,-34,9 -12,-40,10 12,-41,9 0,-35,8 1,-44,9 16,-51,10 -6,-54,10 5,-61,10';

export const weepingWillow =
  (leaves: Tones, size = 1, leaning = false): Drawing =>
  (sketch) => {
    sketch.shadow(26 * size, 8 * size).part((piece) => bole(piece, TRUNK, size, (step) => peat(step + 1)));
    for (const [x, y, radius] of scaled(leaning ? LEANING : BROAD, size)) {
      const fall = (16 + Math.abs(x / size) * 0.55) * size;
      const light = 2.5 - y / size / 27 - x / size / 50;
      sketch.part(
        (piece) => cascade(piece, [x, y, Math.round(radius)], fall, leaves, light),
        leaves(y / size < -42 ? 1 : 0),
      );
    }
  };

/** Dark, and up on its roots. */
export const alder =
  (seed: number): Drawing =>
  (sketch) => {
    const limbs = ['-8,2,1 -5,-4,1.4 0,-9,2', '8,2,1 5,-4,1.4 0,-9,2', '0,3,1.4 0,-9,2.8 -1,-26,2.4'];
    const crown = balls('-10,-23,9 11,-25,9 0,-26,9 -11,-35,8 10,-37,8 -4,-46,8 4,-50,7 0,-37,8');
    sketch.shadow(17, 6).part((piece) => bole(piece, limbs, 1, (step) => peat(step + 1)));
    sketch.part((piece) => foliage(piece, crown, willow, seed, -0.7), willow(0));
  };

const DEAD_LIMBS = [
  ...TRUNK.slice(0, 2),
  '0,1,6 -1,-8,5 2,-18,5 0,-28,5.5',
  '-2,-27,3 -12,-39,2 -22,-41,1.2 -27,-33,0.7',
  '2,-27,3 11,-41,2 21,-45,1.2 27,-37,0.7',
  '0,-28,2.5 -3,-46,1.6 3,-57,1 10,-56,0.7',
  '-12,-39,1.2 -14,-51,0.8 -19,-53,0.7',
];

export const deadWillow =
  (size: number): Drawing =>
  (sketch) => {
    sketch.shadow(18 * size, 5).part((piece) => {
      bole(piece, DEAD_LIMBS, size, (step) => driftwood(step + 2));
      piece.oval(1, -15 * size, 2.6 * size, 5 * size, driftwood(0));
    });
    for (const [x, y, length] of scaled('-21,-39,15 -16,-38,9 -8,-32,7 14,-40,12 19,-42,18 24,-39,9 6,-55,9', size)) {
      sketch.box(x, y, 2, length, (i, j) => (i === 1 && j > length * 0.6 ? undefined : marsh(j % 3 === i ? 4 : 6 - i)));
    }
  };
