import { cellCollision, overhang } from '../../tiled/geometry.ts';
import { tileOf } from '../../tiled/gid.ts';
import type { Properties, TiledMap, TileLayer } from '../../tiled/model.ts';
import { MAP_SURFACES, type MapSurface } from '../content/tiled-classes.ts';
import { clamp, rectHolds, type Point, type Rect } from '../vector.ts';
import { isBackdrop, isCollisionLayer, propertiesOf, saysCollides } from './conventions.ts';
import { rectOutline, solidOf, type Solid } from './solid.ts';

/** A shape that reaches further than this from its cell is cut short, since each search looks that far. */
const LONGEST_OVERHANG = 16;

/** What a tile is, wherever it is painted. */
interface Kind {
  properties: Properties;
  /** By its shapes or by a property. */
  blocks: boolean;
}

interface Sheet {
  layer: TileLayer;
  blocksAll: boolean;
  /** Its offset, to the nearest cell. */
  shift: Point;
}

/** What the tile layers say of each cell. */
export class Ground {
  private readonly sheets: Sheet[];
  private readonly overhang: number;
  private readonly kinds = new Map<number, Kind>();

  constructor(
    private readonly map: TiledMap,
    private readonly walkOnEmpty: boolean,
  ) {
    const layers = map.layers.filter((layer) => layer.kind === 'tiles').filter((layer) => !isBackdrop(layer));
    this.sheets = layers.map((layer) => ({
      layer,
      blocksAll: isCollisionLayer(layer),
      shift: { x: Math.round(layer.offset.x / map.tileWidth), y: Math.round(layer.offset.y / map.tileHeight) },
    }));
    this.overhang = Math.min(overhang(map), LONGEST_OVERHANG);
  }

  /** A whole-number property of the topmost tile that has it. */
  topmost(name: 'cost' | 'height', x: number, y: number, least: number): number {
    const values = this.sheets.map((sheet) => this.kindAt(sheet, x, y)?.properties[name]);
    return clamp(Math.round(values.findLast((value) => typeof value === 'number') ?? least), least, 20);
  }

  /** That of the topmost tile which names one. A bridge has none, whatever is beneath it. */
  surfaceAt(x: number, y: number): MapSurface | undefined {
    const says = this.sheets.map((sheet) => this.kindAt(sheet, x, y)?.properties);
    const top = says.findLast((properties) => properties?.surface !== undefined || properties?.floor === true);
    return MAP_SURFACES.find((surface) => surface === top?.surface);
  }

  /** What fills a cell that is off the map, or has no ground painted. */
  voidAt(x: number, y: number): Solid | undefined {
    const isGround = this.walkOnEmpty || this.sheets.some((sheet) => this.kindAt(sheet, x, y));
    if (isGround && rectHolds(this.map.bounds, { x, y })) return undefined;
    return { ...solidOf(rectOutline(this.rectOf(x, y)), true), isVoid: true };
  }

  /** The solids of every tile that may reach into an area of cells. */
  solidsNear(area: Rect): Solid[] {
    const solids: Solid[] = [];
    // One more for the part of a layer's offset that is less than a cell.
    const reach = this.overhang + 1;
    for (const sheet of this.sheets) {
      for (let y = area.y - reach; y < area.y + area.height + reach; y++) {
        for (let x = area.x - reach; x < area.x + area.width + reach; x++) {
          const kind = this.kindAt(sheet, x, y);
          if (kind && (kind.blocks || sheet.blocksAll)) solids.push(...this.solidsOfTile(sheet, kind, x, y));
        }
      }
    }
    return solids;
  }

  private solidsOfTile(sheet: Sheet, { properties }: Kind, x: number, y: number): Solid[] {
    const above = this.sheets.slice(this.sheets.indexOf(sheet) + 1);
    if (above.some((other) => this.kindAt(other, x, y)?.properties.floor === true)) return [];
    const { layer, shift } = sheet;
    const shapes = cellCollision(this.map, layer, x - shift.x, y - shift.y);
    if (shapes.length === 0 && (sheet.blocksAll || saysCollides(properties))) {
      const cell = this.rectOf(x - shift.x, y - shift.y);
      shapes.push(rectOutline({ ...cell, x: cell.x + layer.offset.x, y: cell.y + layer.offset.y }));
    }
    return shapes.map((shape) => solidOf(shape, properties.seeOver !== true));
  }

  /** The tile that a layer shows over a cell of the map's own grid. */
  private kindAt({ layer, shift }: Sheet, x: number, y: number): Kind | undefined {
    const gid = layer.cells.get(x - shift.x, y - shift.y);
    if (gid === 0) return undefined;
    const known = this.kinds.get(gid);
    if (known) return known;
    const tile = tileOf(this.map, gid);
    if (!tile) return undefined;
    const properties = propertiesOf(tile);
    const hasShapes = (tile.tileset.tiles.get(tile.id)?.collision.length ?? 0) > 0;
    const kind = { properties, blocks: hasShapes || saysCollides(properties) };
    this.kinds.set(gid, kind);
    return kind;
  }

  private rectOf(x: number, y: number): Rect {
    const { tileWidth: width, tileHeight: height } = this.map;
    return { x: x * width, y: y * height, width, height };
  }
}
