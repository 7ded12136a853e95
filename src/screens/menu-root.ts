import { Scope, type Cleanup } from '../framework/scope.ts';
import {
  focusedStop,
  focusStop,
  focusStops,
  moveAlongLine,
  moveFocus,
  stepFocusedControl,
} from '../framework/ui/focus.ts';
import { ScreenRoot } from '../framework/ui/screen-root.ts';
import { scrollByPage } from '../framework/ui/scroll-by-page.ts';
import type { Action } from '../services/input/actions.ts';
import { isFinger } from '../services/input/pointers.ts';
import type { Services } from '../services/services.ts';
import { SATCHEL_TABS } from '../services/signals.ts';

type Senses = Pick<Services, 'input' | 'audio' | 'signals'>;

/** A root whose screens answer to the menu's actions and the mouse. */
export const menuRoot = (services: Senses, host: HTMLElement): ScreenRoot =>
  new ScreenRoot(host, (screen) => navigate(services, screen));

function navigate(services: Senses, screen: HTMLElement): Cleanup {
  const scope = new Scope();
  scope.defer(services.input.handle({ set: 'menu', act: (action) => act(services, screen, action) }));
  // The mouse and the keys move one highlight between them.
  scope.listen(screen, 'pointermove', (event) => {
    // A finger that moves is scrolling.
    if (isFinger(event)) return;
    const stop = focusStops(screen).find((it) => it instanceof HTMLButtonElement && it.contains(event.target as Node));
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
  if (action === 'read-on') return readOn(screen);
  if (SATCHEL_TABS.some((tab) => tab === action)) return turnTo(signals, screen, action);
  if (action === 'previous-tab' || action === 'next-tab') {
    if (!turnPage(screen, action === 'next-tab' ? 1 : -1)) return;
  } else if (action === 'left' || action === 'right') moveSideways(screen, action === 'right' ? 1 : -1);
  else moveFocus(screen, action === 'down' ? 1 : -1);
  if (focusStops(screen).length > 1) audio.play('select');
}

/** Words that the focus cannot go into are scrolled a page at a time, and from their end back to the top. */
function readOn(screen: HTMLElement): void {
  const overflows = (it: Element) => it.scrollHeight > it.clientHeight + 1;
  const text = [...screen.querySelectorAll('.panel, [data-reading]')].findLast(overflows);
  if (!text) return;
  const isAtEnd = text.scrollTop + text.clientHeight >= text.scrollHeight - 1;
  if (isAtEnd) text.scrollTo({ top: 0 });
  else scrollByPage(text, 1);
}

function moveSideways(screen: HTMLElement, step: 1 | -1): void {
  const isTaken = moveAlongLine(step) || stepFocusedControl(step) || turnPage(screen, step);
  if (!isTaken) moveFocus(screen, step);
}

/** Says whether the screen has pages. The focus goes to the new page's list. */
function turnPage(screen: HTMLElement, step: 1 | -1): boolean {
  const tab = screen.querySelector<HTMLElement>('[data-tabs] input:checked');
  if (!tab) return false;
  tab.focus();
  stepFocusedControl(step);
  screen.querySelector<HTMLElement>('[data-first]')?.focus();
  return true;
}

/** The key that opens a page turns to it, or closes it if it is the one that shows. */
function turnTo(signals: Senses['signals'], screen: HTMLElement, page: string): void {
  const tab = screen.querySelector<HTMLInputElement>(`[data-tabs] input[value$=".${page}"]`);
  if (!tab) return;
  if (tab.checked) return signals.raise('back');
  tab.click();
  (screen.querySelector<HTMLElement>('[data-first]') ?? tab).focus();
}
