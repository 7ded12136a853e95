import { nextOrders } from '../support/fighting.ts';
import { expect, test } from '../support/index.ts';
import { frames, start } from '../support/inspect.ts';
import { faultsOfLayout, withSettings } from '../support/layout.ts';
import { TOURS } from '../support/tour.ts';

const UPRIGHT = { size: { width: 360, height: 640 }, insets: { top: 24, right: 0, bottom: 20, left: 0 } };
const ON_ITS_SIDE = { size: { width: 640, height: 360 }, insets: { top: 0, right: 24, bottom: 12, left: 24 } };

test.describe('a phone', () => {
  test.use({ viewport: UPRIGHT.size, hasTouch: true, isMobile: true });

  for (const [name, tour] of Object.entries(TOURS)) {
    test(`has room for ${name}, either way up and in the largest text`, async ({ page, scratch }) => {
      test.slow();
      await withSettings(page, { battleSpeed: 'instant', reducedMotion: true, textSize: 1.4 });
      const browser = await page.context().newCDPSession(page);
      const look = async (screen: string) => {
        for (const { size, insets } of [ON_ITS_SIDE, UPRIGHT]) {
          await page.setViewportSize(size);
          await browser.send('Emulation.setSafeAreaInsetsOverride', { insets });
          await frames(page, 3);
          expect.soft(await faultsOfLayout(page, { target: 44, insets }), `${screen} at ${size.width}`).toEqual([]);
        }
      };
      await tour({ page, scratch, look });
    });
  }
});

test('a desktop in the largest text has the layout of a small window, with no resizing to prompt it', async ({
  page,
}) => {
  await withSettings(page, { textSize: 1.4 });
  await start(page, '?battle=wolves&seed=1', 'combat');
  await nextOrders(page);
  expect(await faultsOfLayout(page)).toEqual([]);
});

test("a laptop's window keeps the skills' names and every tool", async ({ page }) => {
  await start(page, '?battle=wolves&seed=1', 'combat');
  await nextOrders(page);
  await page.keyboard.press('Digit3');
  for (const size of [
    { width: 1280, height: 720 },
    { width: 1366, height: 650 },
  ]) {
    await page.setViewportSize(size);
    await frames(page, 3);
    await expect(page.getByText('Toss lantern', { exact: true }).last()).toBeVisible();
    await expect(page.getByRole('button', { name: 'Rewind' })).toBeVisible();
    expect(await faultsOfLayout(page), `${size.height}`).toEqual([]);
  }
});

test('a 4K screen shows as much of the map as any, in whole pixels', async ({ page }) => {
  await start(page, '?map=village', 'explore');
  const view = await page.evaluate(() => lanternfall.view());
  await page.setViewportSize({ width: 3840, height: 2160 });
  await expect(page.getByRole('application').locator('canvas')).toHaveCSS('width', '3840px');
  expect(await page.evaluate(() => lanternfall.view())).toEqual(view);
  await expect(page.locator('html')).toHaveCSS('font-size', '80px');
  expect(await faultsOfLayout(page)).toEqual([]);
});

test('the check of layouts finds a planted fault of each kind', async ({ page }) => {
  await start(page, '?map=village', 'explore');
  await page.addStyleTag({
    content: '.hud .pause { right: 0.5rem } .hud .nearby { right: 0 } .hud .satchel { left: -3rem }',
  });
  expect(await faultsOfLayout(page, { target: 60 })).toEqual(
    expect.arrayContaining([
      'cut off: Bag',
      'out of reach: Bag',
      'too small: Pause',
      expect.stringMatching(/^overlap/),
    ]),
  );
});
