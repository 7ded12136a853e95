import { decodeGids } from '../data/decode-gids.ts';
import { DenseCells } from '../data/dense-cells.ts';
import { SparseCells, storedSize } from '../data/sparse-cells.ts';
import { MAX_CELLS, MAX_INTEGER } from '../limits.ts';
import type { Cells, Rect } from '../model.ts';
import type { Fields } from './fields.ts';

/** A stretch of encoded cells: a whole finite layer, or one chunk. */
interface Patch {
  holder: Fields;
  area: Rect;
}

/** Goes by declared sizes, so that nothing has been decoded when a map is refused. */
export function checkCellCount(map: Fields, tileLayers: Fields[]): void {
  let count = 0;
  for (const layer of tileLayers) {
    for (const { holder, area } of patchesOf(map, layer)) {
      count += holder === layer ? area.width * area.height : storedSize(area);
    }
  }
  if (!map.flag('infinite')) count = Math.max(count, map.integer('width') * map.integer('height'));
  if (count <= MAX_CELLS) return;
  throw map.error(
    `The map is too large: it has ${count} cells, and the limit is ${MAX_CELLS / 1e6} million cells in all layers together.`,
    'Split it into several maps, and join them in a world.',
  );
}

export function readCells(map: Fields, layer: Fields): Cells {
  const cells = new SparseCells();
  for (const { holder, area } of patchesOf(map, layer)) {
    const gids = decodeGids(layer, holder, area.width * area.height);
    if (holder === layer && !map.flag('infinite')) return new DenseCells(area, gids);
    cells.paint(area, gids);
  }
  return cells.compacted();
}

function patchesOf(map: Fields, layer: Fields): Patch[] {
  const chunks = layer.children('chunks');
  if (chunks.length > 0) {
    return chunks.map((chunk) => {
      const area = areaOf(chunk, 'x', 'y', chunk.integer('width'), chunk.integer('height'));
      return { holder: chunk.at(`chunk at ${area.x},${area.y}`), area };
    });
  }
  // An empty layer of an infinite map is saved with a size, but with no data.
  if (map.flag('infinite') && !hasData(layer)) return [];
  const size = (key: string): number => (layer.has(key) ? layer : map).integer(key);
  return [{ holder: layer, area: areaOf(layer, 'startx', 'starty', size('width'), size('height')) }];
}

function areaOf(holder: Fields, xKey: string, yKey: string, width: number, height: number): Rect {
  const start = (key: string, length: number): number =>
    holder.integer(key, { min: -MAX_INTEGER - 1, max: MAX_INTEGER - length + 1, fallback: 0 });
  return { x: start(xKey, width), y: start(yKey, height), width, height };
}

function hasData({ raw }: Fields): boolean {
  const data = raw.csv ?? raw.tileElements ?? raw.data;
  return typeof data === 'string'
    ? /\S/.test(data)
    : (Array.isArray(data) || data instanceof Uint8Array) && data.length > 0;
}
