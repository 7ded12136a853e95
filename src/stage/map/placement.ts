import { objectTransform, type Transform } from '../../tiled/geometry/shape-outline.ts';
import { cellFrame, objectFrame, tileTransform } from '../../tiled/geometry/tile-transform.ts';
import type { Size } from '../../tiled/image-size.ts';
import type { MapObject, Point, Rect, TiledMap, TileRef } from '../../tiled/model.ts';

/** Where a picture goes: its top left corner, and its top and left edges as vectors. */
export interface Placement extends Point {
  across: Point;
  down: Point;
}

export function placeUpright(picture: Size): Placement {
  return place(picture, (point) => point);
}

/** From the top left of the tile's cell. */
export function placeInCell(map: TiledMap, tile: TileRef, picture: Size): Placement {
  const real = withSize(tile, picture);
  return snap(place(picture, tileTransform(real, cellFrame(map, real, 0, 0))));
}

/** For a tile or a text, in its layer. */
export function placeObject(object: MapObject, picture: Size): Placement {
  const tile = object.shape.kind === 'tile' ? withSize(object.shape.tile, picture) : undefined;
  const toObject = tile && tileTransform(tile, objectFrame(object, tile));
  const toLayer = objectTransform(object, { x: 0, y: 0 });
  const placement = place(picture, (point) => toLayer(toObject?.(point) ?? point));
  return object.rotation % 90 === 0 ? snap(placement) : placement;
}

export function boundsOf({ x, y, across, down }: Placement): Rect {
  return {
    x: x + Math.min(0, across.x) + Math.min(0, down.x),
    y: y + Math.min(0, across.y) + Math.min(0, down.y),
    width: Math.abs(across.x) + Math.abs(down.x),
    height: Math.abs(across.y) + Math.abs(down.y),
  };
}

/** The tile at the size of its real image, since the declared one may be stale. */
function withSize(tile: TileRef, { width, height }: Size): TileRef {
  return { ...tile, tileset: { ...tile.tileset, tiles: new Map(), tileWidth: width, tileHeight: height } };
}

function place({ width, height }: Size, transform: Transform): Placement {
  const corner = transform({ x: 0, y: 0 });
  const from = ({ x, y }: Point): Point => ({ x: x - corner.x, y: y - corner.y });
  return { ...corner, across: from(transform({ x: width, y: 0 })), down: from(transform({ x: 0, y: height })) };
}

/** Puts every corner on a whole pixel, so that pictures stay crisp and neighbours still meet. */
function snap({ x, y, across, down }: Placement): Placement {
  // The nudge keeps both edges of a picture at a half pixel rounding the same way, whatever the arithmetic left.
  const round = (value: number): number => Math.round(value + 1e-6);
  const edge = (side: Point): Point => ({ x: round(x + side.x) - round(x), y: round(y + side.y) - round(y) });
  return { x: round(x), y: round(y), across: edge(across), down: edge(down) };
}
