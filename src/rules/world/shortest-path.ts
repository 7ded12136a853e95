import EasyStar from 'easystarjs';
import { add, subtract, type Point, type Rect } from '../vector.ts';

/**
 * The cheapest path by easystar, without its first cell. A cost of 0 blocks. It goes in four directions, since
 * easystar's diagonal paths are not the shortest.
 */
export function shortestPath(area: Rect, costAt: (cell: Point) => number, from: Point, to: Point): Point[] | undefined {
  const grid = Array.from({ length: area.height }, (_, y) =>
    Array.from({ length: area.width }, (_, x) => costAt({ x: area.x + x, y: area.y + y })),
  );
  const costs = [...new Set(grid.flat())].filter((cost) => cost > 0);
  const finder = new EasyStar.js();
  finder.enableSync();
  finder.setGrid(grid);
  finder.setAcceptableTiles(costs);
  for (const cost of costs) finder.setTileCost(cost, cost);
  const [start, end] = [subtract(from, area), subtract(to, area)];
  let path: Point[] | undefined;
  finder.findPath(start.x, start.y, end.x, end.y, (found: Point[] | null) => {
    path = found?.slice(1).map((cell) => add(cell, area));
  });
  finder.calculate();
  return path;
}
