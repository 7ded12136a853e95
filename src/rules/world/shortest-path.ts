import EasyStar from 'easystarjs';
import { FACINGS, STEP } from '../facing.ts';
import { add, subtract, type Point, type Rect } from '../vector.ts';

/** With steps a hair cheaper than its estimate, easystar follows one of many equal paths and does not try them all. */
const TIE_BREAK = 0.999999;
const SIDES = { down: 'BOTTOM', left: 'LEFT', right: 'RIGHT', up: 'TOP' } as const;

/**
 * The cheapest path by easystar, without its first cell. A cost of 0 blocks, and so does a step that is not open.
 * It goes in four directions, since easystar's diagonal paths are not the shortest.
 */
export function shortestPath(
  area: Rect,
  costAt: (cell: Point) => number,
  from: Point,
  to: Point,
  isOpen: (from: Point, to: Point) => boolean = () => true,
): Point[] | undefined {
  const costs = new Set<number>();
  const grid = Array.from({ length: area.height }, (_, y) =>
    Array.from({ length: area.width }, (_, x) => {
      const cost = costAt({ x: area.x + x, y: area.y + y });
      if (cost > 0) costs.add(cost);
      return cost;
    }),
  );
  const finder = new EasyStar.js();
  finder.enableSync();
  finder.setGrid(grid);
  finder.setAcceptableTiles([...costs]);
  for (const cost of costs) finder.setTileCost(cost, cost * TIE_BREAK);
  const [start, end] = [subtract(from, area), subtract(to, area)];
  // Shut steps are rare and dear to look for, so only those that a path tries to take are ruled out.
  for (;;) {
    const path = search(finder, start, end)?.map((cell) => add(cell, area));
    const shut = path?.filter((cell, index) => !isOpen(path[index - 1] ?? from, cell)) ?? [];
    if (shut.length === 0) return path;
    for (const cell of shut) {
      const sides = FACINGS.filter((way) => isOpen(add(cell, STEP[way]), cell)).map((way) => SIDES[way]);
      finder.setDirectionalCondition(cell.x - area.x, cell.y - area.y, sides);
    }
  }
}

function search(finder: EasyStar.js, start: Point, end: Point): Point[] | undefined {
  let path: Point[] | undefined;
  finder.findPath(start.x, start.y, end.x, end.y, (found: Point[] | null) => {
    path = found?.slice(1);
  });
  finder.calculate();
  return path;
}
