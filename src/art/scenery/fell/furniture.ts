import { arch } from '../buildings/walls.ts';
import { post } from '../standing/furniture.ts';
import { balls } from '../standing/trees.ts';
import { earth, SHADOW } from '../tools/colours.ts';
import { flame } from '../tools/flame.ts';
import { hash } from '../tools/noise.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { brass, dye, marble, paper, sky, snow } from './ramps.ts';

/** A bookcase two tiles wide. */
export const shelves =
  (seed: number): Drawing =>
  (sketch) =>
    sketch.box(-14, 2, 32, 3, SHADOW).part((piece) =>
      piece.box(-15, -36, 30, 38, (x, y) => {
        if (y < 4) return earth(y === 3 ? 1 : y === 0 ? 3 : 2);
        const [shelf, down] = [Math.floor((y - 4) / 11), (y - 4) % 11];
        if (x < 2 || x > 27 || down > 8 || shelf > 2) return earth(x === 0 || down === 9 ? 2 : 1);
        const luck = hash(x >> 1, shelf, seed);
        if (luck < 0.12 || down < 1 + hash(x >> 1, shelf, seed + 9) * 3) return earth(0);
        return down === 5 && luck > 0.5 ? brass(4) : dye(Math.floor(luck * 23))(1 - (x % 2));
      }),
    );

function candle(sketch: Sketch, x: number, y: number, frame: number): void {
  sketch.part((piece) => piece.box(x - 1, y - 4, 2, 4, paper(3)));
  flame(sketch, x, y - 5, 2, 6, frame + x);
}

export const candelabrum: Drawing = (sketch, frame) => {
  sketch.shadow(7).part((piece) => {
    piece.limb(balls('0,0,4.5 0,-3,1 0,-23,1'), (u) => brass(3.2 - u * 1.5));
    piece.limb(balls('-6,-21,0.8 -4,-16,0.8 4,-16,0.8 6,-21,0.8'), brass(3));
  });
  for (const [x, y] of balls('-6,-21 6,-21 0,-24')) candle(sketch, x, y, frame);
};

/** Stars joined by lines, on a sheet whose top left is at left,top. */
function chartOn(sketch: Sketch, left: number, top: number, stars: string): void {
  const points = balls(stars).map(([x, y]) => [left + x, top + y, 0.5] as const);
  sketch.limb(points, sky(5));
  for (const [x, y] of points) sketch.box(x - 1, y - 1, 2, 2, brass(5));
}

export const desk: Drawing = (sketch) => {
  sketch.shadow(18, 4).part((piece) => {
    post(post(piece, -13, 3, 8), 13, 3, 8).box(-16, -16, 32, 13, (_, y) => earth(y > 9 ? 1 : y === 9 ? 3 : 2));
    piece.box(-13, -15, 15, 7, sky(3)).box(4, -13, 6, 5, (_, y) => paper(y % 2 ? 1 : 3));
    chartOn(piece, -13, -15, '2,5 6,2 9,5 13,2');
  });
  candle(sketch, 12, -13, 0);
};

export const books: Drawing = (sketch) => {
  sketch.shadow(9);
  balls('-3,2 -2,-2 -4,-6 5,4').forEach(([x, y], index) => {
    sketch.part((piece) =>
      piece.box(x - 4, y - 5, 9, 5, (i, j) => (j === 3 && i ? paper(3) : dye(index)(j < 3 ? 1 : 0))),
    );
  });
};

// These hang on a wall, and stand at its foot.

export const starWindow: Drawing = (sketch) => {
  sketch.part((piece) => arch(piece, 0, -10, 11, 32, (x) => marble(x < 11 ? 5 : 4)));
  arch(sketch, 0, -12, 9, 28, (x, y) => {
    if (x === 9 || y === 11) return brass(2);
    if (y > 20 + Math.abs((x % 11) - 4)) return snow(x % 11 < 5 ? 5 : 2);
    return hash(x, y, 4) > 0.95 ? snow(6) : sky(2 + y / 9);
  });
};

export const wallChart: Drawing = (sketch) =>
  sketch.part((piece) => {
    piece.box(-14, -35, 28, 21, (x, y) => (y % 20 === 0 ? brass(3) : x % 27 === 0 ? paper(2) : sky(2)));
    chartOn(piece, -14, -35, '4,14 9,12 13,14 21,16 23,9 15,8 13,14');
    chartOn(piece, -14, -35, '5,6 10,4');
  });

export const banner: Drawing = (sketch) =>
  sketch.part((piece) => {
    piece.box(-6, -37, 12, 25, (x, y) => {
      if (y > 19 + Math.abs(x - 5.5)) return undefined;
      const isMoon = Math.hypot(x - 5.5, y - 9) < 4 && Math.hypot(x - 7.5, y - 8) > 3;
      return isMoon ? brass(4) : dye(0)(x > 8 || y < 2 ? 0 : 1);
    });
    piece.box(-8, -38, 16, 2, brass(3));
  });
