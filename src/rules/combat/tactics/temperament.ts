import { defined } from '../../content/content.ts';
import { temperament } from '../../content/definitions/fighters.ts';
import type { Skill, Temperament } from '../../content/schemas.ts';
import { own } from '../../own.ts';
import type { Battle, Unit } from '../battle.ts';

/** For those whose definitions name none. */
const GUESSES = {
  fighter: temperament.parse({ spacing: 2 }),
  shooter: temperament.parse({ spacing: 0.7, caution: 3 }),
  healer: temperament.parse({ spacing: 0.5, caution: 8, advance: 1 }),
  ward: temperament.parse({ spacing: 0, caution: 20, advance: 0 }),
};

/** The first of its skills that can be turned on opponents. */
export const plainAttackOf = (battle: Battle, { skills }: Unit): Skill | undefined =>
  skills.map((id) => defined(battle.skills, id)).find(({ affects }) => affects !== 'allies');

export function temperamentOf(battle: Battle, unit: Unit): Temperament {
  const named = own(battle.temperaments, unit.temperament ?? '');
  if (named) return named;
  if (unit.part === 'ward') return GUESSES.ward;
  const heals = (id: string) => defined(battle.skills, id).effects.some(({ kind }) => kind === 'heal');
  if (unit.skills.some(heals)) return GUESSES.healer;
  return (plainAttackOf(battle, unit)?.range[1] ?? 1) > 1 ? GUESSES.shooter : GUESSES.fighter;
}
