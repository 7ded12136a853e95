import type { Size } from '../image-size.ts';
import type { MapObject, Point } from '../model.ts';
import { direction } from './direction.ts';

export interface Outline {
  points: Point[];
  /** Whether it has an inside. A point and a polyline have none. */
  closed: boolean;
}

export type Transform = (point: Point) => Point;

const STEPS_PER_QUARTER = 6;

export function transformed({ points, closed }: Outline, transform: Transform): Outline {
  return { points: points.map(transform), closed };
}

/** From an object's own space, whose origin is its x,y, to the space in which its layer lies at `offset`. */
export function objectTransform(object: MapObject, offset: Point): Transform {
  const { x: cosine, y: sine } = direction(object.rotation);
  return ({ x, y }) => ({
    x: offset.x + object.x + x * cosine - y * sine,
    y: offset.y + object.y + x * sine + y * cosine,
  });
}

/** In the object's own space, and taking any tile object for a plain box. A box of no size is a point. */
export function shapeOutline({ shape, width, height }: MapObject): Outline {
  if ('points' in shape) return { points: shape.points, closed: shape.kind === 'polygon' && shape.points.length > 2 };
  if (shape.kind === 'point' || (width === 0 && height === 0)) return { points: [{ x: 0, y: 0 }], closed: false };
  if (shape.kind === 'ellipse') return roundedBox({ width, height }, { x: width / 2, y: height / 2 });
  if (shape.kind !== 'capsule') return box({ width, height });
  const radius = Math.min(width, height) / 2;
  return roundedBox({ width, height }, { x: radius, y: radius });
}

/** Clockwise from the top left. */
export function box({ width, height }: Size): Outline {
  const points = [
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ];
  return { points, closed: true };
}

function roundedBox({ width, height }: Size, radius: Point): Outline {
  const points: Point[] = [];
  for (let quarter = 0; quarter < 4; quarter++) {
    const centreX = quarter === 0 || quarter === 3 ? width - radius.x : radius.x;
    const centreY = quarter < 2 ? height - radius.y : radius.y;
    // Where no straight side follows, the next quarter begins at this one's end.
    const side = quarter % 2 === 0 ? width - 2 * radius.x : height - 2 * radius.y;
    for (let step = 0; step < STEPS_PER_QUARTER + (side === 0 ? 0 : 1); step++) {
      const { x, y } = direction(quarter * 90 + (step * 90) / STEPS_PER_QUARTER);
      points.push({ x: centreX + x * radius.x, y: centreY + y * radius.y });
    }
  }
  return { points, closed: true };
}
