import type { Size } from './image-size.ts';
import type { TiledMap, Tileset } from './model.ts';

/** Every tileset that the map shows, each once: a template may bring one that the map does not list. */
export function tilesetsOf(map: TiledMap): Tileset[] {
  const tilesets = new Set(map.tilesets.map(({ tileset }) => tileset));
  for (const layer of map.layers) {
    if (layer.kind !== 'objects') continue;
    for (const { shape } of layer.objects) if (shape.kind === 'tile') tilesets.add(shape.tile.tileset);
  }
  return [...tilesets];
}

/** How many tiles are cut from a tileset's one image: none in a collection, and Infinity when no size is known. */
export function tileCount({ image, tileWidth, tileHeight, margin, spacing }: Tileset, realSize?: Size): number {
  if (!image) return 0;
  const { width, height } = realSize ?? image;
  if (width === undefined || height === undefined) return Infinity;
  const fitting = (length: number, tile: number): number =>
    Math.max(0, Math.floor((length - margin + spacing) / (tile + spacing)));
  return fitting(width, tileWidth) * fitting(height, tileHeight);
}
