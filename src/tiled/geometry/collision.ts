import { tileOf } from '../gid.ts';
import type { Layer, MapObject, TiledMap, TileLayer, TileRef } from '../model.ts';
import { objectTransform, shapeOutline, transformed, type Outline, type Transform } from './shape-outline.ts';
import { cellFrame, objectFrame, tileTransform } from './tile-transform.ts';

/** The collision shapes of the tile painted in a cell, where that tile is drawn. */
export function cellCollision(map: TiledMap, layer: TileLayer, x: number, y: number): Outline[] {
  const tile = tileOf(map, layer.cells.get(x, y));
  if (!tile || shapesOf(tile).length === 0) return [];
  return tileCollision(map, tile, layer.offset.x + x * map.tileWidth, layer.offset.y + y * map.tileHeight);
}

/** The collision shapes of a tile, were it painted in the cell whose top left is at pixel `left`,`top`. */
export function tileCollision(map: TiledMap, tile: TileRef, left: number, top: number): Outline[] {
  return placedShapes(tile, tileTransform(tile, cellFrame(map, tile, left, top)));
}

/** The collision shapes of a tile object's tile, scaled, flipped and rotated with it. None for other objects. */
export function tileObjectCollision(layer: Pick<Layer, 'offset'>, object: MapObject): Outline[] {
  if (object.shape.kind !== 'tile') return [];
  const { tile } = object.shape;
  const toFrame = tileTransform(tile, objectFrame(object, tile));
  const toMap = objectTransform(object, layer.offset);
  return placedShapes(tile, (point) => toMap(toFrame(point)));
}

/**
 * How many cells a painted tile's collision shapes may reach beyond their own cell, however it is flipped.
 * A layer's offset moves cell and shapes together, and so is not counted.
 */
export function overhang(map: TiledMap): number {
  let reach = 0;
  for (const { tileset } of map.tilesets) {
    for (const [id, { collision }] of tileset.tiles) {
      if (collision.length === 0) continue;
      // Flipping both ways at once reaches every extreme that a single flip does.
      for (const flips of [0, 1, 2, 3]) {
        const tile = { tileset, id, flipH: flips % 2 === 1, flipV: flips % 2 === 1, flipD: flips > 1 };
        const outlines = tileCollision(map, tile, 0, 0);
        for (const point of outlines.flatMap(({ points }) => points)) {
          const [x, y] = [point.x / map.tileWidth, point.y / map.tileHeight];
          reach = Math.max(reach, -x, x - 1, -y, y - 1);
        }
      }
    }
  }
  return Math.ceil(reach);
}

function shapesOf({ tileset, id }: TileRef): MapObject[] {
  return tileset.tiles.get(id)?.collision ?? [];
}

/** Points among a tile's shapes are markers, and block nothing. */
function placedShapes(tile: TileRef, place: Transform): Outline[] {
  return shapesOf(tile)
    .map((shape) => {
      const toTile = objectTransform(shape, { x: 0, y: 0 });
      return transformed(shapeOutline(shape), (point) => place(toTile(point)));
    })
    .filter(({ points }) => points.length > 1);
}
