import { defined } from '../content/content.ts';
import type { Point } from '../vector.ts';
import { cooldownOf } from './actions.ts';
import { rangeOf } from './aim.ts';
import type { Battle, Unit } from './battle.ts';
import { floorOf, indexOf } from './field.ts';
import { reachable } from './reach.ts';
import { areaOf } from './shapes.ts';
import { hasTrait } from './statuses.ts';

/** The floor that some units could strike on their next turns, from wherever they can walk to as things stand. */
export function threatenedBy(battle: Battle, units: readonly Unit[]): Point[] {
  const struck = new Set<number>();
  for (const unit of units.filter((it) => !hasTrait(battle, it, 'stunned'))) {
    const skills = unit.skills
      .filter((id) => cooldownOf(unit, id) <= 1)
      .map((id) => defined(battle.skills, id))
      .filter(({ affects, announced, effects }) => affects !== 'allies' && !announced && effects.some(isBlow));
    for (const { cell } of reachable(battle, unit)) {
      for (const skill of skills) {
        const covered = rangeOf(battle, cell, skill).flatMap((target) => areaOf(battle, { cell }, skill, target));
        for (const hit of covered) struck.add(indexOf(battle.field, hit));
      }
    }
  }
  return floorOf(battle).filter((cell) => struck.has(indexOf(battle.field, cell)));
}

const isBlow = ({ kind }: { kind: string }) => ['damage', 'push', 'pull', 'status'].includes(kind);
