import type { Patch, Picture } from './picture.ts';
import type { Placement } from './placement.ts';

export interface Quad {
  patch: Patch;
  placement: Placement;
  /** Added to the placement. */
  x: number;
  y: number;
  /** `0xAARRGGBB`. */
  tint: number;
}

/** Neighbouring quads of the list that share a depth and a blend mode. */
export interface Run {
  depth: number;
  blendMode: string;
  /** Whether any of them has a tint, beyond its opacity. */
  tinted: boolean;
  start: number;
  end: number;
}

/** What one frame draws, in order. Its quads are reused from frame to frame. */
export class DrawList {
  readonly quads: Quad[] = [];
  readonly runs: Run[] = [];
  /** These apply to whatever is added next. */
  depth = 0;
  blendMode = 'normal';
  tint = 0xffffffff;
  private count = 0;

  clear(): void {
    this.count = 0;
    this.runs.length = 0;
  }

  add(picture: Picture, placement: Placement, x: number, y: number): void {
    const { depth, blendMode, tint } = this;
    let run = this.runs[this.runs.length - 1];
    if (run?.depth !== depth || run.blendMode !== blendMode) {
      run = { depth, blendMode, tinted: false, start: this.count, end: this.count };
      this.runs.push(run);
    }
    for (const patch of picture.patches) {
      const quad = (this.quads[this.count++] ??= { patch, placement, x, y, tint });
      quad.patch = patch;
      quad.placement = placement;
      quad.x = x;
      quad.y = y;
      quad.tint = tint;
    }
    run.tinted ||= (tint & 0xffffff) !== 0xffffff;
    run.end = this.count;
  }
}
