import { lowest } from '../best.ts';
import { STEP } from '../facing.ts';
import { add, distance, scale, type Point } from '../vector.ts';
import type { Terrain } from './terrain.ts';

/**
 * Walking is planned between nodes half a tile apart. Bodies on two such nodes overlap, so no wall, however thin,
 * passes between them unnoticed.
 */
export const nodePlace = (terrain: Terrain, node: Point): Point => scale(node, terrain.tile / 2);

export const keyOf = ({ x, y }: Point): string => `${x},${y}`;

/** The square ring of whole points at a distance from a centre. */
export function ring(centre: Point, radius: number): Point[] {
  if (radius === 0) return [centre];
  const points: Point[] = [];
  for (let along = -radius; along < radius; along++) {
    const offsets = [
      { x: along, y: -radius },
      { x: radius, y: along },
      { x: -along, y: radius },
      { x: -radius, y: -along },
    ];
    points.push(...offsets.map((offset) => add(centre, offset)));
  }
  return points;
}

/** The nearest node that a body fits on, and that passes a test, within some rings of a place. */
export function nearestNode(
  terrain: Terrain,
  place: Point,
  rings: number,
  passes: (place: Point) => boolean = () => true,
): Point | undefined {
  const spacing = terrain.tile / 2;
  const centre = { x: Math.round(place.x / spacing) + 0, y: Math.round(place.y / spacing) + 0 };
  const isFree = (node: Point) => terrain.fits(nodePlace(terrain, node)) && passes(nodePlace(terrain, node));
  for (let radius = 0; radius <= rings; radius++) {
    const nearest = lowest(ring(centre, radius).filter(isFree), (node) => distance(nodePlace(terrain, node), place));
    if (nearest) return nearest;
  }
  return undefined;
}

/** The node from which a body sets out. */
export const nodeUnder = (terrain: Terrain, place: Point): Point | undefined =>
  nearestNode(terrain, place, 2, (node) => terrain.isClear(place, node));

/** Every node that can be walked to, nearest first. Stop when you have enough: a map may be vast. */
export function* flood(terrain: Terrain, start: Point): Generator<Point> {
  const seen = new Set([keyOf(start)]);
  const queue = [start];
  for (const node of queue) {
    yield node;
    for (const step of Object.values(STEP)) {
      const next = add(node, step);
      if (seen.has(keyOf(next))) continue;
      seen.add(keyOf(next));
      if (terrain.fits(nodePlace(terrain, next))) queue.push(next);
    }
  }
}
