import { FACINGS, STEP, type Facing } from '../../facing.ts';
import { add, clamp, same, type Point, type Rect } from '../../vector.ts';
import { CellCache } from '../../world/cell-cache.ts';
import { floorFrom, nodePlace, nodeUnder } from '../../world/lattice.ts';
import type { Terrain } from '../../world/terrain.ts';
import { cellsIn, indexOf, layOf, type Field, type FieldTile } from '../field.ts';
import { spread } from '../reach.ts';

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
}

/**
 * The ground about a meeting, with room for everyone, all of it joined to the cell that the leader starts on,
 * or would be if its water froze. None of it is lit yet.
 */
export function surveyField(meeting: Meeting): { field: Field; start: Point } {
  const start = firstCell(meeting);
  let field: Field = { area: { ...start, width: 0, height: 0 }, tiles: [] };
  let room = 0;
  for (const size of SIZES) {
    const wider = survey(meeting, areaAbout(meeting, start, size));
    const onFoot = spread(layOf(wider), [start], Infinity).length;
    if (onFoot > room) {
      const frozen = layOf(wider, (surface) => (surface === 'water' ? 'ice' : surface));
      const joined = new Set(spread(frozen, [start], Infinity).map(({ cell }) => indexOf(wider, cell)));
      const costOf = ({ cost }: FieldTile, index: number) =>
        joined.has(index) ? cost || Number(index === indexOf(wider, start)) : 0;
      room = onFoot;
      field = { ...wider, tiles: wider.tiles.map((tile, index) => ({ ...tile, cost: costOf(tile, index) })) };
    }
    if (room >= meeting.units * CELLS_FOR_EACH_UNIT) break;
  }
  if (room > meeting.units) return { field, start };
  // In a cupboard there is nothing for it but to fight through the walls.
  const tiles = field.tiles.map(() => ({ cost: 1, height: 0, opaque: false, lit: false, walls: [] }));
  return { field: { area: field.area, tiles, throughWalls: true }, start };
}

/** A walker may stand in a nook, whose cell has its centre in a wall or is joined to too few others for a battle. */
function firstCell(meeting: Meeting): Point {
  const enough = meeting.units * CELLS_FOR_EACH_UNIT;
  const rooms = new CellCache((x, y) => roomAbout(meeting, { x, y }, enough));
  let best = { cell: meeting.terrain.cellOf(meeting.place), room: 0 };
  for (const cell of cellsOnFoot(meeting)) {
    const room = rooms.get(cell.x, cell.y);
    if (room > best.room) best = { cell, room };
    if (room >= enough) break;
  }
  return best.cell;
}

/** The cells whose centres the leader could walk to, the nearest first. */
function* cellsOnFoot({ terrain, place }: Meeting): Generator<Point> {
  const node = nodeUnder(terrain, place);
  if (terrain.isClear(place, terrain.centreOf(terrain.cellOf(place)))) yield terrain.cellOf(place);
  for (const near of node ? floorFrom(terrain, node, MOST_NODES_SEARCHED) : []) {
    const cell = terrain.cellOf(nodePlace(terrain, near));
    if (terrain.isClear(nodePlace(terrain, near), terrain.centreOf(cell))) yield cell;
  }
}

/** How many free cells are joined to one, counted no further than is enough. */
function roomAbout({ terrain, taken }: Meeting, start: Point, enough: number): number {
  const cells = [start];
  for (const cell of cells) {
    for (const next of FACINGS.map((way) => add(cell, STEP[way]))) {
      const isNew = ![...cells, ...taken].some((other) => same(other, next));
      if (isNew && terrain.isClear(terrain.centreOf(cell), terrain.centreOf(next))) cells.push(next);
    }
    if (cells.length >= enough) return enough;
  }
  return cells.length;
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

function survey({ terrain, taken }: Meeting, area: Rect): Field {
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
      lit: false,
      surface: terrain.surfaceAt(cell),
      walls,
      ...(screens.length > 0 && { screens }),
    };
  });
  return { area, tiles };
}
