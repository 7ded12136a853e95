import type { TiledMap } from '../../tiled/model.ts';
import type { MapSurface } from '../content/tiled-classes.ts';
import { distance, rectHolds, type Point, type Rect } from '../vector.ts';
import { ByteGrid } from './byte-grid.ts';
import { Ground } from './ground.ts';
import { SolidGrid } from './solid-grid.ts';
import { comesWithin, encloses, nearestOnEdge, touch, type Solid } from './solid.ts';

/** Lengths in the rules are given for tiles of this size, and scaled for others. */
const STANDARD_TILE = 16;
const BODY_RADIUS = 5;
/** A body that rests against a wall still fits, despite rounding. */
const SLACK = 1e-6;

/** What blocks, what costs and what is high. Points are in map pixels, and cells may be negative. */
export class Terrain {
  /** The length of a tile, where one length must serve both ways. */
  readonly tile: number;
  /** One pixel of a standard tile. */
  readonly unit: number;
  readonly bodyRadius: number;
  /** In pixels. */
  readonly bounds: Rect;
  /** The pixels between the nodes on which walking is planned: half a tile, or less along an oblong one. */
  readonly nodeSpacing: Point;
  /** Which nodes are joined, as far as the lattice has found out. */
  readonly links = new ByteGrid();
  /** The last route that was worked out ahead. */
  planned: { from: Point; wish: Point; route: readonly Point[] } | undefined;
  private readonly ground: Ground;
  private readonly solids: SolidGrid;

  constructor(
    private readonly map: TiledMap,
    loose: readonly Solid[],
    walkOnEmpty: boolean,
  ) {
    this.tile = Math.min(map.tileWidth, map.tileHeight);
    this.unit = this.tile / STANDARD_TILE;
    this.bodyRadius = BODY_RADIUS * this.unit;
    this.bounds = this.pixelsOf(map.bounds);
    const spacing = (side: number) => side / 2 / Math.ceil(side / this.tile);
    this.nodeSpacing = { x: spacing(map.tileWidth), y: spacing(map.tileHeight) };
    this.ground = new Ground(map, walkOnEmpty);
    this.solids = new SolidGrid(map, this.ground, loose);
  }

  cellOf({ x, y }: Point): Point {
    return { x: Math.floor(x / this.map.tileWidth) + 0, y: Math.floor(y / this.map.tileHeight) + 0 };
  }

  centreOf({ x, y }: Point): Point {
    return { x: (x + 0.5) * this.map.tileWidth, y: (y + 0.5) * this.map.tileHeight };
  }

  pixelsOf({ x, y, width, height }: Rect): Rect {
    const { tileWidth, tileHeight } = this.map;
    return { x: x * tileWidth, y: y * tileHeight, width: width * tileWidth, height: height * tileHeight };
  }

  costAt({ x, y }: Point): number {
    return this.ground.topmost('cost', x, y, 1);
  }

  heightAt({ x, y }: Point): number {
    return this.ground.topmost('height', x, y, 0);
  }

  surfaceAt({ x, y }: Point): MapSurface | undefined {
    return this.ground.surfaceAt(x, y);
  }

  /** Whether something at a cell's centre blocks sight. */
  isOpaque(cell: Point): boolean {
    const centre = this.centreOf(cell);
    return this.solids
      .at(cell.x, cell.y)
      .some((it) => it.opaque && comesWithin(it, centre, centre, this.bodyRadius / 2));
  }

  /** The nearest point of any solid that a body here would overlap: the place itself, when it is inside one. */
  contact(place: Point): Point | undefined {
    if (!rectHolds(this.bounds, place)) return place;
    const radius = this.bodyRadius;
    const body = { x: place.x - radius, y: place.y - radius, width: radius * 2, height: radius * 2 };
    let nearest: Point | undefined;
    let least = radius - SLACK;
    const isInside = this.solids.someAlong(place, place, radius, (solid) => {
      if (!touch(solid.bounds, body)) return false;
      const point = nearestOnEdge(solid, place);
      if (distance(point, place) < least) [nearest, least] = [point, distance(point, place)];
      return encloses(solid, place);
    });
    return isInside ? place : nearest;
  }

  fits(place: Point): boolean {
    return this.isClear(place, place);
  }

  /** Whether a body can go straight from one place to another. It holds both ways alike. */
  isClear(from: Point, to: Point): boolean {
    if (!rectHolds(this.bounds, from) || !rectHolds(this.bounds, to)) return false;
    const margin = this.bodyRadius - SLACK;
    return !this.solids.someAlong(from, to, margin, (solid) => comesWithin(solid, from, to, margin));
  }

  /** Whether a short line meets a solid that counts. */
  meets(from: Point, to: Point, counts: (solid: Solid) => boolean): boolean {
    return this.solids.someAlong(from, to, SLACK, (solid) => counts(solid) && comesWithin(solid, from, to, SLACK));
  }
}
