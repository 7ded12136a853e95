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

/** The stops within an element marked `data-line` stand side by side. Any other stop is a line by itself. */
const lineOf = (stop: HTMLElement) => stop.closest('[data-line]') ?? stop;

const wrapped = <T>(list: readonly T[], index: number) => list[(index + list.length) % list.length];

function middleOf(stop: HTMLElement): number {
  const { left, width } = stop.getBoundingClientRect();
  return left + width / 2;
}

/** Moves focus to the next line or the one before, wrapping round and keeping its column. */
export function moveFocus(within: HTMLElement, step: 1 | -1): void {
  const stops = focusStops(within);
  const from = stops[focusedStop(within)];
  if (!from) return focusStop(within);
  const lines = [...new Set(stops.map(lineOf))];
  const line = wrapped(lines, lines.indexOf(lineOf(from)) + step);
  const next = stops.filter((stop) => lineOf(stop) === line);
  const gap = (stop: HTMLElement) => Math.abs(middleOf(stop) - middleOf(from));
  (lineOf(from) === from ? next : next.toSorted((a, b) => gap(a) - gap(b)))[0]?.focus();
}

/** Moves focus along its `data-line`, and says whether it is in one. */
export function moveAlongLine(step: 1 | -1): boolean {
  const line = document.activeElement?.closest<HTMLElement>('[data-line]');
  if (line) wrapped(focusStops(line), focusedStop(line) + step)?.focus();
  return Boolean(line);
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
    const next = wrapped(group, group.indexOf(control) + step);
    next?.click();
    next?.focus();
  }
  return true;
}
