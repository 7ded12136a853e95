import { defined } from '../content/content.ts';
import { isTileEffect, type Effect } from '../content/definitions/skills.ts';
import { add, type Point } from '../vector.ts';
import { unitsAffected } from './aim.ts';
import type { Battle, BattleContext, Unit } from './battle.ts';
import { touchGround } from './effects/elements.ts';
import { applyToFighter, retaliate } from './effects/on-fighters.ts';
import { applyToTiles } from './effects/on-tiles.ts';
import { indexOf } from './field.ts';
import { areaOf } from './shapes.ts';
import { passes } from './target-filter.ts';

/** Whether an effect comes once for the skill, and not once for each target. */
const comesOnce = (effect: Effect) => isTileEffect(effect) || effect.self === true;

/** Lands a skill. What comes once does so before the targets are touched if it is listed first, or else after. */
export function resolveSkill(context: BattleContext, user: Unit, id: string, target: Point): void {
  const { battle, tell } = context;
  const skill = defined(battle.skills, id);
  const cells = indexOf(battle.field, target) < 0 ? [] : areaOf(battle, user, skill, target);
  tell({ type: 'skill-used', unit: user.id, skill: id, target, cells, facing: user.facing });
  const units = unitsAffected(battle, user, skill, cells);
  // The furthest are pushed first and the nearest pulled first, so that a row does not collide with itself.
  if (!skill.effects.some(({ kind }) => kind === 'pull')) units.reverse();
  const reached = new Set(units);
  const apply = (effect: Effect, unit: Unit, origin: Point) => {
    if (isTileEffect(effect)) applyToTiles(context, effect, { user, target, cells }, id);
    else if (unit.health > 0 && passes(effect.on, battle, unit, user))
      applyToFighter(context, effect, { user, target: unit, skill: id, origin, reached });
  };

  const firstAimed = skill.effects.findIndex((effect) => !comesOnce(effect));
  for (const effect of skill.effects.slice(0, Math.max(0, firstAimed))) apply(effect, user, target);
  const rest = skill.effects.slice(Math.max(0, firstAimed));
  for (const unit of units) {
    const before = unit.health;
    const origin = skill.shape === 'cross' || skill.shape === 'square' ? target : user.cell;
    for (const effect of rest) if (!comesOnce(effect)) apply(effect, unit, origin);
    if (unit.health < before) retaliate(context, unit, user);
  }
  for (const effect of rest) if (comesOnce(effect)) apply(effect, user, target);
  touchGround(context, skill.element, cells, user.id);
}

/** Where the blow that a unit has announced would land, from where it stands now. */
export function omenCells(battle: Battle, unit: Unit): Point[] {
  if (!unit.omen) return [];
  const target = add(unit.cell, unit.omen.offset);
  return indexOf(battle.field, target) < 0 ? [] : areaOf(battle, unit, defined(battle.skills, unit.omen.skill), target);
}
