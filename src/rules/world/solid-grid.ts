import type { TiledMap } from '../../tiled/model.ts';
import { clamp, type Point } from '../vector.ts';
import { CellCache } from './cell-cache.ts';
import type { Ground } from './ground.ts';
import { touch, type Solid } from './solid.ts';

/** Solids are sorted into cells a square of this many at a time, when one of its cells is first asked for. */
const BLOCK = 16;

/** Every solid of a map, found by the cells that it overlaps. */
export class SolidGrid {
  private readonly blocks = new CellCache((x, y) => this.sortBlock(x * BLOCK, y * BLOCK));

  constructor(
    private readonly map: TiledMap,
    private readonly ground: Ground,
    private readonly loose: readonly Solid[],
  ) {}

  at(x: number, y: number): readonly Solid[] {
    const column = Math.floor(x / BLOCK);
    const row = Math.floor(y / BLOCK);
    return this.blocks.get(column, row)[(y - row * BLOCK) * BLOCK + x - column * BLOCK] ?? [];
  }

  /** Whether any solid that may lie within a margin of a line passes a test. One may be tested more than once. */
  someAlong(from: Point, to: Point, margin: number, test: (solid: Solid) => boolean): boolean {
    const { tileWidth, tileHeight } = this.map;
    const rise = to.y - from.y;
    const lastRow = Math.floor((Math.max(from.y, to.y) + margin) / tileHeight);
    for (let row = Math.floor((Math.min(from.y, to.y) - margin) / tileHeight); row <= lastRow; row++) {
      const enters = rise === 0 ? 0 : clamp((row * tileHeight - margin - from.y) / rise, 0, 1);
      const leaves = rise === 0 ? 1 : clamp(((row + 1) * tileHeight + margin - from.y) / rise, 0, 1);
      const one = from.x + (to.x - from.x) * enters;
      const other = from.x + (to.x - from.x) * leaves;
      const last = Math.floor((Math.max(one, other) + margin) / tileWidth);
      for (let column = Math.floor((Math.min(one, other) - margin) / tileWidth); column <= last; column++) {
        if (this.at(column, row).some(test)) return true;
      }
    }
    return false;
  }

  private sortBlock(left: number, top: number): Solid[][] {
    const { tileWidth, tileHeight } = this.map;
    const cells = Array.from({ length: BLOCK * BLOCK }, (_, index) => {
      const hole = this.ground.voidAt(left + (index % BLOCK), top + Math.floor(index / BLOCK));
      return hole ? [hole] : [];
    });
    const pixels = { x: left * tileWidth, y: top * tileHeight, width: BLOCK * tileWidth, height: BLOCK * tileHeight };
    for (const solid of [...this.ground.solidsNear({ x: left, y: top, width: BLOCK, height: BLOCK }), ...this.loose]) {
      const { bounds } = solid;
      if (!touch(bounds, pixels)) continue;
      const columns = spanOf(bounds.x, bounds.width, tileWidth, left);
      const rows = spanOf(bounds.y, bounds.height, tileHeight, top);
      for (let row = rows.first; row <= rows.last; row++) {
        for (let column = columns.first; column <= columns.last; column++) cells[row * BLOCK + column]?.push(solid);
      }
    }
    return cells;
  }
}

/** The cells of a block that a length overlaps. A length of nothing, on a border, counts for the cell after it. */
function spanOf(start: number, length: number, cellSize: number, firstOfBlock: number) {
  const first = Math.floor(start / cellSize);
  const last = Math.max(first, Math.ceil((start + length) / cellSize) - 1);
  return { first: Math.max(0, first - firstOfBlock), last: Math.min(BLOCK - 1, last - firstOfBlock) };
}
