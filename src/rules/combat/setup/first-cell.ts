import { FACINGS, STEP } from '../../facing.ts';
import { add, same, type Point } from '../../vector.ts';
import { CellCache } from '../../world/cell-cache.ts';
import { floorFrom, nodePlace, nodeUnder, ring } from '../../world/lattice.ts';
import type { Terrain } from '../../world/terrain.ts';
import { CLIFF } from '../field.ts';

export const CELLS_FOR_EACH_UNIT = 3;
const MOST_NODES_SEARCHED = 2000;
/** In cells: how far off a battle may be fought from a party that is shut in. */
const FURTHEST = 12;

export interface Crowd {
  terrain: Terrain;
  /** Where the leader stands. */
  place: Point;
  units: number;
  /** Cells that bystanders hold. */
  taken: readonly Point[];
}

/**
 * The cell that the leader starts on. A walker may stand in a nook, whose cell has its centre in a wall or is joined
 * to too few others for a battle, or be shut in behind a gate, so that the cell lies apart from anywhere they can go.
 */
export function firstCell(crowd: Crowd): { cell: Point; isApart: boolean } {
  const enough = crowd.units * CELLS_FOR_EACH_UNIT;
  const rooms = new CellCache((x, y) => roomAbout(crowd, { x, y }, enough));
  const roomiest = (cells: Iterable<Point>) => {
    let best = { cell: crowd.terrain.cellOf(crowd.place), room: 0 };
    for (const cell of cells) {
      const room = rooms.get(cell.x, cell.y);
      if (room > best.room) best = { cell, room };
      if (room >= enough) break;
    }
    return best;
  };
  const onFoot = roomiest(cellsOnFoot(crowd));
  const beyond = onFoot.room > crowd.units ? undefined : roomiest(cellsAbout(crowd));
  return beyond && beyond.room > crowd.units
    ? { cell: beyond.cell, isApart: true }
    : { cell: onFoot.cell, isApart: false };
}

/** The cells whose centres the leader could walk to, the nearest first. */
function* cellsOnFoot({ terrain, place }: Crowd): Generator<Point> {
  const node = nodeUnder(terrain, place);
  if (terrain.isClear(place, terrain.centreOf(terrain.cellOf(place)))) yield terrain.cellOf(place);
  for (const near of node ? floorFrom(terrain, node, MOST_NODES_SEARCHED) : []) {
    const cell = terrain.cellOf(nodePlace(terrain, near));
    if (terrain.isClear(nodePlace(terrain, near), terrain.centreOf(cell))) yield cell;
  }
}

/** The floor about the leader, whatever walls lie between, the nearest first. */
function* cellsAbout({ terrain, place }: Crowd): Generator<Point> {
  for (let radius = 1; radius <= FURTHEST; radius++) {
    yield* ring(terrain.cellOf(place), radius).filter((cell) => terrain.fits(terrain.centreOf(cell)));
  }
}

/** How many free cells are joined to one, counted no further than is enough. */
function roomAbout({ terrain, taken }: Crowd, start: Point, enough: number): number {
  const cells = [start];
  const isStep = (from: Point, to: Point) =>
    Math.abs(terrain.heightAt(from) - terrain.heightAt(to)) < CLIFF &&
    terrain.isClear(terrain.centreOf(from), terrain.centreOf(to));
  for (const cell of cells) {
    for (const next of FACINGS.map((way) => add(cell, STEP[way]))) {
      if (![...cells, ...taken].some((other) => same(other, next)) && isStep(cell, next)) cells.push(next);
    }
    if (cells.length >= enough) return enough;
  }
  return cells.length;
}
