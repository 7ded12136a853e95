import { earth, SHADOW, type Tones } from '../tools/colours.ts';
import { hash } from '../tools/noise.ts';
import type { Sketch } from '../tools/sketch.ts';
import { walnut } from './ramps.ts';

/** A board seen from above, lit along its near edge. */
export const slab = (sketch: Sketch, left: number, top: number, width: number, depth: number, wood: Tones) =>
  sketch.box(left, top, width, depth + 2, (x, y) => {
    if (y >= depth) return wood(y === depth ? 2 : 1);
    if (y === depth - 1 || x === 0) return wood(4);
    return wood(y % 4 === 3 && hash(x >> 2, y) > 0.25 ? 2 : 3);
  });

/** An upright face with sunk panels `bay` apart. */
export const panels = (wood: Tones, bay: number, height: number) => (x: number, y: number) => {
  const across = x % bay;
  if (y === 0) return wood(0);
  if (across === 0 || across === bay - 1 || y === 1 || y > height - 3) return wood(2);
  return wood(across === 1 || y === 2 ? 0 : 1);
};

/** A frame lit from the top left, with its bottom's middle at x,y. */
export const framed = (sketch: Sketch, x: number, y: number, width: number, height: number, wood: Tones) =>
  sketch.part((piece) =>
    piece.box(x - width / 2, y - height, width, height, (i, j) => wood(i === width - 1 || j === height - 1 ? 2 : 3)),
  );

export const boxShadow = (sketch: Sketch, width: number, depth: number) =>
  sketch.box(2 - width / 2, 5 - depth, width + 1, depth, SHADOW);

/** Its top runs from y -17 to -6. */
export function trestle(sketch: Sketch, width: number, wood = earth): Sketch {
  return boxShadow(sketch, width, 9).part((piece) => {
    for (const x of [2 - width / 2, width / 2 - 5]) piece.box(x, -4, 3, 7, (i, j) => wood(j < 2 ? 0 : 2 - i / 2));
    slab(piece, -width / 2, -17, width, 12, wood);
  });
}

export const SHELF_LEVELS = [-24, -15, -6];

/** Open shelves over a low cupboard. */
export function carcass(sketch: Sketch, width: number, wood = walnut): Sketch {
  const left = -width / 2;
  return boxShadow(sketch, width, 8).part((piece) => {
    piece.box(left, -33, width, 30, (x) => (x < 2 ? wood(3) : x > width - 3 ? wood(2) : wood(x % 6 ? 1 : 0)));
    for (const y of SHELF_LEVELS) {
      piece.box(left + 2, y - 7, width - 4, 2, wood(0)).box(left + 1, y, width - 2, 2, (_, j) => wood(4 - j * 2));
    }
    slab(piece.box(left, -4, width, 7, panels(wood, width / 2, 7)), left - 1, -37, width + 2, 3, wood);
  });
}

/** The side of an upright drum whose foot is at y. Its top is left to the caller. */
export function drum(sketch: Sketch, y: number, radius: number, height: number, side: Side): Sketch {
  for (let rise = 0; rise < height; rise++) sketch.oval(0, y - rise, radius, radius / 2, (u) => side(u, rise));
  return sketch;
}

type Side = (across: number, rise: number) => number;
