import type { Skill } from '../content/schemas.ts';
import { FACINGS, facingToward, STEP } from '../facing.ts';
import { add, scale, type Point } from '../vector.ts';
import type { Battle, Unit } from './battle.ts';
import { tileAt } from './field.ts';
import { propAt } from './props.ts';
import { inSight } from './sight.ts';

export const CROSS = [{ x: 0, y: 0 }, ...FACINGS.map((way) => STEP[way])];
export const SQUARE = [...CROSS, { x: -1, y: -1 }, { x: 1, y: -1 }, { x: -1, y: 1 }, { x: 1, y: 1 }];

/** A ray starts at its user, so only the way in which it is aimed matters. */
export const isRay = ({ shape }: Skill): boolean => shape === 'line' || shape === 'cone';

/** Whether a skill can touch a cell: floor, water, or a brazier. */
export function isOpen(battle: Battle, cell: Point): boolean {
  const tile = tileAt(battle.field, cell);
  return tile !== undefined && (tile.cost > 0 || tile.surface === 'water' || propAt(battle, cell) !== undefined);
}

/** The cells that a skill covers when it is aimed at one, those nearest to where it bursts from first. */
export function areaOf(battle: Battle, user: Pick<Unit, 'cell'>, skill: Skill, target: Point): Point[] {
  if (skill.shape === 'single') return [target];
  const ahead = STEP[facingToward(user.cell, target)];
  const aside = { x: Math.abs(ahead.y), y: Math.abs(ahead.x) };
  const from = isRay(skill) ? user.cell : target;
  const cells: Point[] = [];
  const take = (cell: Point) => isOpen(battle, cell) && inSight(battle.field, from, cell) && cells.push(cell);
  if (isRay(skill)) {
    for (let depth = Math.max(1, skill.range[0]); depth <= skill.range[1]; depth++) {
      const middle = add(from, scale(ahead, depth));
      const spread = skill.shape === 'cone' ? Math.floor(depth / 2) : 0;
      for (let step = -spread; step <= spread; step++) take(add(middle, scale(aside, step)));
    }
  } else if (skill.shape === 'wall') for (const step of [0, -1, 1]) take(add(target, scale(aside, step)));
  else for (const step of skill.shape === 'cross' ? CROSS : SQUARE) take(add(target, step));
  return cells;
}
