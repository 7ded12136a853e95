import type { Refusal } from '../commands.ts';
import type { Skill } from '../content/schemas.ts';
import { FACINGS, facingToward, STEP } from '../facing.ts';
import { add, manhattan, scale, type Point } from '../vector.ts';
import { unitAt, type Battle, type Unit } from './battle.ts';
import { floorOf, isFloor, tileAt } from './field.ts';
import { inSight, isShrouded } from './sight.ts';

export const SHROUD_RANGE = 2;

/** The cells that a skill covers when it is aimed at one. */
export function areaOf({ field }: Battle, user: Unit, { shape, range }: Skill, target: Point): Point[] {
  if (shape === 'single') return [target];
  if (shape === 'cross')
    return [target, ...FACINGS.map((way) => add(target, STEP[way]))].filter((it) => isFloor(field, it));
  const step = STEP[facingToward(user.cell, target)];
  const line: Point[] = [];
  for (let length = 1; length <= range[1]; length++) {
    const cell = add(user.cell, scale(step, length));
    if (tileAt(field, cell)?.opaque !== false) break;
    if (length >= range[0]) line.push(cell);
  }
  return line;
}

export function unitsAffected(battle: Battle, user: Unit, skill: Skill, target: Point): Unit[] {
  const units = areaOf(battle, user, skill, target).flatMap((cell) => unitAt(battle, cell) ?? []);
  return units.filter(({ side }) => (side === user.side) === (skill.affects === 'allies'));
}

export function isInRange(user: Unit, { range: [least, most], shape }: Skill, target: Point): boolean {
  const gap = manhattan(user.cell, target);
  return gap >= least && gap <= most && (shape !== 'line' || target.x === user.cell.x || target.y === user.cell.y);
}

/** Why a skill cannot be aimed at a cell, if it cannot. */
export function checkAim(battle: Battle, user: Unit, skill: Skill, target: Point): Refusal | undefined {
  if (!isFloor(battle.field, target) || !isInRange(user, skill, target)) return 'out-of-range';
  if (!inSight(battle.field, user.cell, target)) return 'out-of-sight';
  const unit = unitAt(battle, target);
  const isHidden = unit && unit.side !== user.side && isShrouded(battle, unit);
  if (isHidden && manhattan(user.cell, target) > SHROUD_RANGE) return 'shrouded';
  return unitsAffected(battle, user, skill, target).length === 0 ? 'no-target' : undefined;
}

/** The cells within a skill's range and its user's sight, whoever stands on them. */
export const rangeOf = ({ field }: Battle, user: Unit, skill: Skill): Point[] =>
  floorOf(field).filter((cell) => isInRange(user, skill, cell) && inSight(field, user.cell, cell));

/** The cells at which a skill may be aimed. */
export const targetsOf = (battle: Battle, user: Unit, skill: Skill): Point[] =>
  floorOf(battle.field).filter((cell) => checkAim(battle, user, skill, cell) === undefined);
