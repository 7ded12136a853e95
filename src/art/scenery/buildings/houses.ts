import { lantern } from '../standing/furniture.ts';
import { balls } from '../standing/trees.ts';
import { earth, gold, oak, stone, tones, water } from '../tools/colours.ts';
import { hash } from '../tools/noise.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { chimney, gable, roof, thatched, tiled } from './roofs.ts';
import * as walls from './walls.ts';

const { arch, casement, door, groundShadow, ivy, limewash, planking, stonework, timbered, wall } = walls;
const red = tones('red');
const shingle = tones('shingle');
const cobble = tones('cobble');
const pine = tones('pine');
const [clay, slate, copper] = [tiled(red), tiled(shingle), tiled((step) => pine(step + 1))];
const sandstone = stonework((step) => cobble(step + 0.9));

export const thatchedCottage: Drawing = (sketch) => {
  groundShadow(sketch, -34, 68, 44);
  wall(sketch, -34, 0, 68, 32, timbered(22));
  door(sketch, 0, 0);
  for (const x of [-22, 22]) casement(sketch, x, -11, water);
  roof(sketch, { x: 0, base: -28, half: 40, height: 38 }, 13, thatched);
  gable(sketch, { x: 0, base: -33, half: 13, height: 13 }, 8, thatched, limewash);
  sketch.grid('.000.\n0zzy0\n0zyy0\n.000.', 0, -32);
  chimney(sketch, 20, -56, 14);
};

export const tiledCottage: Drawing = (sketch) => {
  groundShadow(sketch, -40, 80, 44);
  wall(sketch, -14, 0, 54, 31, timbered(26));
  roof(sketch, { x: 10, base: -28, half: 34, height: 32 }, 7, clay);
  chimney(sketch, 26, -50, 14);
  door(sketch, 0, 0, 6, water);
  casement(sketch, 25, -11, oak);
  wall(sketch, -44, 3, 34, 33, timbered(32));
  gable(sketch, { x: -27, base: -28, half: 22, height: 20 }, 22, clay, limewash);
  casement(sketch, -27, -9, oak);
  casement(sketch, -27, -28);
  ivy(sketch, balls('39,-4,5 40,-12,4 38,-20,4'));
};

export const stoneCottage: Drawing = (sketch) => {
  groundShadow(sketch, -28, 56, 46);
  wall(sketch, -28, 0, 56, 30, sandstone);
  gable(sketch, { x: 0, base: -26, half: 34, height: 26 }, 26, slate, planking);
  chimney(sketch, -16, -52, 14);
  door(sketch, 0, 0, 6, red);
  for (const x of [-18, 18]) casement(sketch, x, -11);
  casement(sketch, 0, -30, red);
  ivy(sketch, balls('-27,-3,5 -28,-11,4 -27,-18,3'));
};

export const inn: Drawing = (sketch) => {
  groundShadow(sketch, -50, 102, 62);
  wall(sketch, -48, 0, 96, 30, sandstone);
  wall(sketch, -51, -28, 102, 26, timbered(20));
  roof(sketch, { x: 0, base: -51, half: 56, height: 38 }, 12, clay);
  gable(sketch, { x: 0, base: -52, half: 24, height: 21 }, 13, clay, limewash);
  chimney(sketch, -34, -78, 15);
  chimney(sketch, 36, -74, 12);
  door(sketch, 0, 0, 8);
  for (const x of [-31, 31]) casement(sketch, x, -11, oak);
  for (const x of [-40, -20, 0, 20, 40]) casement(sketch, x, -35);
  casement(sketch, 0, -54);
  for (const x of [-16, 16]) lantern(sketch, x, -14);
  sketch.part((piece) => {
    piece.box(51, -38, 17, 1, stone(1)).grid('b.......b\nb.......b', 61, -35);
    piece.box(55, -35, 13, 12, (x, y) => (x % 12 === 0 || y % 11 === 0 ? earth(2) : oak(1)));
    piece.grid('eeee..\neeedd.\nzyyx.y\nzyyx.y\nzyyxy.\nyxxx..', 62, -26);
  });
  ivy(sketch, balls('-48,-4,6 -49,-13,5 -47,-21,4'));
};

function glazing(sketch: Sketch, x: number, base: number, half: number, height: number): void {
  const pane = (i: number, j: number) => (i % 4 === 3 || j % 5 === 4 ? gold(0) : gold(j < height / 2 ? 2 : 1));
  sketch.part((piece) => arch(piece, x, base, half, height, pane), stone(0));
}

const BANNER =
  'yyyyyyy\nnmmmmml\nnmmymml\nnmyyyml\nnmzzyml\nnmzyyml\nnmyyxml\nnmmmmml\nnmmmmml\nnmmmmml\nnml.mml\nnl...ml';

/** The lamplighters' hall, with a great lantern for a belfry. */
export const hall: Drawing = (sketch) => {
  groundShadow(sketch, -54, 108, 56);
  wall(sketch, -54, 0, 108, 42, sandstone);
  roof(sketch, { x: 0, base: -39, half: 59, height: 36 }, 12, slate);
  for (const x of [-42, -28, 28, 42]) glazing(sketch, x, -11, 4, 19);
  wall(sketch, -18, 2, 36, 82, (x, y, dim) => sandstone(x, y, x > 30 ? 1 : dim));
  door(sketch, 0, 2, 9, water);
  for (const x of [-11, 11]) sketch.part((piece) => piece.grid(BANNER, x, -32), stone(0));
  sketch.part((piece) => piece.oval(0, -58, 9, 9, stone(3)), stone(1));
  const rose = (u: number, v: number) => (Math.abs(Math.sin(Math.atan2(v, u) * 4)) < 0.4 ? gold(0) : gold(1.7 - v));
  sketch.part((piece) => piece.oval(0, -58, 6, 6, rose), stone(0));
  wall(sketch, -14, -79, 28, 23, (x) => earth(x < 24 ? 1 : 0));
  for (const x of [-6, 6]) glazing(sketch, x, -84, 4, 13);
  sketch.part((piece) => piece.box(-21, -81, 42, 4, (_, y) => stone(4 - y)));
  sketch.part((piece) => {
    piece.box(-21, -126, 42, 27, (x, y) => {
      const across = (x - 20.5) / (1.5 + y * 0.3 + y * y * 0.017);
      return Math.abs(across) > 1 ? undefined : slate(x, y, y > 25 ? -2 : -across);
    });
    piece.grid('zy\nyx\nyx\nxx', 0, -126);
  });
  ivy(sketch, balls('53,-4,6 54,-13,5 52,-22,4 54,-29,4'));
};

export const mill: Drawing = (sketch) => {
  groundShadow(sketch, -36, 72, 60);
  wall(sketch, -36, 0, 72, 30, stonework(stone));
  wall(sketch, -38, -27, 76, 20, planking);
  gable(sketch, { x: 0, base: -43, half: 44, height: 30 }, 28, copper, planking);
  chimney(sketch, -22, -70, 14);
  door(sketch, 0, 0, 7);
  for (const x of [-23, 23]) casement(sketch, x, -11);
  for (const x of [-20, 20]) casement(sketch, x, -33, red);
  sketch.part((piece) => arch(piece, 0, -40, 6, 16, (_, y) => (y > 11 ? gold(0) : earth(0))), earth(3));
  sketch.part((piece) => piece.grid('.33.\n.21.\n..4.\n..4.\n..4.\n..4.\n.ed.\needd\needd\neddc', 0, -50));
};

export const millWheel: Drawing = (sketch, frame) => {
  const turn = (frame / 4) * (Math.PI / 4);
  const wheel = (light: number) => (u: number, v: number) => {
    const [reach, angle] = [Math.hypot(u, v), Math.atan2(v, u) - turn];
    if (reach < 0.16) return stone(light - u * 6);
    if (reach > 0.86) return Math.abs(Math.sin(angle * 8)) < 0.5 ? earth(light + 1) : undefined;
    if (reach > 0.66) return earth(light + (reach > 0.78 ? 0.6 : 0) - u * 0.5 - v * 0.5);
    return Math.abs(Math.sin(angle * 4)) * reach < 0.25 ? earth(light) : undefined;
  };
  sketch.part((piece) => piece.oval(0, -22, 21, 21, wheel(0.8)), earth(0));
  sketch.part((piece) => piece.oval(0, -17, 21, 21, wheel(2.3)), earth(0));
  sketch.oval(0, 3, 18, 4, (u, v) => water(hash(Math.floor(u * 9), Math.floor(v * 3), frame) > 0.4 ? 4 : 3));
};
