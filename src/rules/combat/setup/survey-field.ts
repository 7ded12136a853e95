import { FACINGS, STEP, type Facing } from '../../facing.ts';
import { add, clamp, same, type Point, type Rect } from '../../vector.ts';
import { cellsIn, indexOf, layOf, type Field, type FieldTile } from '../field.ts';
import { spread } from '../reach.ts';
import { CELLS_FOR_EACH_UNIT, firstCell, type Crowd } from './first-cell.ts';

/** In cells: what fits on screen between the HUD's bars, then larger ones for cramped ground. */
const SIZES = [
  { width: 17, height: 11 },
  { width: 25, height: 17 },
  { width: 41, height: 41 },
];

export interface Meeting extends Crowd {
  /** Where the middle of the field should be. */
  centre: Point;
}

/**
 * The ground about a meeting, with room for everyone, all of it joined to the cell that the leader starts on,
 * or would be if its water froze. None of it is lit yet.
 */
export function surveyField(meeting: Meeting): { field: Field; start: Point } {
  const { cell: start, isApart } = firstCell(meeting);
  const middle = isApart ? start : meeting.terrain.cellOf(meeting.centre);
  let field: Field = { area: { ...start, width: 0, height: 0 }, tiles: [] };
  let room = 0;
  for (const size of SIZES) {
    const wider = survey(meeting, areaAbout(middle, start, size));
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
  if (room > meeting.units) return { field: isApart ? { ...field, apart: true } : field, start };
  // With no open ground anywhere near, there is nothing for it but to fight through the walls.
  const tiles = field.tiles.map(() => ({ cost: 1, height: 0, opaque: false, lit: false, walls: [] }));
  return { field: { area: field.area, tiles, throughWalls: true }, start };
}

function areaAbout(middle: Point, start: Point, { width, height }: Pick<Rect, 'width' | 'height'>): Rect {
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
    const opaque = terrain.isOpaque(cell);
    const isTaken = taken.some((other) => same(other, cell));
    return {
      cost: fits && !isTaken ? terrain.costAt(cell) : 0,
      height: terrain.heightAt(cell),
      opaque,
      lit: false,
      // Water that something stands in is not deep, and must not freeze into floor.
      surface: isTaken || (opaque && !fits) ? undefined : terrain.surfaceAt(cell),
      walls,
      ...(screens.length > 0 && { screens }),
    };
  });
  return { area, tiles };
}
