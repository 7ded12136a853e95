import type { Point } from '../../rules/vector.ts';

/** In art pixels: nearer than this, one figure hides part of another. */
const OVERLAP = { x: 22, y: 28 };
/** The same, for hiding most of something small. */
export const COVERING = { x: 12, y: 22 };
const BESIDE = 17;

/** Whether a figure with its feet at one place is drawn over what stands at another. */
export const standsInFront = (figure: Point, { x, y }: Point, scale: number, reach = OVERLAP): boolean =>
  figure.y >= y && figure.y - y < reach.y * scale && Math.abs(figure.x - x) < reach.x * scale;

/** A place for a mark, moved to one side if it would cover the figure whose feet are given. */
export function clearOf(figure: Point | undefined, mark: Point, scale: number): Point {
  if (!figure || !standsInFront(figure, mark, scale, COVERING)) return mark;
  return { x: figure.x + (mark.x < figure.x ? -BESIDE : BESIDE) * scale, y: mark.y };
}
