import { DataFault } from './data-fault.ts';

/** Gathers what a decompressor gives, and stops it as soon as that is too much. */
export class BoundedOutput {
  private readonly bytes: Uint8Array;
  private length = 0;

  constructor(limit: number) {
    this.bytes = new Uint8Array(limit);
  }

  readonly add = (piece: Uint8Array): void => {
    if (this.length + piece.length > this.bytes.length) throw DataFault.inflatesPast(this.bytes.length);
    this.bytes.set(piece, this.length);
    this.length += piece.length;
  };

  result(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}
