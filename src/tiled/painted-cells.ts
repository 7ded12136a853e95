import { tileOf } from './gid.ts';
import type { TiledMap } from './model.ts';

/** One line of `lanternfall tiles`, with its keys in the order in which they are printed. */
export interface PaintedCell {
  layer: string;
  x: number;
  y: number;
  tileset: string;
  id: number;
  /** Letters from `hvd`, in that order. */
  flip: string;
}

/** Bottom layer first, hidden layers too. */
export function forEachPaintedCell(map: TiledMap, visit: (cell: PaintedCell) => void): void {
  for (const layer of map.layers) {
    if (layer.kind !== 'tiles') continue;
    layer.cells.forEachPainted((x, y, gid) => {
      const tile = tileOf(map, gid);
      if (!tile) return;
      const flip = (tile.flipH ? 'h' : '') + (tile.flipV ? 'v' : '') + (tile.flipD ? 'd' : '');
      visit({ layer: layer.name, x, y, tileset: tile.tileset.name, id: tile.id, flip });
    });
  }
}
