import { earth, oak, stone, tones, type Tones } from '../tools/colours.ts';
import { foliage } from '../tools/foliage.ts';
import { hash, noise } from '../tools/noise.ts';
import { boulders } from '../tools/rock.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { balls, barked } from './trees.ts';

const crystal = tones('crystal');

export const bush =
  (leaves: Tones, bloom = ''): Drawing =>
  (sketch) => {
    const shrub = (piece: Sketch) => foliage(piece, balls('5,-2,6 -5,-2,6 0,-7,7'), leaves, bloom.length, 0.2);
    sketch.shadow(11).part(shrub, oak(0));
    if (bloom) for (const [x, y] of balls('-6,-2 -2,-8 4,-6 1,-1 7,0')) sketch.grid(bloom, x, y);
  };

export const rocks =
  (shape: string, spread: number, mossy = false, rock = stone): Drawing =>
  (sketch) =>
    sketch.shadow(spread).part((piece) => boulders(piece, balls(shape), rock, mossy), 0);

/** Growth rings, for the cut end of a trunk. */
export const rings = (u: number, v: number) => earth([2, 4, 3, 4, 2][Math.floor(Math.hypot(u, v) * 4.9)] ?? 2);

export const stump: Drawing = (sketch) =>
  sketch.shadow(9).part((piece) => {
    for (const limb of ['-7,3,1 -3,0,2', '7,3,1 3,0,2', '0,1,5.5 0,-4,5.5']) piece.limb(balls(limb), barked(earth));
    piece.coat((x, y) => (hash(x, y >> 2) > 0.8 ? earth(0) : undefined)).oval(0, -5, 5.5, 3.5, rings);
  });

export const log: Drawing = (sketch) =>
  sketch.shadow(21, 5).part((piece) => {
    piece.box(-18, -7, 35, 10, (x, y) => {
      if (y + noise(x / 4, 0, 3) * 9 < 6) return oak(y < 2 ? 4 : 3);
      return earth((y < 3 ? 2 : y < 7 ? 1 : 0) - (noise(x / 6, y, 1) > 0.72 ? 1 : 0));
    });
    piece.oval(17, -2, 3.5, 5, rings).limb(balls('4,-6,1.5 6,-10,1.2'), barked(earth)).grid('ut.\n.ut', -8, 1);
  });

const TOADSTOOLS = `
..uuut......
.ueuttt.....
uuuttets....
tettttss....
.srrrrs..ut.
...ed...uets
...ed....ed.
..eedc...ed.`;

export const toadstools: Drawing = (sketch) => sketch.shadow(7).part((piece) => piece.grid(TOADSTOOLS, 0, 2));

export const menhir =
  (height: number, rune: string): Drawing =>
  (sketch) =>
    sketch.shadow(11).part((piece) => {
      piece.box(-8, 3 - height, 16, height, (x, y) => {
        const half = Math.min(3 + y * 0.9, 5.2 + y * 0.06 + noise(x >> 3, y / 5, height));
        const across = (x - 7.5) / half;
        if (Math.abs(across) > 1) return undefined;
        if (y + noise(x / 2, y / 3) * 10 > height + 1) return oak(across < 0.3 ? 3 : 2);
        return stone(y < 2 || across < -0.6 ? 3 : across < 0.5 ? 2 : 1);
      });
      piece.grid(rune, -1, -height / 3);
    });

export const pillar =
  (height: number): Drawing =>
  (sketch) =>
    sketch.shadow(11).part((piece) => {
      piece.box(-7, -3, 14, 7, (x, y) => stone((y < 3 ? 3 : y < 6 ? 2 : 1) - (x > 10 ? 1 : 0)));
      piece.box(-5, -height, 10, height - 1, (x, y) => {
        const broken = y - Math.abs(x - 3) * 0.7 - hash(x >> 1, height) * 2;
        if (broken < -1) return undefined;
        if (noise(x / 3, y / 4, height) > 0.74) return oak(x < 6 ? 3 : 2);
        return stone(broken < 1 ? 4 : Number('3432322121'[x]) - (y % 9 === 8 ? 1 : 0));
      });
    });

/** Each ball is a spike: its x, the y of its base, and its height. */
export const stalagmites =
  (spikes: string): Drawing =>
  (sketch) => {
    const cavern = tones('cavern');
    sketch.shadow(10);
    for (const [x, base, height] of balls(spikes)) {
      sketch.part((piece) => {
        for (let rise = 0; rise < height; rise++) {
          const half = 0.9 + (1 - rise / height) ** 1.3 * (2.5 + height * 0.13);
          const ring = rise % 6 === 3 ? 0.8 : 0;
          piece.oval(x, base - rise, half, 1.4, (u) => cavern(4.3 - u * 1.6 + rise / height - ring));
        }
      });
    }
  };

/** Each ball is a prism: its x, the y of its base, and its height. A glint climbs them. */
export const crystals =
  (prisms: string, gem: Tones = crystal): Drawing =>
  (sketch, frame) => {
    sketch.shadow(10);
    for (const [x, base, height] of balls(prisms)) {
      sketch.part((piece) => {
        for (let rise = 0; rise < height; rise++) {
          const half = Math.min(height > 14 ? 4 : 2.5, (height - rise) * 0.8, 2 + rise * 0.5);
          const glint = Math.abs(rise / height - frame * 0.3) < 0.08 && frame > 0 ? 1 : 0;
          const tip = rise > height - 6 ? 1 : 0;
          const facet = (u: number) => gem((u < -0.45 ? 2 : u < 0 ? 3 : u < 0.5 ? 2 : 1) + Math.max(tip, glint));
          piece.oval(x + (x * rise) / 16, base - rise + 0.5, half, 0.6, facet);
        }
      }, gem(0));
    }
  };

/** Each ball is a cap: its place and radius. */
export const fungi =
  (caps: string, glow: Tones = crystal): Drawing =>
  (sketch) => {
    sketch.shadow(8);
    for (const [x, y, radius] of balls(caps)) {
      sketch.part((piece) => {
        piece.limb(
          [
            [x * 0.6, 2, radius / 4 + 0.6],
            [x, y, radius / 5 + 0.4],
          ],
          (u) => stone(u < 0.2 ? 4 : 3),
        );
        piece.oval(x, y, radius, radius * 0.8, (u, v) => {
          if (v > 0.35) return undefined;
          return glow(v > 0.1 ? 1 : noise(u * 4, v * 4, radius) > 0.72 ? 4 : 2.4 - u * 0.6 - v * 0.9);
        });
      }, glow(0));
    }
  };
