import type { With } from '../entities/entity.ts';
import { roll, type HasRandom } from '../random.ts';
import { add, distance, scale } from '../vector.ts';
import type { Terrain } from '../world/terrain.ts';
import { findRoute } from './find-route.ts';
import { SPEED, TICKS_PER_SECOND, walkRoute } from './walk.ts';

/** Strolls to a place near home, rests, and picks another. */
export function roam(terrain: Terrain, walker: With<'roamer'>, chance: HasRandom): void {
  const { roamer, position } = walker;
  if (walker.route) return walkRoute(terrain, walker, SPEED.stroll);
  if (roamer.restTicks-- > 0) return;
  roamer.restTicks = roll(chance, TICKS_PER_SECOND, 3 * TICKS_PER_SECOND);
  const offset = { x: roll(chance, -70, 70), y: roll(chance, -70, 70) };
  const goal = add(roamer.home, scale(offset, roamer.range / 100));
  if (roamer.range === 0 && distance(position, goal) < terrain.tile / 4) return;
  if (terrain.isClear(position, goal)) walker.route = [goal];
  else if (distance(position, roamer.home) > roamer.range) walker.route = findRoute(terrain, position, roamer.home);
}
