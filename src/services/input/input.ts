import type { Cleanup } from '../../framework/scope.ts';
import type { Point } from '../../rules/vector.ts';
import type { Action, ACTION_SETS } from './actions.ts';

/** Places are CSS pixels in the window. */
export interface InputHandler {
  set: keyof typeof ACTION_SETS;
  /** Only directions repeat while they are held. */
  act(action: Action): void;
  hover?(place: Point): void;
  click?(place: Point): void;
}

export interface Input {
  /** Only the newest handler hears anything, so a menu silences what is under it. */
  handle(handler: InputHandler): Cleanup;
  /** The sum of the directions that are held, and of those tapped since this was last asked. */
  direction(): Point;
}
