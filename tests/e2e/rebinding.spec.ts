import type { Page } from '@playwright/test';
import { ACTIONS } from '../../src/services/input/actions.ts';
import { nextOrders } from './support/fighting.ts';
import { expect, test } from './support/index.ts';
import { button, expectPaused, frames, start } from './support/inspect.ts';
import { expectSteering, INTERRUPTIONS, longFrame } from './support/interruptions.ts';
import { withSettings } from './support/layout.ts';

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

async function bind(page: Page, slot: string, key: string) {
  await button(page, slot).click();
  await press(page, key);
}

test('keys are bound, kept, shown and obeyed, and conflicts are marked', async ({ page }) => {
  await start(page, '?screen=settings', 'title');
  await page.getByRole('radio', { name: 'Keys' }).check();
  await bind(page, 'Log: L', 'KeyF');
  await expect(button(page, 'Log: F')).toHaveAccessibleDescription('F is also End turn');
  await expect(button(page, 'End turn: F')).toHaveAccessibleDescription('F is also Log');
  await expect(page.getByRole('status')).toContainText('Actions in conflict: 2');

  await bind(page, 'End turn: F', 'Enter');
  await expect(page.getByRole('status')).toContainText('cannot be bound');
  await press(page, 'KeyH');
  await bind(page, 'Log, second: none', 'Space');
  await bind(page, 'Confirm, second: Space', 'Space');
  await bind(page, 'Threats: T', 'Escape');
  await button(page, 'Flee: O').click();
  await button(page, 'Clear').click();
  await expect(page.getByText('is also')).toHaveCount(0);

  await start(page, '?battle=wolves&seed=1', 'combat');
  await nextOrders(page);
  await expect(button(page, 'End turn')).toHaveText(/End turn\s*H/);
  await expect(button(page, 'Threats')).toHaveText(/Threats\s*T/);
  await expect(button(page, 'Flee')).toHaveText('Flee');
  for (const key of ['KeyF', 'Space']) {
    await press(page, key);
    await expect(page.getByRole('dialog', { name: /log/i })).toBeVisible();
    await press(page, 'Escape');
  }
  await press(page, 'KeyL', 'KeyO');
  await expectPaused(page, false);
  await press(page, 'KeyP');
  await button(page, 'Controls').click();
  await expect(page.getByRole('dialog', { name: 'Controls' })).toContainText(/End turn\s*H/);
});

test('with nothing bound that works, the fixed keys still reach Reset', async ({ page }) => {
  const keys = Object.fromEntries(ACTIONS.map((action) => [action, [null, null]]));
  await withSettings(page, { version: 1, keys: { ...keys, cancel: ['ArrowDown', 'ArrowUp'], map: ['Enter', 7] } });
  await start(page, '?map=village', 'explore');
  await press(page, 'Escape');
  const hasFocus = (name: string) => button(page, name).evaluate((it) => it === document.activeElement);
  while (!(await hasFocus('Settings'))) await press(page, 'ArrowDown');
  await press(page, 'Enter', 'ArrowUp', 'ArrowRight', 'ArrowRight');
  await expect(button(page, 'Map: M')).toBeAttached();
  await press(page, 'ArrowUp');
  await expect(button(page, 'Reset')).toBeFocused();
  await press(page, 'Enter', 'Escape', 'Escape');
  await page.keyboard.down('KeyA');
  await expectSteering(page, -1, 0);
});

test('keys are named as the layout has them, and none sticks or repeats', async ({ page }) => {
  await page.addInitScript(() => {
    const azerty = new Map(Object.entries({ KeyW: 'z', KeyA: 'q' }));
    Object.assign(navigator.keyboard, { getLayoutMap: () => Promise.resolve(azerty) });
  });
  await start(page, '?map=village', 'explore');
  await expect(page.getByText('Walk with the arrows or ZQSD')).toBeVisible();

  for (const [name, interrupt] of Object.entries(INTERRUPTIONS)) {
    await test.step(name, async () => {
      await page.keyboard.down('ArrowLeft');
      await expectSteering(page, -1, 0);
      await interrupt(page, true);
      await interrupt(page, false);
      // A second `down` is the system's repeat.
      await page.keyboard.down('ArrowLeft');
      await frames(page, 3);
      await expectSteering(page, 0, 0);
      await page.keyboard.up('ArrowLeft');
    });
  }

  await test.step('a long frame', async () => {
    const entries = page.getByRole('dialog', { name: 'Paused' }).getByRole('button');
    const keyboard = await page.context().newCDPSession(page);
    await press(page, 'Escape');
    await page.keyboard.down('ArrowDown');
    // Made before the frame and delivered after it, as the system's repeats would be.
    const repeat = { type: 'keyDown', code: 'ArrowDown', key: 'ArrowDown', autoRepeat: true } as const;
    const timestamp = Date.now() / 1000 + 0.5;
    await longFrame(page);
    for (let count = 0; count < 3; count++) await keyboard.send('Input.dispatchKeyEvent', { ...repeat, timestamp });
    await page.keyboard.up('ArrowDown');
    await expect(entries.nth(2)).toBeFocused();
    await press(page, 'Escape');
    await frames(page, 3);
    await expectSteering(page, 0, 0);
  });
});

test('full screen is switched on and off, and a refusal is said', async ({ page }) => {
  await start(page, '?screen=settings', 'title');
  const toggle = page.getByRole('switch', { name: 'Full screen' });
  await toggle.click();
  await expect(toggle).toBeChecked();
  expect(await page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML');
  await press(page, 'Enter');
  await expect(toggle).not.toBeChecked();

  await page.evaluate(() => {
    document.documentElement.requestFullscreen = () => Promise.reject(new TypeError('Permissions check failed'));
  });
  await toggle.click();
  await expect(page.getByRole('status')).toContainText('The browser refused');
});
