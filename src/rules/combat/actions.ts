import type { Refusal } from '../commands.ts';
import { own } from '../own.ts';
import { manhattan } from '../vector.ts';
import { activeUnit, isHero, opponentsOf, standing, type Battle, type Unit } from './battle.ts';

/** What any hero can do with light. They are skills like any other, whose ids no definition can have. */
export const COMMON_SKILLS = { kindle: '@kindle', setLantern: '@set-lantern' };

export const supplyIdOf = (item: string): string => `@item:${item}`;

/** How many more of a unit's turns must begin before it can use a skill. */
export const cooldownOf = ({ cooldowns }: Unit, skill: string): number => own(cooldowns, skill) ?? 0;

/** A unit's own skills, and for a hero whatever the field and the bag add to them. */
export function actionsOf(battle: Battle, unit: Unit): readonly string[] {
  if (!isHero(unit)) return unit.skills;
  const isCold = battle.props.some((it) => it.kind !== 'trap' && !it.lit) || standing(battle).some((it) => it.doused);
  const isDark = battle.field.tiles.some(({ lit }) => !lit);
  return [
    ...unit.skills,
    ...(isCold ? [COMMON_SKILLS.kindle] : []),
    ...(unit.light > 0 && isDark ? [COMMON_SKILLS.setLantern] : []),
    ...Object.keys(battle.supplies).filter((id) => battle.supplies[id] !== 0),
  ];
}

/** Those that the active unit could use now. */
export function readySkills(battle: Battle): string[] {
  const unit = activeUnit(battle);
  return battle.turn.acted ? [] : actionsOf(battle, unit).filter((id) => cooldownOf(unit, id) === 0);
}

/** The party flees together, in place of a hero's action, once nobody has a foe beside them. */
export function checkFlight(battle: Battle): Refusal | undefined {
  const unit = activeUnit(battle);
  if (!isHero(unit) || battle.placing || battle.outcome) return 'not-now';
  if (battle.inescapable) return 'inescapable';
  if (battle.turn.acted) return 'already-acted';
  const foes = opponentsOf(battle, unit);
  const isHeld = (hero: Unit) => isHero(hero) && foes.some(({ cell }) => manhattan(cell, hero.cell) === 1);
  return standing(battle).some(isHeld) ? 'engaged' : undefined;
}
