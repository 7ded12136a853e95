import type { Point } from '../../shapes.ts';

/** A place on a path, and the path's radius there. */
export type Knot = readonly [x: number, y: number, radius: number];

/** How brightly a solid is lit at a pixel's centre, from 0 to 1, or nothing where it is not. Here y runs down. */
export type Solid = (x: number, y: number) => number | undefined;

/** The light on a rounded surface, from the top left. Each argument runs from -1 to 1. */
export function lightOn(right: number, down: number): number {
  const out = Math.sqrt(Math.max(0, 1 - right * right - down * down));
  const facing = Math.max(0, (0.2 - 0.5 * right - 0.68 * down + 0.54 * out) / 1.21);
  return facing ** 1.5;
}

/** Close-set knots through the given ones, by a Catmull-Rom curve or by straight lines. */
export function traced(knots: Knot[], isCurved: boolean): Knot[] {
  return knots.flatMap((from, i) => {
    const to = knots[i + 1];
    if (!to) return [from];
    const [before, after] = [knots[i - 1] ?? from, knots[i + 2] ?? to];
    const steps = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) * 2) || 1;
    return Array.from({ length: steps }, (_, step): Knot => {
      const t = step / steps;
      const at = (axis: 0 | 1 | 2) => {
        const span = to[axis] - from[axis];
        const [leaving, arriving] = [(to[axis] - before[axis]) / 2 - span, (after[axis] - from[axis]) / 2 - span];
        return from[axis] + span * t + (isCurved ? t * (1 - t) * (leaving * (1 - t) - arriving * t) : 0);
      };
      return [at(0), at(1), at(2)];
    });
  });
}

/** The whole pixels that the knots reach, across (0) or down (1). */
export const extentOf = (knots: Knot[], axis: 0 | 1): [least: number, greatest: number] => [
  Math.floor(Math.min(...knots.map((knot) => knot[axis] - knot[2]))),
  Math.ceil(Math.max(...knots.map((knot) => knot[axis] + knot[2]))),
];

export const tube =
  (knots: Knot[]): Solid =>
  (x, y) => {
    let [nearest, light]: [number, number | undefined] = [1, undefined];
    for (const [cx, cy, radius] of knots) {
      const [right, down] = [(x - cx) / radius, (y - cy) / radius];
      const distance = right * right + down * down;
      if (distance <= nearest) [nearest, light] = [distance, lightOn(right, down)];
    }
    return light;
  };

function encloses(corners: Knot[], [x, y]: Point): boolean {
  const crossed = corners.filter(([ax, ay], i) => {
    const [bx, by] = corners[(i + 1) % corners.length] ?? [ax, ay];
    return ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay);
  });
  return crossed.length % 2 === 1;
}

/** Flat, with a bright edge above and to the left, and a dark one opposite. */
export const slab =
  (corners: Knot[]): Solid =>
  (x, y) => {
    const holds = (right: number, down: number) => encloses(corners, [x + right, y + down]);
    if (!holds(0, 0)) return undefined;
    if (!holds(0, -1)) return 1;
    if (!holds(1, 0) || !holds(0, 1)) return 0;
    return holds(-1, 0) ? 0.5 : 1;
  };

/** An outline that is lit as if turned on a lathe. */
export const barrel =
  (corners: Knot[]): Solid =>
  (x, y) => {
    if (!encloses(corners, [x, y])) return undefined;
    let [left, right] = [1, 1];
    while (encloses(corners, [x - left, y])) left++;
    while (encloses(corners, [x + right, y])) right++;
    return lightOn((left - right) / (left + right - 1), encloses(corners, [x, y - 1]) ? -0.15 : -0.5);
  };
