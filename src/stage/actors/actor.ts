import { FACINGS, type Facing } from '../../rules/facing.ts';
import type { Point } from '../../rules/vector.ts';
import type { Sheet } from './sheets.ts';

/** The columns of a figure's sheet. */
export const POSE = {
  idle: [0, 1],
  walk: [2, 3, 4, 5],
  windUp: 6,
  strike: 7,
  recover: 8,
  flinch: 9,
  fall: [10, 11, 12, 13],
};

const FRAME_MS = { idle: 520, walk: 115, object: 110 };
const OBJECT_FRAMES = 4;

/** How someone or something looks just now. The rules know nothing of it. */
export class Actor {
  position: Point = { x: 0, y: 0 };
  facing: Facing = 'down';
  walking = false;
  /** A column to hold, in place of idling, walking or burning. */
  pose: number | undefined;
  /** From its place, for a lunge or a recoil. */
  lean: Point = { x: 0, y: 0 };
  /** In map pixels. It stands so far to one side, so that a file of figures can be told apart. */
  aside = 0;
  flashing = false;
  alpha = 1;
  /** For an object: when it was opened or lit. */
  onSinceMs: number | undefined;

  constructor(
    readonly sheet: Sheet,
    readonly kind: 'figure' | 'chest' | 'lamp',
    /** Keeps a crowd from breathing in step. */
    private readonly phaseMs: number,
  ) {}

  frameAt(timeMs: number): number {
    if (this.kind === 'figure') {
      const gait = this.walking ? 'walk' : 'idle';
      const step = Math.floor((timeMs + this.phaseMs) / FRAME_MS[gait]) % POSE[gait].length;
      return FACINGS.indexOf(this.facing) * this.sheet.columns + (this.pose ?? POSE[gait][step] ?? 0);
    }
    if (this.pose !== undefined) return this.pose;
    if (this.onSinceMs === undefined) return 0;
    const step = Math.floor((timeMs - this.onSinceMs) / FRAME_MS.object);
    return 1 + (this.kind === 'lamp' ? step % OBJECT_FRAMES : Math.min(step, OBJECT_FRAMES - 1));
  }
}
