import type { Picture } from '../kit/picture.ts';
import { ink } from './grid.ts';
import { radial, type Point } from './shapes.ts';

/** The crescent that a swing leaves: a hair where it began, thick where it ends. */
export function streak(
  canvas: Picture,
  centre: Point,
  radius: number,
  [from, to]: readonly [number, number],
  letter: string,
  thickness = 4,
): Picture {
  return radial(canvas, centre, (distance, angle) => {
    const progress = (((angle - from) * Math.sign(to - from) + 720) % 360) / Math.abs(to - from);
    const depth = radius - distance;
    if (progress > 1 || depth < 0 || depth > 0.6 + progress * thickness) return undefined;
    return ink(depth < progress * thickness * 0.5 ? 'W' : letter);
  });
}
