import type { Page } from '@playwright/test';

export interface Demands {
  /** In CSS pixels: the least side of anything that can be pressed. */
  target?: number;
  /** What the screen's notch and corners take from each side. */
  insets?: Record<'top' | 'right' | 'bottom' | 'left', number>;
}

/** Words that are cut off, and controls that are too small, out of reach or under one another. */
export const faultsOfLayout = (page: Page, demands: Demands = {}) =>
  page.evaluate(({ target = 0, insets = { top: 0, right: 0, bottom: 0, left: 0 } }) => {
    const faults: string[] = [];
    const isShown = (element: Element) =>
      element.checkVisibility({ visibilityProperty: true }) &&
      !element.closest('.unseen, [inert], [aria-hidden=true], .timeline') &&
      getComputedStyle(element).fontSize !== '0px';
    const window = new DOMRect(
      insets.left,
      insets.top,
      innerWidth - insets.left - insets.right,
      innerHeight - insets.top - insets.bottom,
    );
    const across = (box: DOMRect, frame: DOMRect) => box.left < frame.left - 1 || box.right > frame.right + 1;
    // A line of lettering is taller than its line, and stands a little proud of its box.
    const down = (box: DOMRect, frame: DOMRect, slack: number) =>
      box.top < frame.top - slack || box.bottom > frame.bottom + slack;

    /** Scrolling up and down is fine, and sideways is not. */
    function isCut(element: Element, box: DOMRect, slack: number) {
      let scrolls = false;
      for (let at: Element | null = element; at && at !== document.body; at = at.parentElement) {
        const { overflowY } = getComputedStyle(at);
        const frame = at.getBoundingClientRect();
        const isFrame = overflowY !== 'visible' || at.matches('.card, .tag, .choices label, button:not(.hud-button)');
        if (isFrame && across(box, frame)) return true;
        scrolls ||= overflowY === 'auto' && frame.height > 30;
        if (isFrame && !scrolls && down(box, frame, slack)) return true;
      }
      return across(box, window) || (!scrolls && down(box, window, slack));
    }

    const texts = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
    for (let text = texts.nextNode(); text; text = texts.nextNode()) {
      const words = text.textContent.trim();
      if (!words || !isShown(text.parentElement)) continue;
      const range = new Range();
      range.selectNode(text);
      const slack = parseFloat(getComputedStyle(text.parentElement).fontSize) / 4;
      if (isCut(text.parentElement, range.getBoundingClientRect(), slack)) faults.push(`cut off: ${words}`);
    }

    const nameOf = (control: Element) => control.ariaLabel ?? control.closest('label, button')?.textContent.trim();
    const controls = [...document.querySelectorAll('button:not(.anywhere), input')].filter(isShown);
    for (const control of controls) {
      const box = control.getBoundingClientRect();
      if (Math.min(box.width, box.height) < target - 0.5) faults.push(`too small: ${nameOf(control)}`);
      if (isCut(control, box, 1)) faults.push(`out of reach: ${nameOf(control)}`);
    }
    const parts = [
      ...document.querySelectorAll('.hud :is(button, .card, .hint, .tag, .minimap), .speech, .skip'),
    ].filter(isShown);
    parts.forEach((one, index) => {
      for (const other of parts.slice(index + 1)) {
        const [a, b] = [one.getBoundingClientRect(), other.getBoundingClientRect()];
        const shared = Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);
        if (shared > 2) faults.push(`overlap: ${one.className} and ${other.className}`);
      }
    });
    return faults;
  }, demands);

/** As the player left them on an earlier visit. */
export const withSettings = (page: Page, settings: object) =>
  page.addInitScript(
    (json) => localStorage.setItem('lanternfall:lanternfall:settings', json),
    JSON.stringify({ version: 1, ...settings }),
  );
