import type { Scope } from '../../framework/scope.ts';
import type { Device, InputHandler } from './input.ts';
import type { Touches } from './touches.ts';

interface Listener {
  device(): Device;
  use(device: Device): void;
  handler(): InputHandler | undefined;
}

const placeOf = ({ clientX, clientY }: MouseEvent) => ({ x: clientX, y: clientY });

/** A pen is as a finger is: it covers what it points at, and may not hover. */
export const isFinger = ({ pointerType }: PointerEvent): boolean => pointerType === 'touch' || pointerType === 'pen';

/** Passes on what the mouse and fingers do on the stage. */
export function followPointers(scope: Scope, stage: HTMLElement, touches: Touches, input: Listener): void {
  scope.listen(window, 'pointerdown', (event) => input.use(isFinger(event) ? 'touch' : 'mouse'));
  // A hand on the keys may brush the mouse, but one that has left the gamepad or the screen is looking for buttons.
  scope.listen(window, 'pointermove', (event) => {
    if (!isFinger(event) && (input.device() === 'gamepad' || input.device() === 'touch')) input.use('mouse');
  });
  scope.listen(stage, 'pointerdown', (event) => isFinger(event) && touches.press(event.pointerId, placeOf(event)));
  scope.listen(stage, 'pointermove', (event) => {
    if (!isFinger(event)) return input.handler()?.hover?.(placeOf(event));
    const step = touches.move(event.pointerId, placeOf(event));
    if (step) input.handler()?.drag?.(step);
  });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    scope.listen(window, type, ({ pointerId }) => touches.lift(pointerId));
  }
  // On release, or the rest of the press would take the focus from whatever it had opened.
  scope.listen(stage, 'click', (event) => {
    if (input.device() !== 'touch' || !touches.hasStrayed) input.handler()?.click?.(placeOf(event));
  });
  scope.listen(stage, 'contextmenu', (event) => {
    event.preventDefault();
    // A thumb that rests on its stick is no right click.
    if (input.device() !== 'touch') input.handler()?.act('cancel');
  });
}
