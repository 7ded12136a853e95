const STOPS = 'button:not(:disabled), input:not([type=radio]), input[type=radio]:checked, [tabindex="0"]';

/** The places within an element that focus can rest on, in order. A radio group is one. */
export const focusStops = (within: HTMLElement): HTMLElement[] => [...within.querySelectorAll<HTMLElement>(STOPS)];

export const focusedStop = (within: HTMLElement): number =>
  focusStops(within).findIndex((stop) => stop === document.activeElement);

/** Focuses the given stop, or else the one marked `data-default` or `data-first`, or else the first. */
export function focusStop(within: HTMLElement, index = -1): void {
  const stops = focusStops(within);
  (stops[index] ?? stops.find((stop) => stop.matches('[data-default], [data-first]')) ?? stops[0])?.focus();
}

/** Moves focus forward or back, wrapping round. */
export function moveFocus(within: HTMLElement, step: 1 | -1): void {
  const count = focusStops(within).length;
  const index = focusedStop(within);
  focusStop(within, index < 0 ? -1 : (index + step + count) % count);
}

/** Steps the focused slider or radio group, and says whether there was one. */
export function stepFocusedControl(step: 1 | -1): boolean {
  const control = document.activeElement;
  if (!(control instanceof HTMLInputElement)) return false;
  if (control.type === 'range') {
    control.stepUp(step);
    control.dispatchEvent(new Event('input', { bubbles: true }));
  } else if (control.type === 'radio') {
    const group = [...document.getElementsByName(control.name)];
    const next = group[(group.indexOf(control) + step + group.length) % group.length];
    next?.click();
    next?.focus();
  }
  return true;
}
