import { defined } from '../../content/content.ts';
import type { Effect } from '../../content/definitions/skills.ts';
import type { Skill } from '../../content/schemas.ts';
import { cooldownOf } from '../actions.ts';
import type { Battle, Unit } from '../battle.ts';
import { hasStatus } from '../statuses.ts';

export const does = ({ effects }: Skill, ...kinds: Effect['kind'][]): boolean =>
  effects.some(({ kind }) => kinds.includes(kind));

/** Whether a skill would lift one of a unit's statuses by name. */
export const strips = ({ effects }: Skill, unit: Unit): boolean =>
  effects.some((it) => it.kind === 'cleanse' && it.status !== undefined && hasStatus(unit, it.status));

export const skillsOf = (battle: Battle, { skills }: Unit): Skill[] => skills.map((id) => defined(battle.skills, id));

/** The first of its skills that can be turned on opponents. */
export const plainAttackOf = (battle: Battle, { skills }: Unit): string | undefined =>
  skills.find((id) => defined(battle.skills, id).affects !== 'allies');

/** The skills that a unit could land on an opponent in its next turn. */
export const attacksOf = (battle: Battle, unit: Unit): { id: string; skill: Skill }[] =>
  unit.skills
    .map((id) => ({ id, skill: defined(battle.skills, id) }))
    .filter(({ id, skill }) => skill.affects !== 'allies' && !skill.announced && cooldownOf(unit, id) <= 1);
