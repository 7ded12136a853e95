import type { Point, Rect } from '../tiled/model.ts';

export type { Point, Rect };

export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
/** Adding zero turns -0, which JSON cannot hold, into 0. */
export const scale = (a: Point, by: number): Point => ({ x: a.x * by + 0, y: a.y * by + 0 });
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const length = (a: Point): number => Math.sqrt(dot(a, a));
export const distance = (a: Point, b: Point): number =>
  Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
export const manhattan = (a: Point, b: Point): number => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
export const same = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;
export const lerp = (a: Point, b: Point, share: number): Point => add(a, scale(subtract(b, a), share));
export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** Of length one, or zero when there is no direction. */
export function normalise(a: Point): Point {
  const size = length(a);
  return size > 0 ? scale(a, 1 / size) : { x: 0, y: 0 };
}

export const rectHolds = (rect: Rect, { x, y }: Point): boolean =>
  x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;

export const centreOfRect = (rect: Rect): Point => ({ x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 });

export function boundsOf(points: readonly Point[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
