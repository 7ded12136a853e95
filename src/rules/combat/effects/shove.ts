import { STEP, type Facing } from '../../facing.ts';
import { add, same, type Point } from '../../vector.ts';
import type { Shift } from '../battle-messages.ts';
import { unitAt, type BattleContext, type Unit } from '../battle.ts';
import { CLIFF, heightAt, isDeepWater, isFloor, isWalled, surfaceAt } from '../field.ts';
import { giveStatus, hasTrait } from '../statuses.ts';
import { hurt } from './health.ts';
import { isEventful, LINGERS, tread } from './tread.ts';

const DAMAGE = { collision: 3, water: 6, eachLevel: 2 };

export interface Shove {
  by: Unit;
  how: 'push' | 'pull';
  way: Facing;
  tiles: number;
  /** It is brought no further than this, and not hard against whoever stands there. */
  until?: Point;
}

/** Drives a unit along a row or column: over ledges, through fire, across ice, and into whatever stops it. */
export function shove(context: BattleContext, unit: Unit, { by, how, way, tiles, until }: Shove): void {
  const { battle, tell } = context;
  if (unit !== by && hasTrait(battle, unit, 'steadfast')) return tell({ type: 'held-firm', unit: unit.id });
  let from = unit.cell;
  const tellSoFar = () => {
    if (!same(from, unit.cell)) tell({ type: 'shifted', unit: unit.id, how, from, to: unit.cell });
    from = unit.cell;
  };
  const isThere = (cell: Point) => until !== undefined && (STEP[way].x === 0 ? cell.y === until.y : cell.x === until.x);
  for (let left = tiles; (left > 0 || surfaceAt(battle, unit.cell) === 'ice') && !isThere(unit.cell); left--) {
    const next = add(unit.cell, STEP[way]);
    const drop = heightAt(battle.field, unit.cell) - heightAt(battle.field, next);
    const isShut = isWalled(battle.field, unit.cell, way) || drop <= -CLIFF;
    const other = isShut ? undefined : unitAt(battle, next);
    if (isShut || other || !isFloor(battle, next)) {
      tellSoFar();
      // Nobody hurts themselves by stepping back, or is hurt by being drawn up to whoever drew them.
      if (unit === by || (other && until && same(next, until))) return;
      return !isShut && isDeepWater(battle, next) ? plunge(context, unit, by) : collide(context, unit, by, other);
    }
    unit.cell = next;
    if (drop < CLIFF && !isEventful(context, unit)) continue;
    tellSoFar();
    if (drop >= CLIFF) hurt(context, unit, { by: by.id, amount: drop * DAMAGE.eachLevel, cause: 'fall' });
    if (tread(context, unit, by.id)) return;
  }
  tellSoFar();
}

/** It goes under, and scrambles back onto the bank. */
function plunge(context: BattleContext, unit: Unit, { id: by }: Unit): void {
  hurt(context, unit, { by, amount: DAMAGE.water, cause: 'water' });
  giveStatus(context, unit, { id: 'wet', turns: LINGERS, by });
}

function collide(context: BattleContext, unit: Unit, { id: by }: Unit, other?: Unit): void {
  context.tell({ type: 'collided', unit: unit.id, other: other?.id });
  for (const hit of other ? [unit, other] : [unit])
    hurt(context, hit, { by, amount: DAMAGE.collision, cause: 'collision' });
}

/** Sets units down elsewhere, all at once, without their touching the ground between. */
export function relocate(context: BattleContext, how: Shift, by: Unit, ...moves: [Unit, Point][]): void {
  for (const [unit, to] of moves) {
    context.tell({ type: 'shifted', unit: unit.id, how, from: unit.cell, to });
    unit.cell = to;
  }
  for (const [unit] of moves) tread(context, unit, by.id);
}
