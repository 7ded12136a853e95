import type { MapObject, Rect, TiledMap, TileRef } from '../model.ts';
import type { Transform } from './shape-outline.ts';
import { tileSize } from './tile-size.ts';

/** From pixels of a tile's image to where Tiled draws them when it fits the tile into `frame`. */
export function tileTransform({ tileset, id, flipH, flipV, flipD }: TileRef, frame: Rect): Transform {
  const size = tileSize(tileset, id);
  let scaleX = size.width ? frame.width / size.width : 1;
  let scaleY = size.height ? frame.height / size.height : 1;
  if (tileset.fillMode === 'preserve-aspect-fit') scaleX = scaleY = Math.min(scaleX, scaleY);
  // A diagonal flip swaps the frame's sides, and it still hangs from its bottom left.
  const swap = flipD ? (frame.height - frame.width) / 2 : 0;
  const centreX = frame.x + frame.width / 2 + tileset.tileOffset.x * scaleX + swap;
  const centreY = frame.y + frame.height / 2 + tileset.tileOffset.y * scaleY + swap;
  return ({ x, y }) => {
    const across = (x - size.width / 2) * scaleX;
    const down = (y - size.height / 2) * scaleY;
    return {
      x: centreX + (flipD ? down : across) * (flipH ? -1 : 1),
      y: centreY + (flipD ? across : down) * (flipV ? -1 : 1),
    };
  };
}

/** The frame of a tile that is painted in the cell whose top left is at pixel `left`,`top`. */
export function cellFrame(map: TiledMap, { tileset, id }: TileRef, left: number, top: number): Rect {
  const { width, height } =
    tileset.renderSize === 'grid' ? { width: map.tileWidth, height: map.tileHeight } : tileSize(tileset, id);
  return { x: left, y: top + map.tileHeight - height, width, height };
}

/** The frame of a tile object, in the object's own space. */
export function objectFrame({ width, height }: MapObject, { tileset: { objectAlignment } }: TileRef): Rect {
  const share = (start: string, end: string): number => {
    if (objectAlignment.includes(start)) return 0;
    return objectAlignment.includes(end) ? 1 : 0.5;
  };
  return { x: -width * share('left', 'right'), y: -height * share('top', 'bottom'), width, height };
}
