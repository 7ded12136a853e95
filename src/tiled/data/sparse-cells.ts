import { GID_MASK } from '../gid.ts';
import type { Cells, Rect } from '../model.ts';
import { DenseCells } from './dense-cells.ts';

const SHIFT = 4;
const SIDE = 1 << SHIFT;
const WITHIN = SIDE - 1;

/** How many cells it may take to store a chunk, which need not lie on the grid of blocks. */
export function storedSize({ x, y, width, height }: Rect): number {
  const blocks = (start: number, length: number): number =>
    Math.ceil((start + length) / SIDE) - Math.floor(start / SIDE);
  return blocks(x, width) * blocks(y, height) * SIDE * SIDE;
}

/** An infinite layer: blocks of 16×16 cells, kept only where something is painted. */
export class SparseCells implements Cells {
  bounds: Rect = { x: 0, y: 0, width: 0, height: 0 };
  greatestGid = 0;
  private readonly rows = new Map<number, Map<number, Uint32Array>>();
  private blockCount = 0;
  // Cells are asked for in runs, so most share a block with the one before.
  private lastColumn = NaN;
  private lastRow = NaN;
  private lastBlock: Uint32Array | undefined;

  paint(chunk: Rect, gids: Uint32Array): void {
    let left = Infinity;
    let right = -Infinity;
    let top = Infinity;
    let bottom = -Infinity;
    for (let index = 0, y = chunk.y; index < gids.length; y++) {
      for (let x = chunk.x; x < chunk.x + chunk.width; x++) {
        const gid = gids[index++] ?? 0;
        const bare = gid & GID_MASK;
        if (bare === 0) continue;
        (this.blockAt(x, y) ?? this.addBlock())[((y & WITHIN) << SHIFT) | (x & WITHIN)] = gid;
        if (bare > this.greatestGid) this.greatestGid = bare;
        if (x < left) left = x;
        if (x > right) right = x;
        if (y < top) top = y;
        bottom = y;
      }
    }
    if (left > right) return;
    this.bounds = enclose(this.bounds, { x: left, y: top, width: right - left + 1, height: bottom - top + 1 });
  }

  /** The same cells in one array, which is quicker and narrower, unless that would be mostly gaps. */
  compacted(): Cells {
    const { x: left, y: top, width, height } = this.bounds;
    if (width * height > 2 * this.blockCount * SIDE * SIDE) return this;
    const gids = new Uint32Array(width * height);
    for (const [row, columns] of this.rows) {
      for (const [column, block] of columns) {
        const corner = (row * SIDE - top) * width + column * SIDE - left;
        for (let index = 0; index < block.length; index++) {
          const gid = block[index];
          if (gid) gids[corner + (index >> SHIFT) * width + (index & WITHIN)] = gid;
        }
      }
    }
    return new DenseCells(this.bounds, gids);
  }

  get(x: number, y: number): number {
    if ((x | 0) !== x || (y | 0) !== y) return 0;
    return this.blockAt(x, y)?.[((y & WITHIN) << SHIFT) | (x & WITHIN)] ?? 0;
  }

  /** Row by row, as in a finite layer. */
  forEachPainted(visit: (x: number, y: number, gid: number) => void): void {
    for (const [row, columns] of inOrder(this.rows)) {
      const blocks = inOrder(columns);
      for (let y = 0; y < SIDE; y++) {
        for (const [column, block] of blocks) {
          for (let x = 0; x < SIDE; x++) {
            const gid = block[(y << SHIFT) | x];
            if (gid) visit(column * SIDE + x, row * SIDE + y, gid);
          }
        }
      }
    }
  }

  private blockAt(x: number, y: number): Uint32Array | undefined {
    const column = x >> SHIFT;
    const row = y >> SHIFT;
    if (column !== this.lastColumn || row !== this.lastRow) {
      this.lastColumn = column;
      this.lastRow = row;
      this.lastBlock = this.rows.get(row)?.get(column);
    }
    return this.lastBlock;
  }

  /** Where `blockAt` last found none. */
  private addBlock(): Uint32Array {
    const block = new Uint32Array(SIDE * SIDE);
    const columns = this.rows.get(this.lastRow) ?? new Map<number, Uint32Array>();
    this.rows.set(this.lastRow, columns.set(this.lastColumn, block));
    this.blockCount++;
    this.lastBlock = block;
    return block;
  }
}

/** The least rectangle round both. An empty one counts for nothing. */
export function enclose(one: Rect, other: Rect): Rect {
  if (one.width * one.height === 0) return other;
  if (other.width * other.height === 0) return one;
  const x = Math.min(one.x, other.x);
  const y = Math.min(one.y, other.y);
  return {
    x,
    y,
    width: Math.max(one.x + one.width, other.x + other.width) - x,
    height: Math.max(one.y + one.height, other.y + other.height) - y,
  };
}

function inOrder<Value>(map: Map<number, Value>): [number, Value][] {
  return [...map].sort(([one], [other]) => one - other);
}
