import { earth, gold, oak, SHADOW, stone, tones, type Tones } from '../tools/colours.ts';
import { foliage } from '../tools/foliage.ts';
import { hash, noise } from '../tools/noise.ts';
import { masonry } from '../tools/rock.ts';
import type { Ball, Sketch } from '../tools/sketch.ts';

const plaster = tones('plaster');

/** The colour of a wall at a pixel from its top left; `dim` is 1 under the eaves. */
export type Facing = (x: number, y: number, dim: number) => number;

export const limewash: Facing = (x, y, dim) => plaster((noise(x / 5, y / 3, 6) > 0.7 ? 2 : 3) - dim * 2);

/** Plaster between posts `bay` apart, with a brace in each top corner. */
export const timbered =
  (bay: number): Facing =>
  (x, y, dim) => {
    const across = x % bay;
    if (across < 2) return earth(across === 0 && !dim ? 1 : 0);
    return Math.min(across - 1, bay - across) + y === 9 ? earth(1) : limewash(x, y, dim);
  };

export const stonework =
  (rock: Tones): Facing =>
  (x, y, dim) =>
    masonry((step) => rock(step - dim))(x, y);

export const planking: Facing = (x, y, dim) =>
  earth((y % 4 === 3 || hash(x, y >> 2) > 0.96 ? 1 : y % 4 === 0 ? 3 : 2) - dim);

/** A wall whose foot is at `base`. On the ground it gets a stone footing, and higher up a beam. */
export function wall(sketch: Sketch, left: number, base: number, width: number, height: number, facing: Facing): void {
  sketch.part((piece) => {
    piece.box(left, base - height, width, height, (x, y) => facing(x, y, y < 5 || x > width - 2 ? 1 : 0));
    if (base >= 0) piece.box(left, base - 6, width, 6, masonry(stone, 6, 3));
    else piece.box(left, base - 3, width, 3, (x, y) => earth(y === 0 ? 2 : x % 8 === 3 ? 0 : 1));
  });
}

export function groundShadow(sketch: Sketch, left: number, width: number, height: number): void {
  sketch.box(left, -height, width + 11, height + 5, (x, y) =>
    x - width < y && x > y - height && x - width + y < height + 11 ? SHADOW : undefined,
  );
}

/** A lit window with its sill at x,y. Shutters bring a box of flowers with them. */
export function casement(sketch: Sketch, x: number, y: number, shutters?: Tones): void {
  sketch.part((piece) => {
    piece.box(x - 3, y - 9, 7, 9, (i, j) => (i === 3 || j === 4 ? earth(1) : gold(j > 6 ? 0 : i + j < 6 ? 2 : 1)));
    if (!shutters) return;
    for (const left of [x - 7, x + 5]) piece.box(left, y - 9, 3, 9, (i, j) => shutters(j % 3 === 2 || i > 1 ? 2 : 3));
  }, earth(0));
  sketch.grid(
    shutters ? '.tj.Ji.ej..\nitihIhjyiti\n.233333321.\n.011111100.' : '33333333322',
    x,
    y + (shutters ? 3 : 2),
  );
}

/** Paints a round-headed opening. */
export function arch(sketch: Sketch, x: number, base: number, half: number, height: number, paint: Facing): void {
  sketch.box(x - half, base - height, half * 2, height, (i, j) =>
    j < half && Math.hypot(i + 0.5 - half, j + 0.5 - half) > half ? undefined : paint(i, j, j < 3 ? 1 : 0),
  );
}

export function door(sketch: Sketch, x: number, base: number, half = 6, wood = earth): void {
  const height = 15 + half;
  arch(sketch, x, base, half + 3, height + 3, (i, j) => stone((i + j) % 5 === 0 ? 2 : 3));
  const leaf: Facing = (i, j, dim) => (j % 10 === 7 ? stone(0) : wood((i % 3 === 2 ? 1 : 2) - dim));
  sketch.part((piece) => arch(piece, x, base, half, height, leaf), earth(0));
  sketch.grid('z\nx', x + half - 3, base - 8);
  sketch.part((piece) => piece.box(x - half - 2, base, half * 2 + 4, 3, (_, j) => stone(j < 2 ? 3 : 1)), stone(0));
}

export const ivy = (sketch: Sketch, leaves: readonly Ball[]) =>
  sketch.part((piece) => foliage(piece, leaves, oak, 4, 0.2), oak(0));
