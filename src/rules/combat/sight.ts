import { facingToward, STEP, type Facing } from '../facing.ts';
import { add, lerp, manhattan, same, type Point } from '../vector.ts';
import { heightAt, indexOf, isWalled, tileAt, type Field } from './field.ts';

/** A line that grazes a corner is tried a hair to either side, and either will do. */
const GRAZES = [1e-6, -1e-6];

/** A field never changes, and the AI asks about the same pairs of cells again and again. */
const remembered = new WeakMap<Field, Map<number, boolean>>();

/** Whether nothing opaque, and no ground higher than both, lies between two cells. It holds both ways alike. */
export function inSight(field: Field, from: Point, to: Point): boolean {
  const [one, other] = [indexOf(field, from), indexOf(field, to)];
  if (one < 0 || other < 0) return false;
  let known = remembered.get(field);
  if (!known) remembered.set(field, (known = new Map<number, boolean>()));
  const pair = Math.min(one, other) * field.tiles.length + Math.max(one, other);
  let isSeen = known.get(pair);
  if (isSeen === undefined) known.set(pair, (isSeen = trace(field, from, to)));
  return isSeen;
}

function trace(field: Field, from: Point, to: Point): boolean {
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

/** Whether something that blocks the way stands beside a cell, on one side. Water is no cover. */
export function isCoveredOn(field: Field, cell: Point, way: Facing): boolean {
  const beside = tileAt(field, add(cell, STEP[way]));
  return isWalled(field, cell, way) || (beside?.cost === 0 && beside.surface !== 'water');
}

/** Whether a shot from one cell is hindered by what stands beside another. From higher up, it goes over. */
export function hasCover(field: Field, from: Point, cell: Point): boolean {
  if (manhattan(from, cell) < 2 || heightAt(field, from) > heightAt(field, cell)) return false;
  const [across, down] = [from.x - cell.x, from.y - cell.y];
  return (
    (Math.abs(across) >= Math.abs(down) && isCoveredOn(field, cell, across < 0 ? 'left' : 'right')) ||
    (Math.abs(down) >= Math.abs(across) && isCoveredOn(field, cell, down < 0 ? 'up' : 'down'))
  );
}
