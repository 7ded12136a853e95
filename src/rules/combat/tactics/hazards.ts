import { defined } from '../../content/content.ts';
import { same, type Point } from '../../vector.ts';
import { isAffected } from '../aim.ts';
import { standing, type Battle, type Unit } from '../battle.ts';
import { damageOf, powerOf } from '../damage.ts';
import { fuelBesideFire } from '../effects/elements.ts';
import { isAflame, surfaceAt } from '../field.ts';
import { trapFor } from '../props.ts';
import { omenCells } from '../resolve-skill.ts';
import { hasTrait, isWet, statOf } from '../statuses.ts';

/** In points of health. */
const DREAD = { fire: 7, trap: 9, catching: 2.5, oil: 1.5, water: 0.4 };

export interface Hazards {
  /** What the ground of a cell would cost a unit. */
  ofGround(unit: Unit, cell: Point): number;
  /** What announced blows would take from a unit that stayed on a cell. */
  ofOmens(unit: Unit, cell: Point): number;
}

export function hazardsOf(battle: Battle): Hazards {
  let catching: Point[] | undefined;
  const omens = battle.units.flatMap((user) =>
    user.omen ? { user, skill: user.omen.skill, cells: omenCells(battle, user) } : [],
  );
  return {
    ofGround(unit, cell) {
      if (trapFor(battle, unit, cell)) return DREAD.trap;
      const surface = surfaceAt(battle, cell);
      if (surface === 'bare' || isWet(battle, unit)) return 0;
      if (surface === 'water') return DREAD.water;
      if (isAflame(battle, cell)) return DREAD.fire;
      const isCatching = (catching ??= fuelBesideFire(battle)).some((it) => same(it, cell));
      return (isCatching ? DREAD.catching : 0) + (surface === 'oil' ? DREAD.oil : 0);
    },
    ofOmens(target, cell) {
      let harm = 0;
      for (const { user, skill, cells } of omens) {
        const definition = defined(battle.skills, skill);
        if (user.id === target.id || !cells.some((it) => same(it, cell))) continue;
        const hurts = definition.effects.some((it) => it.kind === 'damage' && !(it.on && user.side === target.side));
        if (!hurts || !isAffected(battle, user, definition, target)) continue;
        harm += Math.min(target.health, damageOf(battle, { user, target, skill, power: powerOf(definition) }).amount);
      }
      return harm;
    },
  };
}

/** Whether a unit will have no chance to step out from under any announced blow. */
export function isPinned(battle: Battle, unit: Unit): boolean {
  return statOf(battle, unit, 'move') === 0 || hasTrait(battle, unit, 'stunned');
}

export const lightsBurning = (battle: Battle): number =>
  battle.props.filter((it) => it.kind !== 'trap' && it.lit).length +
  standing(battle).filter(({ light, doused }) => light > 0 && !doused).length;
