import type { Page } from '@playwright/test';
import { expect } from './index.ts';
import { stateOf } from './inspect.ts';

type Interruption = (page: Page, isAway: boolean) => Promise<unknown>;

/** Playwright keeps every page focused and visible, so these tell the page what the browser would. */
export const INTERRUPTIONS: Record<string, Interruption> = {
  'a lost focus': (page, isAway) => page.evaluate((type) => dispatchEvent(new Event(type)), isAway ? 'blur' : 'focus'),
  'a hidden tab': (page, isAway) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, isAway),
};

/** Keeps the page busy for longer than it takes a held direction to repeat several times. */
export const longFrame = (page: Page) =>
  page.evaluate(() => {
    for (const end = performance.now() + 1200; performance.now() < end;);
  });

export const expectSteering = (page: Page, x: number, y: number) =>
  expect.poll(async () => (await stateOf(page)).steering).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y) });
