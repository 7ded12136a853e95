import { copyFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SMALL_GAME } from '../support/small-game.ts';
import { expect, reach, test } from './support/index.ts';
import { button, start } from './support/inspect.ts';

for (const [what, file, named] of [
  ["a tileset's image", 'public/art/tiles/trees.png', 'trees.png'],
  ['a tileset', 'maps/tilesets/props.tsx', 'props.tsx'],
  ['a map', 'maps/village.tmx', 'village.tmx'],
  ["a hero's sheet", 'public/art/figures/warden.png', 'warden.png'],
  ['the game itself', 'public/data/game.json', 'game.json'],
] as const) {
  test(`without ${what}, the page names the file, and goes on once it is back`, async ({ page, gameCopy, serve }) => {
    const url = await serve(gameCopy);
    await rm(join(gameCopy, file));
    await expect.poll(async () => (await page.request.get(`${url}game-files.json`)).text()).not.toContain(file);
    await page.goto(`${url}?map=village`);
    await expect(page.getByRole('alert')).toContainText(named);

    await copyFile(join(SMALL_GAME, file), join(gameCopy, file));
    await reach(page, 'explore');
  });
}

test('a damaged image is named', async ({ page, gameCopy, serve }) => {
  await writeFile(join(gameCopy, 'public/art/figures/maud.png'), 'not a picture');
  await page.goto(`${await serve(gameCopy)}?map=village`);
  await expect(page.getByRole('alert')).toContainText('public/art/figures/maud.png');
});

test('a load that fails on the network offers a retry', async ({ page, expectErrors }) => {
  expectErrors('net::ERR_FAILED');
  await page.route('**/cave.tmj', (route) => route.abort());
  await page.goto('./?map=cave');
  await expect(page.getByRole('alert')).toContainText('maps/cave.tmj');
  await expect(button(page, 'Try again')).toBeFocused();
  await page.unrouteAll();
  await page.keyboard.press('Enter');
  await reach(page, 'explore');
});

test("a failure to fetch play's code is put in words", async ({ page, expectErrors }) => {
  expectErrors('net::ERR_FAILED');
  await page.route('**/play-states-*.js', (route) => route.abort());
  await page.goto('./?map=village');
  await expect(page.getByRole('alert')).toContainText("Part of the game's code could not be fetched.");
});

test('a slow load shows how far it has come', async ({ page }) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/trees.png', (route) => held.then(() => route.continue()));
  await page.goto('./?map=village');
  const share = () =>
    page.getByRole('progressbar', { name: 'Loading' }).evaluate((bar: HTMLProgressElement) => bar.value);
  await page.waitForResponse('**/maud.png');
  await expect.poll(share).toBeGreaterThan(0.5);
  expect(await share()).toBeLessThan(1);
  release();
  await reach(page, 'explore');
});

test('anything uncaught stops the game, and offers a report', async ({ page, expectErrors }) => {
  expectErrors('the wick is wet');
  await start(page, '?battle=wolves', 'combat');
  await page.evaluate(() => {
    requestAnimationFrame(() => {
      throw new Error('the wick is wet');
    });
  });
  await reach(page, 'crashed');
  await expect(page.getByRole('alert', { name: 'Report' })).toContainText('the wick is wet');
  await expect(page.getByRole('list', { name: 'Turn order' })).toHaveCount(0);

  const download = page.waitForEvent('download');
  await button(page, 'Download report').click();
  expect((await download).suggestedFilename()).toBe('lanternfall-report.lfrec');
  await button(page, 'Reload').click();
  await expect(page.getByRole('list', { name: 'Turn order' })).toBeVisible();
});

test('a browser without WebGL is told so', async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, 'WebGLRenderingContext'));
  await start(page, '', 'crashed');
  await expect(page.getByRole('alert')).toContainText('WebGL');
});
