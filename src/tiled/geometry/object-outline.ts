import type { Layer, MapObject, Point } from '../model.ts';
import { box, objectTransform, shapeOutline, transformed, type Outline } from './shape-outline.ts';
import { tileSize } from './tile-size.ts';
import { objectFrame, tileTransform } from './tile-transform.ts';

/** Curves become polygons. A tile object gives the corners of its picture: top left, top right, bottom right, bottom left. */
export function objectOutline(layer: Pick<Layer, 'offset'>, object: MapObject): Outline {
  return transformed(unplacedOutline(object), objectTransform(object, layer.offset));
}

/** Where an object stands: the bottom centre of a tile object's picture, and the centre of any other shape. */
export function objectFeet(layer: Pick<Layer, 'offset'>, object: MapObject): Point {
  const { points } = unplacedOutline(object);
  const extreme = (axis: 'x' | 'y', pick: (a: number, b: number) => number): number =>
    points.reduce((best, point) => pick(best, point[axis]), points[0]?.[axis] ?? 0);
  const middle = (axis: 'x' | 'y'): number => (extreme(axis, Math.min) + extreme(axis, Math.max)) / 2;
  const y = object.shape.kind === 'tile' ? extreme('y', Math.max) : middle('y');
  return objectTransform(object, layer.offset)({ x: middle('x'), y });
}

function unplacedOutline(object: MapObject): Outline {
  if (object.shape.kind !== 'tile') return shapeOutline(object);
  const { tile } = object.shape;
  // Flips move no corner; undoing them keeps the corners in order.
  const toFrame = tileTransform({ ...tile, flipH: false, flipV: false }, objectFrame(object, tile));
  const { points } = transformed(box(tileSize(tile.tileset, tile.id)), toFrame);
  return { points: tile.flipD ? [...points.slice(0, 1), ...points.slice(1).reverse()] : points, closed: true };
}
