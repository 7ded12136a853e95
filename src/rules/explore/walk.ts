import type { Placed } from '../entities/entity.ts';
import { facingOf } from '../facing.ts';
import { distance, normalise, scale, subtract, type Point } from '../vector.ts';
import type { Terrain } from '../world/terrain.ts';
import { moveBody } from './move-body.ts';

export const TICKS_PER_SECOND = 60;

/** In standard pixels a tick. A foe is slower than the party, so a fight can be avoided. */
export const SPEED = { party: 1.5, catchingUp: 2.25, chase: 1.15, stroll: 0.45 };

/** One tick's step in a direction. It says whether the walker got anywhere. */
export function walk(terrain: Terrain, walker: Placed, direction: Point, speed: number): boolean {
  const size = speed * terrain.unit;
  const from = walker.position;
  walker.position = moveBody(terrain, from, scale(normalise(direction), size));
  walker.facing = facingOf(direction, walker.facing);
  walker.walking = distance(from, walker.position) > size / 10;
  return walker.walking;
}

/** One tick along the walker's route, which is dropped once it is finished or blocked. */
export function walkRoute(terrain: Terrain, walker: Placed, speed: number): void {
  const route = walker.route ?? [];
  let left = speed * terrain.unit;
  // A route is pulled tight round corners, so each of its places is trodden on, and not just passed near.
  while (route[0] && distance(walker.position, route[0]) <= left && terrain.isClear(walker.position, route[0])) {
    left -= distance(walker.position, route[0]);
    walker.position = route[0];
    route.shift();
  }
  const [next] = route;
  if (!next) return halt(walker);
  const gapBefore = distance(walker.position, next);
  walk(terrain, walker, subtract(next, walker.position), left / terrain.unit);
  const isBlocked = left === speed * terrain.unit && gapBefore - distance(walker.position, next) < left / 10;
  if (isBlocked) halt(walker);
  else walker.walking = true;
}

/** Someone whose routine has sent them somewhere carries on afterwards. */
export function pause(walker: Placed): void {
  if (walker.routine) walker.walking = false;
  else halt(walker);
}

export function halt(walker: Placed): void {
  walker.walking = false;
  delete walker.route;
}
