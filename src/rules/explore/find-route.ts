import { finish, type Steps } from '../steps.ts';
import { boundsOf, clamp, distance, lerp, same, type Point } from '../vector.ts';
import { areJoined, flood, MOST_ROUTE_NODES, nearestNode, nodePlace, nodeUnder } from '../world/lattice.ts';
import { seekPath } from '../world/shortest-path.ts';
import type { Terrain } from '../world/terrain.ts';

/** How many nodes one straight leg may span. Smoothing costs the square of this. */
const LONGEST_LEG = 64;
/** How many nodes one step may flood, and how many places it may try to pass by. */
const IN_A_STEP = { flooded: 128, pulled: 24 };

/** Straight legs that end at the goal, or as near to it as one can get. */
export function findRoute(terrain: Terrain, from: Point, wish: Point): Point[] {
  const { planned } = terrain;
  if (planned && same(planned.from, from) && same(planned.wish, wish)) return [...planned.route];
  return finish(seekRoute(terrain, from, wish));
}

/** Works a route out ahead, so that `findRoute` has it at once. The route is the same whether or not this was done. */
export function* planRoute(terrain: Terrain, from: Point, wish: Point): Steps<void> {
  terrain.planned = { from: { ...from }, wish: { ...wish }, route: yield* seekRoute(terrain, from, wish) };
}

function* seekRoute(terrain: Terrain, from: Point, wish: Point): Steps<Point[]> {
  const { x, y, width, height } = terrain.bounds;
  const goal = { x: clamp(wish.x, x, x + width) + 0, y: clamp(wish.y, y, y + height) + 0 };
  if (terrain.isClear(from, goal)) return [goal];
  const start = nodeUnder(terrain, from);
  if (!start) return [];
  const places = (yield* nodesTowards(terrain, start, goal)).map((node) => nodePlace(terrain, node));
  if (terrain.isClear(places.at(-1) ?? from, goal)) places.push(goal);
  // One pass turns each corner late. A second, from the far end, pulls the route tight against it.
  const outward = yield* pullStraight(terrain, [from, ...places]);
  const back = yield* pullStraight(terrain, subdivide(outward, terrain.tile / 2).reverse());
  return back.reverse().slice(1);
}

function* nodesTowards(terrain: Terrain, start: Point, goal: Point): Steps<Point[]> {
  // Easystar searches the whole map before it gives up on a goal, so it is only asked for one in this region.
  const wanted = nodeUnder(terrain, goal) ?? nearestNode(terrain, goal, 4);
  const region: Point[] = [];
  const nearest = { node: start, gap: Infinity };
  for (const node of flood(terrain, start)) {
    const gap = distance(nodePlace(terrain, node), goal);
    if (gap < nearest.gap) Object.assign(nearest, { node, gap });
    if (region.push(node) >= MOST_ROUTE_NODES || (wanted && same(node, wanted))) break;
    if (region.length % IN_A_STEP.flooded === 0) yield;
  }
  const last = region.at(-1) ?? start;
  const end = wanted && same(last, wanted) ? last : nearest.node;

  const bounds = boundsOf(region);
  const area = { ...bounds, width: bounds.width + 1, height: bounds.height + 1 };
  const indexOf = ({ x, y }: Point) => (y - area.y) * area.width + x - area.x;
  const floor = new Uint8Array(area.width * area.height);
  for (const node of region) floor[indexOf(node)] = 1;
  const isOpen = (one: Point, other: Point) => areJoined(terrain, one, other);
  return [start, ...((yield* seekPath(area, (node) => floor[indexOf(node)] ?? 0, start, end, isOpen)) ?? [])];
}

/** Drops every place between the ends that can be passed by in a straight line. */
function* pullStraight(terrain: Terrain, places: readonly Point[]): Steps<Point[]> {
  const route: Point[] = [];
  let skipped = 0;
  for (const [index, place] of places.entries()) {
    if ((index + 1) % IN_A_STEP.pulled === 0) yield;
    const [last, next] = [route.at(-1), places[index + 1]];
    if (last && next && ++skipped < LONGEST_LEG && terrain.isClear(last, next)) continue;
    route.push(place);
    skipped = 0;
  }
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
