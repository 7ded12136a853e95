import { STEP, type Facing } from '../facing.ts';
import { add, rectHolds, type Point, type Rect } from '../vector.ts';

export interface FieldTile {
  /** Of stepping onto it. Zero when nobody can. */
  cost: number;
  height: number;
  opaque: boolean;
  /** By the map's own lights. */
  lit: boolean;
  /** The ways out of it that a thin wall shuts. */
  walls: Facing[];
  /** Those of them that it also hides. */
  screens?: Facing[];
}

/** The ground that a battle is fought on, in the map's own cells. */
export interface Field {
  area: Rect;
  /** Row by row. */
  tiles: FieldTile[];
  /** There was no room for everyone, so the map's walls do not count. */
  throughWalls?: boolean;
}

export const indexOf = ({ area }: Field, { x, y }: Point): number => (y - area.y) * area.width + x - area.x;

export const tileAt = (field: Field, cell: Point): FieldTile | undefined =>
  rectHolds(field.area, cell) ? field.tiles[indexOf(field, cell)] : undefined;

export const cellsIn = ({ x, y, width, height }: Rect): Point[] =>
  Array.from({ length: width * height }, (_, index) => ({ x: x + (index % width), y: y + Math.floor(index / width) }));

export const isFloor = (field: Field, cell: Point): boolean => (tileAt(field, cell)?.cost ?? 0) > 0;

export const floorOf = (field: Field): Point[] => cellsIn(field.area).filter((cell) => isFloor(field, cell));

/** The cost of one step from a cell, or zero if the ground forbids it. */
export const stepCost = (field: Field, from: Point, way: Facing): number =>
  tileAt(field, from)?.walls.includes(way) ? 0 : (tileAt(field, add(from, STEP[way]))?.cost ?? 0);
