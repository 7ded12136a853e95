import type { Outline } from '../../tiled/geometry.ts';
import { add, boundsOf, clamp, lerp, scale, type Point, type Rect } from '../vector.ts';

/** A shape that blocks the way. An open one is a thin wall. */
export interface Solid extends Outline {
  bounds: Rect;
  /** Whether it blocks sight too. */
  opaque: boolean;
  /** The id of the entity that it belongs to, and goes with. */
  owner?: string;
  /** It stands for a cell with no ground, and not for anything drawn. */
  isVoid?: boolean;
}

export const solidOf = ({ points, closed }: Outline, opaque: boolean): Solid => ({
  points,
  closed,
  bounds: boundsOf(points),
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

// These run thousands of times for one route, so they work on numbers and make no points.

/** How far along a line, from 0 to 1, it comes nearest to a point. */
function nearestShare(start: Point, end: Point, to: Point): number {
  const x = end.x - start.x;
  const y = end.y - start.y;
  return clamp(((to.x - start.x) * x + (to.y - start.y) * y) / (x * x + y * y || 1), 0, 1);
}

function squaredGap(start: Point, end: Point, to: Point): number {
  const share = nearestShare(start, end, to);
  const x = start.x + (end.x - start.x) * share - to.x;
  const y = start.y + (end.y - start.y) * share - to.y;
  return x * x + y * y;
}

const isLeftOf = (start: Point, end: Point, { x, y }: Point): boolean =>
  (end.x - start.x) * (y - start.y) < (end.y - start.y) * (x - start.x);

/** The point of an outline's edge that is nearest to another. */
export function nearestOnEdge({ points, closed }: Outline, to: Point): Point {
  let nearest = to;
  let least = Infinity;
  let from = closed ? points.at(-1) : points[0];
  for (const end of points) {
    const start = from ?? end;
    const gap = squaredGap(start, end, to);
    if (gap < least) {
      nearest = lerp(start, end, nearestShare(start, end, to));
      least = gap;
    }
    from = end;
  }
  return nearest;
}

/** Whether a line comes nearer to a solid than a margin, which is more than zero. */
export function comesWithin(solid: Solid, from: Point, to: Point, margin: number): boolean {
  const { points, closed, bounds } = solid;
  if (Math.max(from.x, to.x) + margin < bounds.x || Math.min(from.x, to.x) - margin > bounds.x + bounds.width)
    return false;
  if (Math.max(from.y, to.y) + margin < bounds.y || Math.min(from.y, to.y) - margin > bounds.y + bounds.height)
    return false;
  const limit = margin * margin;
  let last = closed ? points.at(-1) : points[0];
  for (const end of points) {
    const start = last ?? end;
    if (squaredGap(start, end, to) < limit) return true;
    if (from !== to) {
      if (squaredGap(start, end, from) < limit || squaredGap(from, to, end) < limit) return true;
      const straddles = isLeftOf(from, to, start) !== isLeftOf(from, to, end);
      if (straddles && isLeftOf(start, end, from) !== isLeftOf(start, end, to)) return true;
    }
    last = end;
  }
  return encloses(solid, to);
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
