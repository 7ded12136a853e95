import EasyStar from 'easystarjs';
import { FACINGS, STEP } from '../facing.ts';
import { finish, type Steps } from '../steps.ts';
import { add, subtract, type Point, type Rect } from '../vector.ts';

/** With steps a hair cheaper than its estimate, easystar follows one of many equal paths and does not try them all. */
const TIE_BREAK = 0.999999;
/** How many cells one step may fill in, and how many it may search from. */
const IN_A_STEP = { filled: 4096, searched: 128 };
const SIDES = { down: 'BOTTOM', left: 'LEFT', right: 'RIGHT', up: 'TOP' } as const;

/**
 * The cheapest path by easystar, without its first cell. A cost of 0 blocks, and so does a step that is not open.
 * It goes in four directions, since easystar's diagonal paths are not the shortest.
 */
export const shortestPath = (...query: Parameters<typeof seekPath>): Point[] | undefined => finish(seekPath(...query));

/** The same, in steps. */
export function* seekPath(
  area: Rect,
  costAt: (cell: Point) => number,
  from: Point,
  to: Point,
  isOpen: (from: Point, to: Point) => boolean = () => true,
): Steps<Point[] | undefined> {
  const costs = new Set<number>();
  const grid: number[][] = [];
  for (let y = 0, filled = 0; y < area.height; y++) {
    const row: number[] = [];
    for (let x = 0; x < area.width; x++) {
      const cost = costAt({ x: area.x + x, y: area.y + y });
      if (cost > 0) costs.add(cost);
      row.push(cost);
      if (++filled % IN_A_STEP.filled === 0) yield;
    }
    grid.push(row);
  }
  const finder = new EasyStar.js();
  finder.enableSync();
  // With any more, a synchronous search runs to its end.
  finder.setIterationsPerCalculation(1);
  finder.setGrid(grid);
  finder.setAcceptableTiles([...costs]);
  for (const cost of costs) finder.setTileCost(cost, cost * TIE_BREAK);
  const [start, end] = [subtract(from, area), subtract(to, area)];
  // Shut steps are rare and dear to look for, so only those that a path tries to take are ruled out.
  for (;;) {
    const path = (yield* search(finder, start, end))?.map((cell) => add(cell, area));
    const shut = path?.filter((cell, index) => !isOpen(path[index - 1] ?? from, cell)) ?? [];
    if (shut.length === 0) return path;
    for (const cell of shut) {
      const sides = FACINGS.filter((way) => isOpen(add(cell, STEP[way]), cell)).map((way) => SIDES[way]);
      finder.setDirectionalCondition(cell.x - area.x, cell.y - area.y, sides);
    }
  }
}

function* search(finder: EasyStar.js, start: Point, end: Point): Steps<Point[] | undefined> {
  const outcome: { isKnown?: true; path?: Point[] } = {};
  finder.findPath(start.x, start.y, end.x, end.y, (found: Point[] | null) => {
    Object.assign(outcome, { isKnown: true, path: found?.slice(1) });
  });
  for (let searched = 1; !outcome.isKnown; searched++) {
    finder.calculate();
    if (searched % IN_A_STEP.searched === 0) yield;
  }
  return outcome.path;
}
