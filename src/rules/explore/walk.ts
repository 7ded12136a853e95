import type { Entity } from '../entities/entity.ts';
import { facingOf } from '../facing.ts';
import { distance, normalise, scale, subtract, type Point } from '../vector.ts';
import type { Terrain } from '../world/terrain.ts';
import { moveBody } from './move-body.ts';

export const TICKS_PER_SECOND = 60;

/** In standard pixels a tick. A foe is slower than the party, so a fight can be avoided. */
export const SPEED = { party: 1.5, catchingUp: 2.25, chase: 1.15, stroll: 0.45 };

/** One tick's step in a direction. It says whether the walker got anywhere. */
export function walk(terrain: Terrain, walker: Entity, direction: Point, speed: number): boolean {
  const size = speed * terrain.unit;
  const from = walker.position;
  walker.position = moveBody(terrain, from, scale(normalise(direction), size));
  walker.facing = facingOf(direction, walker.facing);
  walker.walking = distance(from, walker.position) > size / 10;
  return walker.walking;
}

/** One tick along the walker's route, which is dropped once it is finished or blocked. */
export function walkRoute(terrain: Terrain, walker: Entity, speed: number): void {
  const route = walker.route ?? [];
  while (route[0] && distance(walker.position, route[0]) < speed * terrain.unit) route.shift();
  const [next] = route;
  const gapBefore = next ? distance(walker.position, next) : 0;
  if (next) walk(terrain, walker, subtract(next, walker.position), speed);
  if (!next || distance(walker.position, next) >= gapBefore) halt(walker);
}

export function halt(walker: Entity): void {
  walker.walking = false;
  delete walker.route;
}
