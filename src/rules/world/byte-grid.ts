import { CellCache } from './cell-cache.ts';

const BITS = 5;
const MASK = (1 << BITS) - 1;

/** A byte for each whole point of an endless plane, zero at first. It costs nothing where nobody has looked. */
export class ByteGrid {
  private readonly chunks = new CellCache(() => new Uint8Array(1 << (BITS * 2)));
  /** A search asks about one neighbourhood many times running. */
  private readonly last: { x: number; y: number; chunk?: Uint8Array } = { x: 0, y: 0 };

  get(x: number, y: number): number {
    return this.chunkAt(x >> BITS, y >> BITS)[((y & MASK) << BITS) | (x & MASK)] ?? 0;
  }

  set(x: number, y: number, value: number): void {
    this.chunkAt(x >> BITS, y >> BITS)[((y & MASK) << BITS) | (x & MASK)] = value;
  }

  private chunkAt(x: number, y: number): Uint8Array {
    const { last } = this;
    if (last.chunk && last.x === x && last.y === y) return last.chunk;
    last.x = x;
    last.y = y;
    return (last.chunk = this.chunks.get(x, y));
  }
}
