import type { MapSurface } from '../content/tiled-classes.ts';
import { STEP, type Facing } from '../facing.ts';
import { add, type Point, type Rect } from '../vector.ts';

/** One letter each, so that the whole ground is a string: cheap to copy, compare and store. */
const LETTERS = { bare: '.', grass: 'g', water: 'w', oil: 'o', ice: 'i', fire: 'F', embers: 'f', ash: 'a' };
export type Surface = keyof typeof LETTERS;
const SURFACES = new Map(Object.entries(LETTERS).map(([surface, letter]) => [letter, surface as Surface]));

/** Ground this much higher or lower than its neighbour is a cliff. */
export const CLIFF = 2;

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
  /** As the map has it. Water that nobody can step on is deep. */
  surface?: MapSurface;
}

/** The ground that a battle is fought on, in the map's own cells. It never changes. */
export interface Field {
  area: Rect;
  /** Row by row. */
  tiles: FieldTile[];
  /** There was no room for everyone, so the map's walls do not count. */
  throughWalls?: boolean;
  /** There was no room where the party was shut in, so this is the nearest open ground. */
  apart?: boolean;
}

/** A field, and what lies on each of its tiles just now. */
export interface Lay {
  field: Field;
  ground: string;
}

export const layOf = (field: Field, change = (surface: Surface) => surface): Lay => ({
  field,
  ground: field.tiles.map(({ surface }) => LETTERS[change(surface ?? 'bare')]).join(''),
});

/** It is -1 off the field. */
export function indexOf({ area }: Field, { x, y }: Point): number {
  const across = x - area.x;
  const down = y - area.y;
  return across < 0 || down < 0 || across >= area.width || down >= area.height ? -1 : down * area.width + across;
}

export function tileAt(field: Field, cell: Point): FieldTile | undefined {
  const index = indexOf(field, cell);
  return index < 0 ? undefined : field.tiles[index];
}

export const heightAt = (field: Field, cell: Point): number => tileAt(field, cell)?.height ?? 0;

export const cellsIn = ({ x, y, width, height }: Rect): Point[] =>
  Array.from({ length: width * height }, (_, index) => ({ x: x + (index % width), y: y + Math.floor(index / width) }));

/** The steps to a cell itself and to the eight about it. */
export const ABOUT = cellsIn({ x: -1, y: -1, width: 3, height: 3 });

export const surfaceAt = ({ field, ground }: Lay, cell: Point): Surface =>
  SURFACES.get(ground.charAt(indexOf(field, cell))) ?? 'bare';

export function isAflame({ field, ground }: Lay, cell: Point): boolean {
  const letter = ground.charAt(indexOf(field, cell));
  return letter === LETTERS.fire || letter === LETTERS.embers;
}

export const hasFire = ({ ground }: Lay): boolean => ground.includes(LETTERS.fire) || ground.includes(LETTERS.embers);

export function cover(lay: Lay, cells: readonly Point[], surface: Surface): void {
  for (const index of cells.map((cell) => indexOf(lay.field, cell))) {
    lay.ground = lay.ground.slice(0, index) + LETTERS[surface] + lay.ground.slice(index + 1);
  }
}

/** Of stepping onto a cell. Zero when nobody can. */
export function costAt({ field, ground }: Lay, cell: Point): number {
  const index = indexOf(field, cell);
  return index < 0 ? 0 : ground[index] === LETTERS.ice ? 1 : (field.tiles[index]?.cost ?? 0);
}

export const isFloor = (lay: Lay, cell: Point): boolean => costAt(lay, cell) > 0;

export const isDeepWater = (lay: Lay, cell: Point): boolean => !isFloor(lay, cell) && surfaceAt(lay, cell) === 'water';

export const floorOf = (lay: Lay): Point[] => cellsIn(lay.field.area).filter((cell) => isFloor(lay, cell));

export const isWalled = (field: Field, from: Point, way: Facing): boolean =>
  tileAt(field, from)?.walls.includes(way) ?? false;

/** The cost of one step from a cell, or zero if the ground forbids it. It is forbidden both ways alike. */
export function stepCost(lay: Lay, from: Point, way: Facing, to = add(from, STEP[way])): number {
  const here = tileAt(lay.field, from);
  if (!here || here.walls.includes(way) || Math.abs(heightAt(lay.field, to) - here.height) >= CLIFF) return 0;
  return costAt(lay, to);
}
