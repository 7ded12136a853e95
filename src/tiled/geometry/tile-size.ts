import type { Size } from '../image-size.ts';
import type { Tileset } from '../model.ts';

/** In pixels of its image, before any scaling. In a collection, each tile has its own. */
export function tileSize(tileset: Tileset, id: number): Size {
  const tile = tileset.tiles.get(id);
  const own = tile?.imageRect ?? tile?.image;
  return { width: own?.width ?? tileset.tileWidth, height: own?.height ?? tileset.tileHeight };
}
