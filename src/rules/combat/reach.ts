import { FACINGS, STEP } from '../facing.ts';
import { add, type Point } from '../vector.ts';
import { unitAt, type Battle, type Unit } from './battle.ts';
import { indexOf, stepCost, type Field } from './field.ts';

/** A cell, and the cheapest way to it. */
export interface Reach {
  cell: Point;
  cost: number;
  from?: Reach;
}

/** Every cell within a budget of true path cost, the cheapest first, beginning with the start itself. */
export const spread = (field: Field, start: Point, budget: number, isBarred?: (cell: Point) => boolean): Reach[] =>
  spreadFrom(field, [start], budget, isBarred);

/** As `spread`, from whichever of several starts is the cheapest. */
export function spreadFrom(
  field: Field,
  starts: readonly Point[],
  budget: number,
  isBarred?: (cell: Point) => boolean,
): Reach[] {
  const found = new Map<number, Reach>();
  // Costs are small whole numbers, so a list for each does the work of a priority queue.
  const byCost: (Reach[] | undefined)[] = [starts.map((cell) => ({ cell, cost: 0 }))];
  for (const reaches of byCost) {
    for (const reach of reaches ?? []) {
      if (found.has(indexOf(field, reach.cell))) continue;
      found.set(indexOf(field, reach.cell), reach);
      for (const way of FACINGS) {
        const step = stepCost(field, reach.cell, way);
        const next = { cell: add(reach.cell, STEP[way]), cost: reach.cost + step, from: reach };
        if (step === 0 || next.cost > budget || found.has(indexOf(field, next.cell))) continue;
        if (!isBarred?.(next.cell)) (byCost[next.cost] ??= []).push(next);
      }
    }
  }
  return [...found.values()];
}

/** Where a unit can end a move, its own cell first. It passes through allies, and not through opponents. */
export function reachable(battle: Battle, unit: Unit): Reach[] {
  const isOpposed = (cell: Point) => (unitAt(battle, cell)?.side ?? unit.side) !== unit.side;
  return spread(battle.field, unit.cell, unit.stats.move, isOpposed).filter(
    ({ cell }) => (unitAt(battle, cell) ?? unit) === unit,
  );
}

/** The cells stepped on, without the start. */
export const pathOf = ({ cell, from }: Reach): Point[] => (from ? [...pathOf(from), cell] : []);
