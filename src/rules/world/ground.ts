import { cellCollision, overhang } from '../../tiled/geometry.ts';
import { tileOf } from '../../tiled/gid.ts';
import type { Properties, TiledMap, TileLayer } from '../../tiled/model.ts';
import { clamp, rectHolds, type Rect } from '../vector.ts';
import { isBackdrop, isCollisionLayer, propertiesOf, saysCollides } from './conventions.ts';
import { rectOutline, solidOf, touch, type Solid } from './solid.ts';

/** A shape that reaches further than this from its cell is cut short, since each cell searches that far. */
const LONGEST_OVERHANG = 16;

/** What the tile layers say of each cell. */
export class Ground {
  private readonly layers: TileLayer[];
  private readonly blocking: ReadonlySet<TileLayer>;
  private readonly overhang: number;

  constructor(
    private readonly map: TiledMap,
    private readonly walkOnEmpty: boolean,
  ) {
    this.layers = map.layers.filter((layer) => layer.kind === 'tiles').filter((layer) => !isBackdrop(layer));
    this.blocking = new Set(this.layers.filter(isCollisionLayer));
    this.overhang = Math.min(overhang(map), LONGEST_OVERHANG);
  }

  /** A whole-number property of the topmost tile that has it. */
  topmost(name: 'cost' | 'height', x: number, y: number, least: number): number {
    const value = this.layers.map((layer) => this.tileAt(layer, x, y)?.[name]).findLast((v) => typeof v === 'number');
    return clamp(Math.round(value ?? least), least, 20);
  }

  /** The solids that reach into a cell. */
  solidsIn(x: number, y: number): Solid[] {
    const area = this.rectOf(x, y);
    const painted = this.layers.some((layer) => this.tileAt(layer, x, y));
    if (!rectHolds(this.map.bounds, { x, y }) || !(painted || this.walkOnEmpty)) {
      return [solidOf(rectOutline(area), true)];
    }
    return this.layers.flatMap((layer) => {
      const solids: Solid[] = [];
      const [acrossBy, downBy] = [layer.offset.x / area.width, layer.offset.y / area.height];
      for (let row = Math.floor(y - downBy) - this.overhang; row <= Math.ceil(y - downBy) + this.overhang; row++) {
        const last = Math.ceil(x - acrossBy) + this.overhang;
        for (let column = Math.floor(x - acrossBy) - this.overhang; column <= last; column++) {
          if (layer.cells.get(column, row) !== 0) solids.push(...this.solidsOfTile(layer, column, row));
        }
      }
      return solids.filter(({ bounds }) => touch(bounds, area));
    });
  }

  private solidsOfTile(layer: TileLayer, x: number, y: number): Solid[] {
    const tile = tileOf(this.map, layer.cells.get(x, y));
    if (!tile) return [];
    const properties = propertiesOf(tile);
    const shapes = cellCollision(this.map, layer, x, y);
    if (shapes.length === 0 && !this.blocking.has(layer) && !saysCollides(properties)) return [];
    const above = this.layers.slice(this.layers.indexOf(layer) + 1);
    if (above.some((other) => this.tileAt(other, x, y)?.floor === true)) return [];
    const cell = this.rectOf(x, y);
    const whole = rectOutline({ ...cell, x: cell.x + layer.offset.x, y: cell.y + layer.offset.y });
    return (shapes.length > 0 ? shapes : [whole]).map((shape) => solidOf(shape, properties.seeOver !== true));
  }

  /** The properties of the tile that a layer shows over a cell of the map's own grid. */
  private tileAt({ cells, offset }: TileLayer, x: number, y: number): Properties | undefined {
    const gid = cells.get(
      x - Math.round(offset.x / this.map.tileWidth),
      y - Math.round(offset.y / this.map.tileHeight),
    );
    const tile = tileOf(this.map, gid);
    return tile && propertiesOf(tile);
  }

  private rectOf(x: number, y: number): Rect {
    const { tileWidth: width, tileHeight: height } = this.map;
    return { x: x * width, y: y * height, width, height };
  }
}
