import type { Page } from '@playwright/test';
import { nextOrders } from '../support/fighting.ts';
import { expect, reach, test } from '../support/index.ts';
import { button, colourAt, onScreen, start } from '../support/inspect.ts';
import { withSettings } from '../support/layout.ts';

const option = (page: Page, name: string) => page.getByRole('switch', { name });

test('text size and high contrast show at once, and are kept', async ({ page }) => {
  await start(page, '?screen=settings', 'title');
  await page.getByRole('radio', { name: 'Access' }).check();
  const seen = async () => {
    const { x, y, height } = await button(page, 'Back').boundingBox();
    return { height, isBlack: (await colourAt(page, { x: x + 12, y: y + height / 2 })).every((it) => it === 0) };
  };
  const { height, isBlack } = await seen();
  await page.getByRole('radio', { name: 'Largest' }).check();
  await option(page, 'High contrast').click();
  await page.getByRole('radio', { name: 'Largest' }).focus();
  const wanted = { height: expect.closeTo(height * 1.4, 0), isBlack: true };
  expect([isBlack, await seen()]).toEqual([false, wanted]);
  await page.reload();
  await reach(page, 'title');
  expect(await seen()).toEqual(wanted);
});

/** Strikes one blow, and watches every frame of it. */
async function watchBlow(page: Page) {
  await start(page, '?battle=wolves&seed=1', 'combat');
  await nextOrders(page);
  await page.keyboard.press('KeyQ');
  await onScreen(page, { x: 0, y: 0 });
  const seen = await page.evaluateHandle(() => {
    const found = { views: new Set(), flashes: false };
    const watch = () => {
      found.views.add(lanternfall.view().x);
      found.flashes ||= lanternfall.flashing().length > 0;
      requestAnimationFrame(watch);
    };
    watch();
    return found;
  });
  await page.keyboard.press('Enter');
  await expect(page.getByRole('log')).toContainText('takes');
  await nextOrders(page);
  return seen.evaluate(({ views, flashes }) => ({ shakes: views.size > 1, flashes }));
}

test.describe(() => {
  test.use({ viewport: { width: 480, height: 270 } });

  test("a blow shakes and flashes, but not under the system's reduced motion", async ({ page }) => {
    // Frames of a fixed length, so that a busy machine skips none of it.
    await page.addInitScript(() => {
      const [onFrame, clock] = [requestAnimationFrame, { real: 0, shown: 0 }];
      window.requestAnimationFrame = (step) =>
        onFrame((time) => {
          if (time !== clock.real) Object.assign(clock, { real: time, shown: clock.shown + 30 });
          step(clock.shown);
        });
    });
    expect(await watchBlow(page)).toEqual({ shakes: true, flashes: true });
    await page.emulateMedia({ reducedMotion: 'reduce' });
    expect(await watchBlow(page)).toEqual({ shakes: false, flashes: false });
  });
});

test("the player's word outranks the system's", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce', contrast: 'more' });
  await start(page, '?screen=settings', 'title');
  await page.getByRole('radio', { name: 'Access' }).check();
  for (const name of ['High contrast', 'Reduce motion', 'Reduce flashes'])
    await expect(option(page, name)).toBeChecked();
  const isMoving = () => page.evaluate(() => document.getAnimations().length > 0);
  await expect.poll(isMoving).toBe(false);
  await option(page, 'Reduce motion').click();
  await expect.poll(isMoving).toBe(true);
  await expect(option(page, 'Reduce flashes')).toBeChecked();
});

test('each scope fetches its own sounds', async ({ page }) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(/audio\/(.*)\.ogg/.exec(request.url())?.[1]));
  await start(page, '?screen=title', 'title');
  await button(page, 'New game').click();
  await expect.poll(() => fetched).toEqual(expect.arrayContaining(['music/title', 'ambience/night', 'sounds/confirm']));
  expect(fetched).not.toContain('sounds/door');
  await button(page, 'Start').click();
  await expect.poll(() => fetched).toEqual(expect.arrayContaining(['music/village', 'ambience/birds', 'sounds/door']));
  expect(fetched).not.toContain('sounds/hit');
  await start(page, '?battle=wolves', 'combat');
  await page.keyboard.press('KeyT');
  await expect.poll(() => fetched).toEqual(expect.arrayContaining(['music/battle', 'sounds/hit', 'sounds/shoot']));
});

test('a panel that the largest text overfills opens at its heading, with its buttons in sight', async ({ page }) => {
  await withSettings(page, { textSize: 1.4 });
  await start(page, '?screen=results&battle=thicket&seed=1', 'results');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Continue')).toBeInViewport({ ratio: 0.9 });
  await expect(page.getByRole('heading', { name: 'Spoils' })).toBeInViewport({ ratio: 0.9 });
});

test('details that the largest text pushes out of sight are scrolled by a key', async ({ page }) => {
  await withSettings(page, { textSize: 1.4 });
  await page.setViewportSize({ width: 640, height: 360 });
  await start(page, '?battle=beacon-guard&seed=1', 'combat');
  await nextOrders(page);
  await page.keyboard.press('KeyI');
  const last = page.getByRole('dialog', { name: 'Inspect' }).getByRole('listitem').last();
  await expect(last).not.toBeInViewport({ ratio: 0.95 });
  await page.keyboard.press('KeyQ');
  await expect(last).toBeInViewport({ ratio: 0.95 });
  await page.keyboard.press('KeyQ');
  await expect(last).not.toBeInViewport({ ratio: 0.95 });
});
