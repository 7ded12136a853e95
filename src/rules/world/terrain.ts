import type { TiledMap } from '../../tiled/model.ts';
import { distance, lerp, type Point, type Rect } from '../vector.ts';
import { CellCache } from './cell-cache.ts';
import { Ground } from './ground.ts';
import { encloses, nearestOnEdge, touch, type Solid } from './solid.ts';

/** Lengths in the rules are given for tiles of this size, and scaled for others. */
const STANDARD_TILE = 16;
const BODY_RADIUS = 5;
/** A body that rests against a wall still fits, despite rounding. */
const SLACK = 1e-6;
/** Loose solids are sorted into squares of this many cells. */
const BLOCK = 16;

/** What blocks, what costs and what is high. Points are in map pixels, and cells may be negative. */
export class Terrain {
  /** The length of a tile, where one length must serve both ways. */
  readonly tile: number;
  /** One pixel of a standard tile. */
  readonly unit: number;
  readonly bodyRadius: number;
  /** In pixels. */
  readonly bounds: Rect;
  private readonly ground: Ground;
  private readonly solids: CellCache<Solid[]>;

  constructor(
    private readonly map: TiledMap,
    loose: readonly Solid[],
    walkOnEmpty: boolean,
  ) {
    this.tile = Math.min(map.tileWidth, map.tileHeight);
    this.unit = this.tile / STANDARD_TILE;
    this.bodyRadius = BODY_RADIUS * this.unit;
    this.bounds = this.pixelsOf(map.bounds);
    this.ground = new Ground(map, walkOnEmpty);
    const within = (solids: readonly Solid[], x: number, y: number, size: number) => {
      const area = this.pixelsOf({ x: x * size, y: y * size, width: size, height: size });
      return solids.filter(({ bounds }) => touch(bounds, area));
    };
    const blocks = new CellCache((x, y) => within(loose, x, y, BLOCK));
    this.solids = new CellCache((x, y) => [
      ...this.ground.solidsIn(x, y),
      ...within(blocks.get(Math.floor(x / BLOCK), Math.floor(y / BLOCK)), x, y, 1),
    ]);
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

  /** Whether something at a cell's centre blocks sight. */
  isOpaque(cell: Point): boolean {
    const centre = this.centreOf(cell);
    const covers = (solid: Solid) =>
      encloses(solid, centre) || distance(nearestOnEdge(solid, centre), centre) < this.bodyRadius / 2;
    return this.solids.get(cell.x, cell.y).some((solid) => solid.opaque && covers(solid));
  }

  /** The nearest point of any solid that a body here would overlap: the place itself, when it is inside one. */
  contact(place: Point): Point | undefined {
    const radius = this.bodyRadius;
    const body = { x: place.x - radius, y: place.y - radius, width: radius * 2, height: radius * 2 };
    const first = this.cellOf(body);
    const last = this.cellOf({ x: place.x + radius, y: place.y + radius });
    let nearest: Point | undefined;
    let least = radius - SLACK;
    for (let y = first.y; y <= last.y; y++) {
      for (let x = first.x; x <= last.x; x++) {
        for (const solid of this.solids.get(x, y)) {
          if (!touch(solid.bounds, body)) continue;
          if (encloses(solid, place)) return place;
          const point = nearestOnEdge(solid, place);
          if (distance(point, place) < least) [nearest, least] = [point, distance(point, place)];
        }
      }
    }
    return nearest;
  }

  fits(place: Point): boolean {
    return this.contact(place) === undefined;
  }

  /** Whether a body can go straight from one place to another. */
  isClear(from: Point, to: Point): boolean {
    const steps = Math.max(1, Math.ceil((distance(from, to) * 2) / this.bodyRadius));
    for (let step = 1; step <= steps; step++) if (!this.fits(lerp(from, to, step / steps))) return false;
    return true;
  }
}
