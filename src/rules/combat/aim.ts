import type { Refusal } from '../commands.ts';
import type { Skill } from '../content/schemas.ts';
import { FACINGS, facingToward, STEP } from '../facing.ts';
import { add, manhattan, scale, type Point } from '../vector.ts';
import { standing, unitAt, type Battle, type Unit } from './battle.ts';
import { isFloor, tileAt } from './field.ts';
import { inSight, isShrouded } from './sight.ts';

export const SHROUD_RANGE = 2;

/** The cells that a skill covers when it is aimed at one. */
export function areaOf({ field }: Battle, user: Unit, { shape, range }: Skill, target: Point): Point[] {
  if (shape === 'single') return [target];
  if (shape === 'cross') {
    const cross = [target, ...FACINGS.map((way) => add(target, STEP[way]))];
    return cross.filter((cell) => isFloor(field, cell) && inSight(field, target, cell));
  }
  const step = STEP[facingToward(user.cell, target, user.facing)];
  const line: Point[] = [];
  for (let length = 1; length <= range[1]; length++) {
    const cell = add(user.cell, scale(step, length));
    if (tileAt(field, cell)?.opaque !== false) break;
    if (length >= range[0] && inSight(field, user.cell, cell)) line.push(cell);
  }
  return line;
}

const isAffectedBy = ({ side }: Unit, user: Unit, { affects }: Skill) =>
  (side === user.side) === (affects === 'allies');

export function unitsAffected(battle: Battle, user: Unit, skill: Skill, target: Point): Unit[] {
  const units = areaOf(battle, user, skill, target).flatMap((cell) => unitAt(battle, cell) ?? []);
  return units.filter((unit) => isAffectedBy(unit, user, skill));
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

/** Row by row. */
function floorInRange({ field }: Battle, user: Unit, skill: Skill): Point[] {
  const most = skill.range[1];
  const cells: Point[] = [];
  for (let down = -most; down <= most; down++) {
    for (let across = Math.abs(down) - most; across <= most - Math.abs(down); across++) {
      const cell = { x: user.cell.x + across, y: user.cell.y + down };
      if (isInRange(user, skill, cell) && isFloor(field, cell)) cells.push(cell);
    }
  }
  return cells;
}

/** The cells within a skill's range and its user's sight, whoever stands on them. */
export const rangeOf = (battle: Battle, user: Unit, skill: Skill): Point[] =>
  floorInRange(battle, user, skill).filter((cell) => inSight(battle.field, user.cell, cell));

/** The cells at which a skill may be aimed. */
export function targetsOf(battle: Battle, user: Unit, skill: Skill): Point[] {
  const marks = standing(battle).filter((unit) => isAffectedBy(unit, user, skill));
  // Sight is dear, so it is not tried for a cell that could cover nobody.
  const mayCover = (cell: Point, mark: Unit) =>
    skill.shape === 'line'
      ? mark.cell.x === user.cell.x || mark.cell.y === user.cell.y
      : manhattan(cell, mark.cell) <= (skill.shape === 'cross' ? 1 : 0);
  return floorInRange(battle, user, skill).filter(
    (cell) => marks.some((mark) => mayCover(cell, mark)) && checkAim(battle, user, skill, cell) === undefined,
  );
}
