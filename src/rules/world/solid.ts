import type { Outline } from '../../tiled/geometry.ts';
import { add, boundsOf, clamp, dot, lerp, scale, subtract, type Point, type Rect } from '../vector.ts';

/** A shape that blocks the way. An open one is a thin wall. */
export interface Solid extends Outline {
  bounds: Rect;
  /** Whether it blocks sight too. */
  opaque: boolean;
}

export const solidOf = (outline: Outline, opaque: boolean): Solid => ({
  ...outline,
  bounds: boundsOf(outline.points),
  opaque,
});

export function rectOutline({ x, y, width, height }: Rect): Outline {
  const [right, bottom] = [x + width, y + height];
  return {
    closed: true,
    points: [
      { x, y },
      { x: right, y },
      { x: right, y: bottom },
      { x, y: bottom },
    ],
  };
}

/** An octagon, which is round enough to slide about. */
export function postOutline(centre: Point, radius: number): Outline {
  const slant = Math.SQRT1_2;
  const half = [
    { x: 1, y: 0 },
    { x: slant, y: slant },
    { x: 0, y: 1 },
    { x: -slant, y: slant },
  ];
  return { closed: true, points: [radius, -radius].flatMap((by) => half.map((way) => add(centre, scale(way, by)))) };
}

export const touch = (a: Rect, b: Rect): boolean =>
  a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;

/** The point of an outline's edge that is nearest to another. */
export function nearestOnEdge({ points, closed }: Outline, to: Point): Point {
  let nearest = to;
  let least = Infinity;
  let from = closed ? points.at(-1) : points[0];
  for (const end of points) {
    const start = from ?? end;
    const along = subtract(end, start);
    const point = lerp(start, end, clamp(dot(subtract(to, start), along) / (dot(along, along) || 1), 0, 1));
    const gap = subtract(to, point);
    if (dot(gap, gap) < least) [nearest, least] = [point, dot(gap, gap)];
    from = end;
  }
  return nearest;
}

export function encloses({ points, closed }: Outline, { x, y }: Point): boolean {
  let inside = false;
  let from = points.at(-1);
  if (!closed || !from) return false;
  for (const to of points) {
    if (from.y > y !== to.y > y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x)) inside = !inside;
    from = to;
  }
  return inside;
}
