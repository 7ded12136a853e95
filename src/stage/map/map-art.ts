import { tileOf } from '../../tiled/gid.ts';
import type { ImageLayer, ImageRef, MapObject, TiledMap, TileRef, Tileset } from '../../tiled/model.ts';
import { tileCount } from '../../tiled/tilesets.ts';
import type { Sheet } from './atlas.ts';
import { type Flipbook, type Picture, pictureOf, still } from './picture.ts';
import { boundsOf, type Placement, placeInCell, placeObject } from './placement.ts';

/** What a sheet was made for: a tileset's or tile's image, an image layer, or a text object. */
export type SheetOwner = ImageRef | ImageLayer | MapObject;

export interface Figure {
  flipbook: Flipbook;
  placement: Placement;
  /** The y, measured as the placement is, at which it touches the ground. */
  feet: number;
}

/** What each of a map's gids and objects looks like. Worked out once, on first use. */
export class MapArt {
  private readonly cells = new Map<number, Figure | null>();
  private readonly placements = new Map<number, Placement>();
  private readonly flipbooks = new Map<Tileset, Map<number, Flipbook | undefined>>();

  constructor(
    readonly map: TiledMap,
    private readonly sheets: ReadonlyMap<SheetOwner, Sheet>,
  ) {}

  /** From the top left of its cell; nothing for a tile past the end of its tileset. */
  cell(gid: number): Figure | undefined {
    let figure = this.cells.get(gid);
    if (figure === undefined) {
      const tile = tileOf(this.map, gid);
      const flipbook = tile && this.flipbook(tile);
      figure = tile && flipbook ? figureOf(flipbook, this.placement(gid, tile, flipbook), tile) : null;
      this.cells.set(gid, figure);
    }
    return figure ?? undefined;
  }

  /** Nothing for a shape. */
  object(object: MapObject): Figure | undefined {
    const tile = object.shape.kind === 'tile' ? object.shape.tile : undefined;
    const text = this.whole(object);
    const flipbook = tile ? this.flipbook(tile) : text && still(text);
    return flipbook && figureOf(flipbook, placeObject(object, flipbook), tile);
  }

  whole(owner: SheetOwner): Picture | undefined {
    const sheet = this.sheets.get(owner);
    return sheet && pictureOf(sheet);
  }

  /** Whether any tile could be drawn outside its own cell. */
  mayOverhang(): boolean {
    const { tilesets, tileWidth, tileHeight } = this.map;
    return tilesets.some(
      ({ tileset }) =>
        !tileset.image ||
        tileset.tileOffset.x !== 0 ||
        tileset.tileOffset.y !== 0 ||
        tileWidth !== tileHeight ||
        Math.max(tileset.tileWidth, tileset.tileHeight) > tileWidth,
    );
  }

  /** Tiles that are cut from one image differ in place only by their flips. */
  private placement(gid: number, tile: TileRef, flipbook: Flipbook): Placement {
    const kind = tile.tileset.image ? gid - tile.id : gid;
    const placement = this.placements.get(kind) ?? placeInCell(this.map, tile, flipbook);
    this.placements.set(kind, placement);
    return placement;
  }

  private flipbook({ tileset, id }: TileRef): Flipbook | undefined {
    const known = this.flipbooks.get(tileset) ?? new Map<number, Flipbook | undefined>();
    this.flipbooks.set(tileset, known);
    if (!known.has(id)) known.set(id, this.animate(tileset, id));
    return known.get(id);
  }

  private animate(tileset: Tileset, id: number): Flipbook | undefined {
    const picture = this.picture(tileset, id);
    const animation = tileset.tiles.get(id)?.animation;
    if (!picture || !animation?.length) return picture && still(picture);
    let period = 0;
    const frames = animation.map((frame) => {
      // Tiled stops at a frame that has no duration.
      period += frame.duration > 0 ? frame.duration : Infinity;
      return { picture: this.picture(tileset, frame.id), until: period };
    });
    return { width: picture.width, height: picture.height, frames, period };
  }

  private picture(tileset: Tileset, id: number): Picture | undefined {
    const tile = tileset.tiles.get(id);
    const image = tileset.image ?? tile?.image;
    const sheet = image && this.sheets.get(image);
    if (!sheet) return undefined;
    if (!tileset.image) return pictureOf(sheet, tile?.imageRect);

    if (id >= tileCount(tileset, sheet)) return undefined;
    const { tileWidth: width, tileHeight: height, margin, spacing } = tileset;
    const columns = Math.floor((sheet.width - margin + spacing) / (width + spacing));
    const x = margin + (id % columns) * (width + spacing);
    const y = margin + Math.floor(id / columns) * (height + spacing);
    return pictureOf(sheet, { x, y, width, height });
  }
}

function figureOf(flipbook: Flipbook, placement: Placement, tile: TileRef | undefined): Figure {
  const { y, height } = boundsOf(placement);
  const foot = tile?.tileset.tiles.get(tile.id)?.properties.foot;
  return { flipbook, placement, feet: y + height - (typeof foot === 'number' ? (foot * height) / flipbook.height : 0) };
}
