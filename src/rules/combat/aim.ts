import type { Refusal } from '../commands.ts';
import { isTileEffect } from '../content/definitions/skills.ts';
import type { Skill } from '../content/schemas.ts';
import { manhattan, type Point } from '../vector.ts';
import { unitAt, unitNamed, type Battle, type Unit } from './battle.ts';
import { changesGround } from './effects/elements.ts';
import { checkTileEffect } from './effects/on-tiles.ts';
import { heightAt } from './field.ts';
import { isShrouded } from './light.ts';
import { areaOf, isOpen, isRay } from './shapes.ts';
import { inSight } from './sight.ts';
import { statusWith } from './statuses.ts';
import { passes } from './target-filter.ts';

export const SHROUD_RANGE = 2;

export function isAffected(battle: Battle, user: Unit, { affects, targets }: Skill, unit: Unit): boolean {
  const isFor = affects === 'everyone' || (unit.side === user.side) === (affects === 'allies');
  return isFor && passes(targets, battle, unit, user);
}

export function unitsAffected(battle: Battle, user: Unit, skill: Skill, cells: readonly Point[]): Unit[] {
  const units: Unit[] = [];
  for (const cell of cells) {
    const unit = unitAt(battle, cell);
    if (unit && isAffected(battle, user, skill, unit)) units.push(unit);
  }
  return units;
}

/** A shot of three tiles or more goes one further from higher ground. */
const gainsFromHeight = (skill: Skill) => skill.range[1] >= 3 && !isRay(skill);

export const longestRange = (skill: Skill): number => skill.range[1] + Number(gainsFromHeight(skill));

export function isInRange({ field }: Battle, from: Point, skill: Skill, target: Point): boolean {
  const gap = manhattan(from, target);
  if (gap < skill.range[0] || gap > longestRange(skill)) return false;
  if (gap > skill.range[1] && heightAt(field, from) <= heightAt(field, target)) return false;
  return !(skill.straight || isRay(skill)) || target.x === from.x || target.y === from.y;
}

/** Why a skill cannot be aimed at a cell, if it cannot. */
export function checkAim(battle: Battle, user: Unit, skill: Skill, target: Point): Refusal | undefined {
  if (!isInRange(battle, user.cell, skill, target) || !isOpen(battle, target)) return 'out-of-range';
  if (!skill.lobbed && !inSight(battle.field, user.cell, target)) return 'out-of-sight';
  const unit = manhattan(user.cell, target) > SHROUD_RANGE ? unitAt(battle, target) : undefined;
  if (unit && unit.side !== user.side && isShrouded(battle, unit)) return 'shrouded';
  const cells = areaOf(battle, user, skill, target);
  const units = unitsAffected(battle, user, skill, cells);
  if (ignoresTaunt(battle, user, units)) return 'taunted';
  let doesSomething = skill.announced || (units.length > 0 && !skill.effects.every(isTileEffect));
  for (const effect of skill.effects) {
    if (!isTileEffect(effect)) continue;
    const refusal = checkTileEffect(battle, effect, { user, target, cells });
    if (refusal === undefined) doesSomething = true;
    else if (refusal !== 'no-target') return refusal;
  }
  return doesSomething || changesGround(battle, skill.element, cells) ? undefined : 'no-target';
}

/** Whoever has taunted a unit, for as long as they stand against it. */
export function taunterOf(battle: Battle, unit: Unit): Unit | undefined {
  const by = statusWith(battle, unit, 'taunted')?.by;
  const taunter = by === undefined ? undefined : unitNamed(battle, by);
  return taunter && taunter.health > 0 && taunter.side !== unit.side ? taunter : undefined;
}

/** One who is taunted strikes at nobody without striking at the taunter too. */
function ignoresTaunt(battle: Battle, user: Unit, units: readonly Unit[]): boolean {
  const taunter = taunterOf(battle, user);
  return taunter !== undefined && units.some(({ side }) => side !== user.side) && !units.includes(taunter);
}

/** The cells within a skill's range and its user's sight, whoever stands on them. Row by row. */
export function rangeOf(battle: Battle, from: Point, skill: Skill): Point[] {
  const most = longestRange(skill);
  const cells: Point[] = [];
  for (let down = -most; down <= most; down++) {
    for (let across = Math.abs(down) - most; across <= most - Math.abs(down); across++) {
      const cell = { x: from.x + across, y: from.y + down };
      if (!isInRange(battle, from, skill, cell) || !isOpen(battle, cell)) continue;
      if (skill.lobbed || inSight(battle.field, from, cell)) cells.push(cell);
    }
  }
  return cells;
}

/** The cells at which a skill may be aimed. */
export const targetsOf = (battle: Battle, user: Unit, skill: Skill): Point[] =>
  rangeOf(battle, user.cell, skill).filter((cell) => checkAim(battle, user, skill, cell) === undefined);
