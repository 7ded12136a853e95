import { lowest } from '../best.ts';
import { boundsOf, distance, same, type Point } from '../vector.ts';
import { flood, keyOf, nearestNode, nodePlace, nodeUnder } from '../world/lattice.ts';
import { shortestPath } from '../world/shortest-path.ts';
import type { Terrain } from '../world/terrain.ts';

/** How much ground one search may cover, in nodes: about 70 tiles square. */
const MOST_NODES = 20_000;
/** How many nodes one straight leg may span. Smoothing costs the square of this. */
const LONGEST_LEG = 24;

/** Straight legs that end at the goal, or as near to it as one can get. */
export function findRoute(terrain: Terrain, from: Point, goal: Point): Point[] {
  if (terrain.isClear(from, goal)) return [{ x: goal.x, y: goal.y }];
  const start = nodeUnder(terrain, from);
  if (!start) return [];

  // Easystar searches the whole map before it gives up on a goal, so it is only asked for one in this region.
  const wanted = nearestNode(terrain, goal, 4);
  const region = new Map<string, Point>();
  for (const node of flood(terrain, start)) {
    region.set(keyOf(node), node);
    if ((wanted && same(node, wanted)) || region.size >= MOST_NODES) break;
  }
  const end = lowest(region.values(), (node) => distance(nodePlace(terrain, node), goal)) ?? start;
  const { x, y, width, height } = boundsOf([...region.values()]);
  const area = { x, y, width: width + 1, height: height + 1 };
  const nodes = shortestPath(area, (node) => Number(region.has(keyOf(node))), start, end) ?? [];

  const places = [start, ...nodes].map((node) => nodePlace(terrain, node));
  if (terrain.isClear(nodePlace(terrain, end), goal)) places.push({ x: goal.x, y: goal.y });
  return smooth(terrain, from, places);
}

/** Drops every place that can be passed by in a straight line. */
function smooth(terrain: Terrain, from: Point, places: readonly Point[]): Point[] {
  const route: Point[] = [];
  let skipped = 0;
  places.forEach((place, index) => {
    const next = places[index + 1];
    if (next && ++skipped < LONGEST_LEG && terrain.isClear(route.at(-1) ?? from, next)) return;
    route.push(place);
    skipped = 0;
  });
  return route;
}
