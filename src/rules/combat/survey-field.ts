import { FACINGS, STEP, type Facing } from '../facing.ts';
import { add, clamp, same, type Point, type Rect } from '../vector.ts';
import { flood, nodePlace, nodeUnder } from '../world/lattice.ts';
import type { Terrain } from '../world/terrain.ts';
import { cellsIn, indexOf, type Field, type FieldTile } from './field.ts';
import { spread } from './reach.ts';

/** In cells: what fits on screen between the HUD's bars, then larger ones for cramped ground. */
const SIZES = [
  { width: 17, height: 11 },
  { width: 25, height: 17 },
  { width: 41, height: 41 },
];
const CELLS_FOR_EACH_UNIT = 3;
const MOST_NODES_SEARCHED = 2000;

export interface Meeting {
  terrain: Terrain;
  /** Where the leader stands. */
  place: Point;
  /** Where the middle of the field should be. */
  centre: Point;
  units: number;
  /** Cells that bystanders hold. */
  taken: readonly Point[];
  isLit: (place: Point) => boolean;
}

/** The ground about a meeting, with room for everyone, all of it joined to the cell that the leader starts on. */
export function surveyField(meeting: Meeting): { field: Field; start: Point } {
  const start = firstCell(meeting);
  let field: Field = { area: { ...start, width: 0, height: 0 }, tiles: [] };
  let room = 0;
  for (const size of SIZES) {
    const wider = survey(meeting, areaAbout(meeting, start, size));
    const floor = new Set(spread(wider, start, Infinity).map(({ cell }) => indexOf(wider, cell)));
    if (floor.size > room) {
      room = floor.size;
      field = {
        ...wider,
        tiles: wider.tiles.map((tile, index) => ({ ...tile, cost: floor.has(index) ? tile.cost || 1 : 0 })),
      };
    }
    if (room >= meeting.units * CELLS_FOR_EACH_UNIT) break;
  }
  if (room > meeting.units) return { field, start };
  // In a cupboard there is nothing for it but to fight through the walls.
  const tiles = field.tiles.map(({ lit }) => ({ cost: 1, height: 0, opaque: false, lit, walls: [] }));
  return { field: { area: field.area, tiles, throughWalls: true }, start };
}

/** A walker may stand between cells, where the nearest one's centre is in a wall. */
function firstCell({ terrain, place }: Meeting): Point {
  const node = nodeUnder(terrain, place);
  const here = terrain.cellOf(place);
  if (!node || terrain.isClear(place, terrain.centreOf(here))) return here;
  let searched = 0;
  for (const near of flood(terrain, node)) {
    const cell = terrain.cellOf(nodePlace(terrain, near));
    if (terrain.isClear(nodePlace(terrain, near), terrain.centreOf(cell))) return cell;
    if (++searched > MOST_NODES_SEARCHED) break;
  }
  return here;
}

function areaAbout(
  { terrain, centre }: Meeting,
  start: Point,
  { width, height }: Pick<Rect, 'width' | 'height'>,
): Rect {
  const middle = terrain.cellOf(centre);
  const x = clamp(middle.x - Math.floor(width / 2), start.x - width + 1, start.x);
  const y = clamp(middle.y - Math.floor(height / 2), start.y - height + 1, start.y);
  return { x, y, width, height };
}

function survey({ terrain, taken, isLit }: Meeting, area: Rect): Field {
  const tiles = cellsIn(area).map((cell): FieldTile => {
    const centre = terrain.centreOf(cell);
    const fits = terrain.fits(centre);
    const beside = (way: Facing) => terrain.centreOf(add(cell, STEP[way]));
    const walls = FACINGS.filter((way) => fits && terrain.fits(beside(way)) && !terrain.isClear(centre, beside(way)));
    const screens = walls.filter((way) => terrain.meets(centre, beside(way), ({ opaque }) => opaque));
    return {
      cost: fits && !taken.some((other) => same(other, cell)) ? terrain.costAt(cell) : 0,
      height: terrain.heightAt(cell),
      opaque: terrain.isOpaque(cell),
      lit: isLit(centre),
      walls,
      ...(screens.length > 0 && { screens }),
    };
  });
  return { area, tiles };
}
