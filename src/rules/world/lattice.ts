import { lowest } from '../best.ts';
import { FACINGS, STEP } from '../facing.ts';
import { add, distance, type Point } from '../vector.ts';
import { ByteGrid } from './byte-grid.ts';
import type { Terrain } from './terrain.ts';

/** How much ground one search may cover: about 70 tiles square. */
export const MOST_ROUTE_NODES = 20_000;

/** Walking is planned between nodes, of which one lies at the centre of each cell. */
export const nodePlace = ({ nodeSpacing }: Terrain, { x, y }: Point): Point => ({
  x: x * nodeSpacing.x + 0,
  y: y * nodeSpacing.y + 0,
});

/** The bits of `Terrain.links` that speak of the step to the right of a node, and of the step down from it. */
const LINK = { right: { known: 1, open: 2 }, down: { known: 4, open: 8 } };

/** Whether a body can go straight from a node to one beside it. */
export function areJoined(terrain: Terrain, from: Point, to: Point): boolean {
  const x = Math.min(from.x, to.x);
  const y = Math.min(from.y, to.y);
  const { known, open } = from.y === to.y ? LINK.right : LINK.down;
  let bits = terrain.links.get(x, y);
  if ((bits & known) === 0) {
    bits |= terrain.isClear(nodePlace(terrain, from), nodePlace(terrain, to)) ? known | open : known;
    terrain.links.set(x, y, bits);
  }
  return (bits & open) !== 0;
}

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
  const spacing = terrain.nodeSpacing;
  const centre = { x: Math.round(place.x / spacing.x) + 0, y: Math.round(place.y / spacing.y) + 0 };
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

/**
 * Every node that can be walked to, nearest first. Stop when you have enough: a map may be vast.
 * A node is tried from each side, since a gap that is too narrow may shut one of them.
 */
export function* flood(terrain: Terrain, start: Point): Generator<Point> {
  const seen = new ByteGrid();
  seen.set(start.x, start.y, 1);
  const queue = [start];
  for (const node of queue) {
    yield node;
    for (const way of FACINGS) {
      const next = add(node, STEP[way]);
      if (seen.get(next.x, next.y) || !areJoined(terrain, node, next)) continue;
      seen.set(next.x, next.y, 1);
      queue.push(next);
    }
  }
}

/** The nearest nodes that can be walked to, up to some number of them. */
export function floorFrom(terrain: Terrain, start: Point, enough: number): Point[] {
  const nodes: Point[] = [];
  for (const node of flood(terrain, start)) if (nodes.push(node) >= enough) break;
  return nodes;
}
