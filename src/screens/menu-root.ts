import { Scope, type Cleanup } from '../framework/scope.ts';
import { focusedStop, focusStop, focusStops, moveFocus, stepFocusedControl } from '../framework/ui/focus.ts';
import { ScreenRoot } from '../framework/ui/screen-root.ts';
import type { Action } from '../services/input/actions.ts';
import type { Services } from '../services/services.ts';

type Senses = Pick<Services, 'input' | 'audio' | 'signals'>;

/** A root whose screens answer to the menu keys and the mouse. */
export const menuRoot = (services: Senses, host: HTMLElement): ScreenRoot =>
  new ScreenRoot(host, (screen) => navigate(services, screen));

function navigate(services: Senses, screen: HTMLElement): Cleanup {
  const scope = new Scope();
  scope.defer(services.input.handle({ set: 'menu', act: (action) => act(services, screen, action) }));
  // The mouse and the keys move one highlight between them.
  scope.listen(screen, 'pointermove', ({ target }) => {
    const stop = focusStops(screen).find((it) => it instanceof HTMLButtonElement && it.contains(target as Node));
    const isTyping = document.activeElement?.matches('input[type=text]');
    if (stop && !isTyping) stop.focus({ preventScroll: true });
  });
  // Captured, since the press may end the screen before it has bubbled.
  const chime = ({ target }: Event) => {
    if (target instanceof Element && target.closest('button:not(.silent)')) services.audio.play('confirm');
  };
  screen.addEventListener('click', chime, { capture: true });
  scope.defer(() => screen.removeEventListener('click', chime, { capture: true }));
  return () => scope.dispose();
}

function act({ audio, signals }: Senses, screen: HTMLElement, action: Action): void {
  if (action === 'cancel') return signals.raise('back');
  if (action === 'confirm') {
    if (focusedStop(screen) < 0 || !(document.activeElement instanceof HTMLButtonElement)) {
      // From a field, Enter means the screen's own default.
      const usual = screen.querySelector<HTMLElement>('[data-default]');
      if (usual) usual.focus();
      else if (focusedStop(screen) < 0) focusStop(screen);
    }
    if (document.activeElement instanceof HTMLButtonElement) document.activeElement.click();
    return;
  }
  const step = action === 'up' || action === 'left' ? -1 : 1;
  const isSideways = action === 'left' || action === 'right';
  // From a list, sideways turns the page.
  if (isSideways && !(document.activeElement instanceof HTMLInputElement)) {
    screen.querySelector<HTMLElement>('[data-tabs] input:checked')?.focus();
  }
  if (!isSideways || !stepFocusedControl(step)) moveFocus(screen, step);
  if (focusStops(screen).length > 1) audio.play('select');
}
