import { CORNER } from '../../tiled/load-wang-sets.ts';

const OFFSETS = [
  [CORNER.topLeft, 0, 0],
  [CORNER.topRight, 1, 0],
  [CORNER.bottomLeft, 0, 1],
  [CORNER.bottomRight, 1, 1],
] as const;

/** Which corners of a map's cells are of some terrain, as Tiled's terrain brush sees it. */
export class Corners {
  private readonly marks: Uint8Array;

  /** The size is in cells. With `beyond`, it begins full, and all that lies outside is of the terrain too. */
  constructor(
    readonly width: number,
    readonly height: number,
    private readonly beyond = false,
  ) {
    this.marks = new Uint8Array((width + 1) * (height + 1)).fill(Number(beyond));
  }

  has(x: number, y: number): boolean {
    return this.holds(x, y) ? this.marks[y * (this.width + 1) + x] === 1 : this.beyond;
  }

  set(x: number, y: number, isOn = true): void {
    if (this.holds(x, y)) this.marks[y * (this.width + 1) + x] = Number(isOn);
  }

  /** The bits of a cell's four. */
  of(x: number, y: number): number {
    const { marks } = this;
    const top = y * (this.width + 1) + x;
    const bottom = top + this.width + 1;
    return (
      (marks[top] ?? 0) | ((marks[top + 1] ?? 0) << 1) | ((marks[bottom] ?? 0) << 2) | ((marks[bottom + 1] ?? 0) << 3)
    );
  }

  add(x: number, y: number, bits: number): void {
    for (const [bit, right, down] of OFFSETS) if (bits & bit) this.set(x + right, y + down);
  }

  /** Another of this size, with the corners that pass a test. */
  where(test: (x: number, y: number) => boolean): Corners {
    const other = new Corners(this.width, this.height, this.beyond);
    for (let y = 0; y <= this.height; y++) for (let x = 0; x <= this.width; x++) other.set(x, y, test(x, y));
    return other;
  }

  /** Lays another over this one, with its top left at a corner. */
  paste(other: Corners, left: number, top: number): void {
    for (let y = 0; y <= other.height; y++) {
      for (let x = 0; x <= other.width; x++) this.set(left + x, top + y, other.has(x, y));
    }
  }

  private holds(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x <= this.width && y <= this.height;
  }
}
