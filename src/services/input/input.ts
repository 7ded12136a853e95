import type { Feed } from '../../framework/channel.ts';
import type { Cleanup } from '../../framework/scope.ts';
import type { Point } from '../../rules/vector.ts';
import type { Action, ActionSet } from './actions.ts';
import type { Bindings } from './bindings.ts';
import type { Control, Scheme } from './controls.ts';
import type { PadReading } from './pad.ts';
import type { Thumb } from './touches.ts';

export type Device = 'keyboard' | 'mouse' | 'gamepad' | 'touch';

/** Sent to the window at each press of a gamepad, for which the browser has no event. */
export const PAD_PRESS = 'padpress';

/** Places are CSS pixels in the window. */
export interface InputHandler {
  set: ActionSet;
  /** Only directions repeat while they are held. */
  act(action: Action): void;
  hover?(place: Point): void;
  click?(place: Point): void;
  /** By a finger, and by so much. */
  drag?(step: Point): void;
}

export type Captor = (scheme: Scheme, control: Control) => void;

export interface Input {
  /** The one that was used last. */
  readonly device: Device;
  /** The gamepad that was used last, or else any. */
  readonly pad: PadReading | undefined;
  /** A finger that is steering. */
  readonly thumb: Thumb | undefined;
  /** Says when the device, the gamepad's reading or the keyboard's layout has changed. */
  readonly changes: Feed<void>;
  bindings(scheme: Scheme): Bindings;
  /** What a key types on the player's layout, if that is known. */
  letterOn(key: Control): string | undefined;
  /** Only the newest handler hears anything, so a menu silences what is under it. */
  handle(handler: InputHandler): Cleanup;
  /** Takes every press as it is, Escape too, before it can mean anything. */
  capture(captor: Captor): Cleanup;
  /** The sum of the directions that are held, and of those tapped since this was last asked. Under 1 is a stroll. */
  direction(): Point;
}
