import { add, type Point } from '../vector.ts';
import type { Battle, Unit } from './battle.ts';
import { ABOUT, hasFire, isAflame, tileAt } from './field.ts';
import { definitionOf, hasTrait } from './statuses.ts';

/** In tiles: burning ground lights the eight cells about it. */
export const FIRELIGHT = 1.5;

const isWithin = (one: Point, other: Point, radius: number) =>
  (one.x - other.x) * (one.x - other.x) + (one.y - other.y) * (one.y - other.y) <= radius * radius;

/** The radius that a unit lights, by its lantern or by a status. */
export function glowOf(battle: Battle, unit: Unit): number {
  if (unit.health === 0) return 0;
  let radius = unit.doused ? 0 : unit.light;
  for (const status of unit.statuses) radius = Math.max(radius, definitionOf(battle, status).light);
  return radius;
}

export function isLit(battle: Battle, cell: Point): boolean {
  if (tileAt(battle.field, cell)?.lit) return true;
  for (const unit of battle.units) {
    const radius = glowOf(battle, unit);
    if (radius > 0 && isWithin(unit.cell, cell, radius)) return true;
  }
  for (const prop of battle.props)
    if (prop.kind !== 'trap' && prop.lit && isWithin(prop.cell, cell, prop.radius)) return true;
  return hasFire(battle) && ABOUT.some((step) => isAflame(battle, add(cell, step)));
}

/** A gloam creature in the dark takes half damage, and can be aimed at only from close by. */
export const isShrouded = (battle: Battle, unit: Unit): boolean =>
  unit.gloam && !isLit(battle, unit.cell) && !hasTrait(battle, unit, 'exposed');
