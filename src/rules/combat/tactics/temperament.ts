import { defined } from '../../content/content.ts';
import { temperament } from '../../content/definitions/fighters.ts';
import type { Temperament } from '../../content/schemas.ts';
import { own } from '../../own.ts';
import { clamp } from '../../vector.ts';
import type { Battle, Unit } from '../battle.ts';
import { temperedByGoal } from './purpose.ts';
import { does, plainAttackOf, skillsOf } from './repertoire.ts';

/** For those whose definitions name none. */
const GUESSES = {
  fighter: temperament.parse({ spacing: 2 }),
  shooter: temperament.parse({ spacing: 0.7, caution: 3 }),
  healer: temperament.parse({ spacing: 0.5, caution: 8, advance: 1 }),
  ward: temperament.parse({ spacing: 0, caution: 40, advance: 0 }),
};
/** After so many quiet rounds it has no caution left, or two careful sides would never meet. */
const NERVE = 3;
/** What a step towards the fight is then worth, at the least: more than a hill or the dark. */
const RESTLESS = 4;

/** How a unit is minded just now: by its nature, the goal, and how long the battle has gone nowhere. */
export function temperamentOf(battle: Battle, unit: Unit): Temperament {
  const nature = own(battle.temperaments, unit.temperament ?? '') ?? guess(battle, unit);
  const minded = temperedByGoal(battle, unit, nature);
  const canWait = unit.part === 'ward' || (unit.side === 'party' && 'rounds' in battle.goal && battle.goal.rounds);
  if (canWait) return minded;
  // One who would hang back does not, once there is nobody to hang back behind.
  const isAlone = battle.units.every((it) => it === unit || it.side !== unit.side || it.health === 0);
  const impatience = clamp((battle.round - battle.quietSince - 1) / NERVE, isAlone ? 0.5 : 0, 1);
  if (impatience === 0) return minded;
  return {
    ...minded,
    caution: minded.caution * (1 - impatience),
    advance: Math.max(minded.advance, RESTLESS * impatience),
  };
}

/** The range of a unit's plain attack. */
export function rangeOfAttack(battle: Battle, unit: Unit): number {
  const id = plainAttackOf(battle, unit);
  return id === undefined ? 1 : defined(battle.skills, id).range[1];
}

function guess(battle: Battle, unit: Unit): Temperament {
  if (unit.part === 'ward') return GUESSES.ward;
  if (skillsOf(battle, unit).some((skill) => does(skill, 'heal'))) return GUESSES.healer;
  return rangeOfAttack(battle, unit) > 1 ? GUESSES.shooter : GUESSES.fighter;
}
