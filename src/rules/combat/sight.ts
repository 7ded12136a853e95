import { facingToward } from '../facing.ts';
import { distance, lerp, same, type Point } from '../vector.ts';
import { standing, type Battle, type Unit } from './battle.ts';
import { tileAt, type Field } from './field.ts';

/** A line that grazes a corner is tried a hair to either side, and either will do. */
const GRAZES = [1e-6, -1e-6];

/** Whether nothing opaque, and no ground higher than both, lies between two cells. It holds both ways alike. */
export function inSight(field: Field, from: Point, to: Point): boolean {
  const eyeLevel = Math.max(tileAt(field, from)?.height ?? 0, tileAt(field, to)?.height ?? 0);
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  const isClear = (cell: Point) => {
    const tile = tileAt(field, cell);
    return same(cell, from) || same(cell, to) || (tile !== undefined && !tile.opaque && tile.height <= eyeLevel);
  };
  const passes = (one: Point, next: Point) =>
    isClear(next) && !tileAt(field, one)?.screens?.includes(facingToward(one, next));
  // A slanting step goes round its corner on one side or the other, so sight does not leak through a slanting wall.
  const passesBy = (one: Point, corner: Point, next: Point) => passes(one, corner) && passes(corner, next);
  return GRAZES.some((graze) => {
    let last = from;
    for (let step = 1; step <= steps; step++) {
      const { x, y } = lerp(from, to, step / steps);
      const cell = { x: Math.round(x + graze), y: Math.round(y + graze) };
      const isSeen =
        cell.x === last.x || cell.y === last.y
          ? passes(last, cell)
          : passesBy(last, { x: cell.x, y: last.y }, cell) || passesBy(last, { x: last.x, y: cell.y }, cell);
      if (!isSeen) return false;
      last = cell;
    }
    return true;
  });
}

export const isLit = (battle: Battle, cell: Point): boolean =>
  tileAt(battle.field, cell)?.lit === true ||
  standing(battle).some((unit) => unit.light > 0 && distance(unit.cell, cell) <= unit.light);

/** A gloam creature in the dark takes half damage, and can be aimed at only from close by. */
export const isShrouded = (battle: Battle, unit: Unit): boolean => unit.gloam && !isLit(battle, unit.cell);
