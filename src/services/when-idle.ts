/** A game that draws all the time may never leave a slow machine idle. */
const LONGEST_WAIT_MS = 1000;

/** After the next frame has been drawn, when the page has a moment. Safari cannot tell when that is. */
export function whenIdle(work: () => void): void {
  requestAnimationFrame(() =>
    setTimeout(() => {
      if (typeof requestIdleCallback === 'function') requestIdleCallback(work, { timeout: LONGEST_WAIT_MS });
      else setTimeout(work);
    }),
  );
}
