import type { Page } from '@playwright/test';
import { clamp, type Point } from '../../../src/rules/vector.ts';
import { cellOf, centreOf, type Hands } from './fighting.ts';
import { button, frames, onScreen } from './inspect.ts';

/** Puts a finger down and drags it. It stays down until the returned function is called. */
export async function dragFinger(page: Page, from: Point, to: Point) {
  const browser = await page.context().newCDPSession(page);
  const send = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: Point[]) =>
    browser.send('Input.dispatchTouchEvent', { type, touchPoints });
  await send('touchStart', from);
  await send('touchMove', to);
  return () => send('touchEnd');
}

export async function tapOn(page: Page, place: Point) {
  const { x, y } = await onScreen(page, place);
  await page.touchscreen.tap(x, y);
}

/** Taps a tile, unless the cursor is there already, and confirms. The field is dragged if the tile is out of sight. */
export const byTouch: Hands = async (page, battle, command) => {
  if (command.type === 'end-turn') return button(page, 'End turn').tap();
  if (command.type === 'join-battle') return button(page, 'Fight').tap();
  if (command.type === 'use-skill') await button(page, battle.skills[command.skill]?.name ?? '').tap();
  const place = centreOf(cellOf(command));
  const spot = await onScreen(page, place);
  const { width, height } = page.viewportSize();
  // A tap that nearly meets a button is taken as meant for it.
  const isClear = ({ x, y }: Point) =>
    [-10, 10].every((by) => document.elementFromPoint(x + by, y + by * 2)?.tagName === 'CANVAS');
  if (!(await page.evaluate(isClear, spot))) {
    const middle = { x: width / 2, y: height / 2 };
    const to = { x: clamp(width - spot.x, 5, width - 5), y: clamp(height - spot.y, 5, height - 5) };
    await (
      await dragFinger(page, middle, to)
    )();
  }
  await frames(page);
  const cursor = await page.evaluate(() => lanternfall.cursor());
  if (cursor.x !== place.x || cursor.y !== place.y) await tapOn(page, place);
  await button(page, 'Confirm').tap();
};
