import { defined } from '../../content/content.ts';
import type { Effect } from '../../content/definitions/skills.ts';
import type { Skill } from '../../content/schemas.ts';
import { cooldownOf } from '../actions.ts';
import type { Battle, Unit } from '../battle.ts';

export const does = ({ effects }: Skill, ...kinds: Effect['kind'][]): boolean =>
  effects.some(({ kind }) => kinds.includes(kind));

export const skillsOf = (battle: Battle, { skills }: Unit): Skill[] => skills.map((id) => defined(battle.skills, id));

/** The first of its skills that can be turned on opponents. */
export const plainAttackOf = (battle: Battle, { skills }: Unit): string | undefined =>
  skills.find((id) => defined(battle.skills, id).affects !== 'allies');

/** The skills that a unit could land on an opponent in its next turn. */
export const attacksOf = (battle: Battle, unit: Unit): { id: string; skill: Skill }[] =>
  unit.skills
    .map((id) => ({ id, skill: defined(battle.skills, id) }))
    .filter(({ id, skill }) => skill.affects !== 'allies' && !skill.announced && cooldownOf(unit, id) <= 1);
