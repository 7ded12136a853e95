import { GID_MASK } from '../gid.ts';
import type { Cells, Rect } from '../model.ts';

/** A full rectangle of cells, in the narrowest typed array that holds its gids. */
export class DenseCells implements Cells {
  readonly greatestGid: number;
  private readonly gids: Uint8Array | Uint16Array | Uint32Array;
  private readonly left: number;
  private readonly top: number;
  private readonly width: number;
  private readonly height: number;

  /** Takes `gids` for its own. */
  constructor(
    readonly bounds: Rect,
    gids: Uint32Array,
  ) {
    ({ x: this.left, y: this.top, width: this.width, height: this.height } = bounds);
    const { greatest, flipped } = survey(gids);
    this.greatestGid = greatest;
    if (flipped || greatest > 0xffff) this.gids = gids;
    else this.gids = greatest > 0xff ? new Uint16Array(gids) : new Uint8Array(gids);
  }

  get(x: number, y: number): number {
    const column = x - this.left;
    const row = y - this.top;
    if (column < 0 || row < 0 || column >= this.width || row >= this.height) return 0;
    return this.gids[row * this.width + column] ?? 0;
  }

  forEachPainted(visit: (x: number, y: number, gid: number) => void): void {
    const { gids, left, top, width } = this;
    for (let index = 0, y = top; index < gids.length; y++) {
      for (let column = 0; column < width; column++) {
        const gid = gids[index++];
        if (gid) visit(left + column, y, gid);
      }
    }
  }
}

/** Also empties each cell that holds flips but no tile. */
function survey(gids: Uint32Array): { greatest: number; flipped: boolean } {
  const signed = new Int32Array(gids.buffer, gids.byteOffset, gids.length);
  let greatest = 0;
  let bits = 0;
  for (let index = 0; index < signed.length; index++) {
    const gid = signed[index] ?? 0;
    const bare = gid & GID_MASK;
    if (bare > greatest) greatest = bare;
    if (bare === gid) continue;
    if (bare === 0) signed[index] = 0;
    else bits |= gid;
  }
  return { greatest, flipped: bits !== 0 };
}
