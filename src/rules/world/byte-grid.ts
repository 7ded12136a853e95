import { CellCache } from './cell-cache.ts';

const BITS = 5;
const MASK = (1 << BITS) - 1;

/** A byte for each whole point of an endless plane, zero at first. It costs nothing where nobody has looked. */
export class ByteGrid {
  private readonly chunks = new CellCache(() => new Uint8Array(1 << (BITS * 2)));

  get(x: number, y: number): number {
    return this.chunks.get(x >> BITS, y >> BITS)[((y & MASK) << BITS) | (x & MASK)] ?? 0;
  }

  set(x: number, y: number, value: number): void {
    this.chunks.get(x >> BITS, y >> BITS)[((y & MASK) << BITS) | (x & MASK)] = value;
  }
}
