import type { MapObject, ObjectLayer, TileLayer } from '../../tiled/model.ts';
import type { MapArt } from './map-art.ts';
import { boundsOf } from './placement.ts';

/** An object of more cells than this is taken to cover something, and is not searched under. */
const MOST_CELLS = 4096;

/** Whether an object's picture covers any painted cell of a tile layer. */
export function liesOn(object: MapObject, { offset }: ObjectLayer, tiles: TileLayer, art: MapArt): boolean {
  const figure = art.object(object);
  if (!figure) return false;
  const { x, y, width, height } = boundsOf(figure.placement);
  const left = (x + offset.x - tiles.offset.x) / art.map.tileWidth;
  const top = (y + offset.y - tiles.offset.y) / art.map.tileHeight;
  const columns = Math.ceil(left + width / art.map.tileWidth) - Math.floor(left);
  const rows = Math.ceil(top + height / art.map.tileHeight) - Math.floor(top);
  if (columns * rows > MOST_CELLS) return true;
  for (let cell = 0; cell < columns * rows; cell++) {
    if (tiles.cells.get(Math.floor(left) + (cell % columns), Math.floor(top) + Math.floor(cell / columns))) return true;
  }
  return false;
}
