import { FACINGS, STEP } from '../../facing.ts';
import { add, type Point } from '../../vector.ts';
import { standing, type Battle, type Unit } from '../battle.ts';
import { costAt, indexOf, isFloor } from '../field.ts';
import { spread } from '../reach.ts';

/** The cost of the walk from a cell, if there is one. */
export type Walks = (cell: Point) => number | undefined;

/** How far one unit has to walk to get to places, however many turns that takes. */
export class Ways {
  /** By cell: who else stands there, or whose trap lies there. */
  private readonly holders: ('friend' | 'opponent' | undefined)[];

  constructor(
    private readonly battle: Battle,
    private readonly unit: Unit,
  ) {
    const { field, props } = battle;
    this.holders = field.tiles.map(() => undefined);
    for (const it of props)
      if (it.kind === 'trap' && it.side !== unit.side) this.holders[indexOf(field, it.cell)] = 'opponent';
    for (const { id, side, cell } of standing(battle))
      if (id !== unit.id) this.holders[indexOf(field, cell)] = side === unit.side ? 'friend' : 'opponent';
  }

  static beside(cell: Point): Point[] {
    return FACINGS.map((way) => add(cell, STEP[way]));
  }

  /** To the nearest that is free, round opponents and their traps. */
  to(ends: readonly Point[]): Walks {
    const holderOf = (cell: Point) => this.holders[indexOf(this.battle.field, cell)];
    const free = ends.filter((cell) => isFloor(this.battle, cell) && !holderOf(cell) && !this.isTooRough(cell));
    return this.measure(free, (cell) => this.isTooRough(cell) || holderOf(cell) === 'opponent');
  }

  /** As if nobody were in the way. */
  past(ends: readonly Point[]): Walks {
    return this.measure(ends, (cell) => this.isTooRough(cell));
  }

  private isTooRough(cell: Point): boolean {
    return costAt(this.battle, cell) > this.unit.stats.move;
  }

  private measure(ends: readonly Point[], isBarred: (cell: Point) => boolean): Walks {
    if (ends.length === 0) return () => undefined;
    const { field } = this.battle;
    const costs = field.tiles.map((): number | undefined => undefined);
    const starts = new Map(ends.map((cell) => [indexOf(field, cell), cell]));
    for (const { cell, cost } of spread(this.battle, [...starts.values()], Infinity, { isBarred }))
      costs[indexOf(field, cell)] = cost;
    return (cell) => costs[indexOf(field, cell)];
  }
}
