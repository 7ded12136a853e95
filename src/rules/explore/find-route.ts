import { lowest } from '../best.ts';
import { boundsOf, clamp, distance, lerp, same, type Point } from '../vector.ts';
import { areJoined, flood, MOST_ROUTE_NODES, nearestNode, nodePlace, nodeUnder } from '../world/lattice.ts';
import { shortestPath } from '../world/shortest-path.ts';
import type { Terrain } from '../world/terrain.ts';

/** How many nodes one straight leg may span. Smoothing costs the square of this. */
const LONGEST_LEG = 64;

/** Straight legs that end at the goal, or as near to it as one can get. */
export function findRoute(terrain: Terrain, from: Point, wish: Point): Point[] {
  const { x, y, width, height } = terrain.bounds;
  const goal = { x: clamp(wish.x, x, x + width) + 0, y: clamp(wish.y, y, y + height) + 0 };
  if (terrain.isClear(from, goal)) return [goal];
  const start = nodeUnder(terrain, from);
  if (!start) return [];
  const places = nodesTowards(terrain, start, goal).map((node) => nodePlace(terrain, node));
  if (terrain.isClear(places.at(-1) ?? from, goal)) places.push(goal);
  // One pass turns each corner late. A second, from the far end, pulls the route tight against it.
  const outward = pullStraight(terrain, [from, ...places]);
  return pullStraight(terrain, subdivide(outward, terrain.tile / 2).reverse())
    .reverse()
    .slice(1);
}

function nodesTowards(terrain: Terrain, start: Point, goal: Point): Point[] {
  // Easystar searches the whole map before it gives up on a goal, so it is only asked for one in this region.
  const wanted = nodeUnder(terrain, goal) ?? nearestNode(terrain, goal, 4);
  const region: Point[] = [];
  for (const node of flood(terrain, start)) {
    if (region.push(node) >= MOST_ROUTE_NODES || (wanted && same(node, wanted))) break;
  }
  const last = region.at(-1) ?? start;
  const gap = (node: Point) => distance(nodePlace(terrain, node), goal);
  const end = wanted && same(last, wanted) ? last : (lowest(region, gap) ?? start);

  const bounds = boundsOf(region);
  const area = { ...bounds, width: bounds.width + 1, height: bounds.height + 1 };
  const indexOf = ({ x, y }: Point) => (y - area.y) * area.width + x - area.x;
  const floor = new Uint8Array(area.width * area.height);
  for (const node of region) floor[indexOf(node)] = 1;
  const isOpen = (one: Point, other: Point) => areJoined(terrain, one, other);
  return [start, ...(shortestPath(area, (node) => floor[indexOf(node)] ?? 0, start, end, isOpen) ?? [])];
}

/** Drops every place between the ends that can be passed by in a straight line. */
function pullStraight(terrain: Terrain, places: readonly Point[]): Point[] {
  const route: Point[] = [];
  let skipped = 0;
  places.forEach((place, index) => {
    const [last, next] = [route.at(-1), places[index + 1]];
    if (last && next && ++skipped < LONGEST_LEG && terrain.isClear(last, next)) return;
    route.push(place);
    skipped = 0;
  });
  return route;
}

function subdivide(places: readonly Point[], spacing: number): Point[] {
  return places.flatMap((place, index) => {
    const next = places[index + 1];
    if (!next) return [place];
    const count = Math.max(1, Math.ceil(distance(place, next) / spacing));
    return Array.from({ length: count }, (_, step) => lerp(place, next, step / count));
  });
}
