import type { Page } from '@playwright/test';
import type { Inspector } from '../../../src/tools/inspector.ts';
import type { Point } from '../../../src/rules/vector.ts';
import { expect, reach } from './index.ts';

declare global {
  /** The test preset's read-only view of the game. */
  const lanternfall: Inspector;
}

export async function stateOf(page: Page) {
  const state = await page.evaluate(() => lanternfall.state());
  if (!state) throw new Error('No game is being played.');
  return state;
}

export async function battleOf(page: Page) {
  const { activity } = await stateOf(page);
  if (activity.kind !== 'fighting') throw new Error(`The party is ${activity.kind}, not fighting.`);
  return activity.battle;
}

export const leaderOf = async (page: Page) => (await stateOf(page)).party[0];

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export const frames = (page: Page, count = 1) =>
  page.evaluate(async (left) => {
    while (left-- > 0) await new Promise(requestAnimationFrame);
  }, count);

/** Where a map pixel is in the window, once the camera has come to rest. */
export async function onScreen(page: Page, place: Point) {
  const spot = await page.evaluate(async (point) => {
    for (let still = 0, last = ''; still < 4;) {
      await new Promise(requestAnimationFrame);
      const now = JSON.stringify(lanternfall.view());
      [still, last] = [now === last ? still + 1 : 0, now];
    }
    return lanternfall.toClient(point);
  }, place);
  if (!spot) throw new Error('No map is on screen.');
  return spot;
}

export async function clickOn(page: Page, place: Point) {
  const { x, y } = await onScreen(page, place);
  await page.mouse.click(x, y);
}

export async function start(page: Page, query: string, state: string) {
  await page.goto(`./${query}`);
  await reach(page, state);
}

export const expectPaused = (page: Page, paused: boolean) =>
  expect(page.locator('body[data-paused]')).toHaveCount(Number(paused));

/** The colour of one pixel of the window. */
export async function colourAt(page: Page, { x, y }: Point) {
  const { decode } = await import('fast-png');
  const { data } = decode(await page.screenshot({ clip: { x, y, width: 1, height: 1 } }));
  return Array.from(data.subarray(0, 3));
}

/** Notices come and go, so this keeps all that show from now on. */
export async function recordNotices(page: Page) {
  const seen = await page.getByRole('status').evaluateHandle((status) => {
    const texts: string[] = [];
    new MutationObserver(() => texts.push(status.textContent)).observe(status, { childList: true, subtree: true });
    return texts;
  });
  return () => seen.evaluate((texts) => texts.join(' '));
}
