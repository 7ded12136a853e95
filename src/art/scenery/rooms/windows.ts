import { arch } from '../buildings/walls.ts';
import { earth, gold, water, type Tones } from '../tools/colours.ts';
import { noise } from '../tools/noise.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { framed } from './joinery.ts';
import { brass, crimson, hearthstone, indigo, iron, plaster, walnut } from './ramps.ts';
import { lay, sprite } from './wares.ts';

/** A blue that passes for noon or for moonlight, since the hour does not reach indoors. */
const pane = (x: number, y: number) => water((x + y) % 13 < 2 ? 4 : y < 5 ? 2 : 3);

function casement(sketch: Sketch, glass: (x: number, y: number) => number): Sketch {
  framed(sketch, 0, -14, 18, 19, earth).box(-7, -31, 14, 15, (x, y) => (x === 7 || y === 7 ? earth(1) : glass(x, y)));
  return sketch.part((piece) => piece.box(-11, -14, 22, 2, (_, y) => earth(4 - y * 2)));
}

export const plainWindow: Drawing = (sketch) => casement(sketch, pane);

export const curtained =
  (cloth: Tones): Drawing =>
  (sketch) => {
    lay(casement(sketch, pane), [['posy', -2, -14]]).part((piece) => {
      piece.box(-13, -34, 26, 21, (x, y) => {
        const inset = Math.min(x, 25 - x);
        if (inset > (y < 13 ? 8 - y * 0.45 : 3)) return undefined;
        return y === 13 ? brass(3) : cloth(inset % 3 === 1 ? 2 : 4);
      });
      piece.box(-14, -35, 28, 1, brass(2));
    }, cloth(0));
  };

export const snowedWindow: Drawing = (sketch) => {
  casement(sketch, (x, y) => {
    if (y % 8 > 4.5 - Math.abs((x % 7) - 3) * 0.6 + 1) return water(4);
    return noise(x * 2, y * 2) > 0.9 ? plaster(3) : indigo(y < 7 ? 3 : 4);
  });
  for (const x of [-15, 10])
    sketch.part((piece) => piece.box(x, -32, 5, 17, (i, y) => crimson(y % 11 === 3 || i === 2 ? 2 : 4)));
};

export const porthole: Drawing = (sketch) =>
  sketch.part((piece) => {
    piece.oval(0, -24, 9, 9, (u, v) => brass(2.4 - u * 0.7 - v * 0.7)).oval(0, -24, 7, 7, brass(0));
    piece.oval(0, -24, 6, 6, (u, v) => water(Math.abs(u + v + 0.5) < 0.2 ? 4 : 3));
    sprite(piece, '.1...../.1..1../.h..1.h/.h.hh.h/hhhhghh', 0, -19);
  });

/** The lamplighters' flame, in coloured glass. */
export const lancet: Drawing = (sketch) => {
  sketch.part((piece) => arch(piece, 0, -9, 9, 29, (x) => hearthstone(x < 9 ? 4 : 3)), hearthstone(0));
  arch(sketch, 0, -11, 7, 25, (x, y) => {
    const fire = Math.abs(x - 6.5) * 1.7 + Math.abs(y - 14) * (y < 14 ? 0.7 : 1.3);
    if (fire < 7) return fire < 3 ? gold(2) : fire < 5.4 ? gold(1) : crimson(4);
    if (fire < 8.2 || (x + y) % 6 === 0 || (x - y + 60) % 6 === 0) return iron(2);
    return water(y < 12 ? 3 : 2);
  });
};

/** An upright with two braces, the whole height of a wall. */
export const wallPost: Drawing = (sketch) =>
  sketch.part((piece) => {
    for (const side of [-1, 1])
      piece.limb(
        [
          [0, -28, 1.3],
          [side * 9, -38, 1.3],
        ],
        walnut(2),
      );
    piece.box(-2, -40, 4, 40, (x) => walnut([3, 2, 2, 1][x] ?? 1));
  }, walnut(0));
