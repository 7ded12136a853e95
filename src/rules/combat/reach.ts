import { FACINGS, STEP } from '../facing.ts';
import { add, type Point } from '../vector.ts';
import { unitAt, type Battle, type Unit } from './battle.ts';
import { cellsIn, costAt, hasFire, indexOf, isAflame, layOf, stepCost, type Field, type Lay } from './field.ts';
import { trapFor } from './props.ts';
import { statOf } from './statuses.ts';

/** A cell, and the cheapest way to it. */
export interface Reach {
  cell: Point;
  cost: number;
  from?: Reach;
}

export interface Bounds {
  /** Nobody enters these. */
  isBarred?: (cell: Point) => boolean;
  /** Whoever enters these goes no further. */
  isLast?: (cell: Point) => boolean;
}

/** A cell, and those that no wall or cliff parts it from. */
interface Junction {
  cell: Point;
  index: number;
  next: Junction[];
}

/** Walls and cliffs never change, and the AI searches the same field thousands of times. */
const networks = new WeakMap<Field, Junction[]>();

function networkOf(field: Field): Junction[] {
  const known = networks.get(field);
  if (known) return known;
  const frozen = layOf(field, () => 'ice');
  const network = cellsIn(field.area).map((cell, index): Junction => ({ cell, index, next: [] }));
  for (const { cell, next } of network) {
    for (const way of FACINGS) {
      const to = add(cell, STEP[way]);
      const beyond = stepCost(frozen, cell, way, to) > 0 && network[indexOf(field, to)];
      if (beyond) next.push(beyond);
    }
  }
  networks.set(field, network);
  return network;
}

/** Every cell within a budget of true path cost from the nearest start, the cheapest first, the starts included. */
export function spread(lay: Lay, starts: readonly Point[], budget: number, { isBarred, isLast }: Bounds = {}): Reach[] {
  const found: Reach[] = [];
  const network = networkOf(lay.field);
  const seen = new Uint8Array(network.length);
  for (const cell of starts) seen[indexOf(lay.field, cell)] = 1;
  // Costs are small whole numbers, so a list for each does the work of a priority queue.
  const byCost: (Reach[] | undefined)[] = [starts.map((cell) => ({ cell, cost: 0, from: undefined }))];
  for (const reaches of byCost) {
    for (const reach of reaches ?? []) {
      found.push(reach);
      if (reach.cost >= budget || (reach.from && isLast?.(reach.cell))) continue;
      for (const { cell, index } of network[indexOf(lay.field, reach.cell)]?.next ?? []) {
        // A cell costs the same from every side, so the first way into it is the cheapest.
        if (seen[index]) continue;
        seen[index] = 1;
        const cost = reach.cost + costAt(lay, cell);
        if (cost === reach.cost || cost > budget || isBarred?.(cell)) continue;

        (byCost[cost] ??= []).push({ cell, cost, from: reach });
      }
    }
  }
  return found;
}

/**
 * Where a unit can end a move, its own cell first. It passes through allies, and not through opponents or their
 * traps. It goes round fire wherever its move is long enough for that.
 */
export function reachable(battle: Battle, unit: Unit): Reach[] {
  const isBarred = (cell: Point) => (unitAt(battle, cell)?.side ?? unit.side) !== unit.side;
  const isTrapped = (cell: Point) => trapFor(battle, unit, cell) !== undefined;
  const search = (isLast: Bounds['isLast']) =>
    spread(battle, [unit.cell], statOf(battle, unit, 'move'), { isBarred, isLast }).filter(
      ({ cell }) => (unitAt(battle, cell) ?? unit) === unit,
    );
  const direct = search(isTrapped);
  if (!hasFire(battle)) return direct;
  const safe = search((cell) => isTrapped(cell) || isAflame(battle, cell));
  const isSafe = new Set(safe.map(({ cell }) => indexOf(battle.field, cell)));
  return [...safe, ...direct.filter(({ cell }) => !isSafe.has(indexOf(battle.field, cell)))];
}

/** The cells stepped on, without the start. */
export const pathOf = ({ cell, from }: Reach): Point[] => (from ? [...pathOf(from), cell] : []);
