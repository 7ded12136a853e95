import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { begin, carryOn, rows, saveToEmpty, toTitle } from './saves/support.ts';
import { expect, lanternfall, reach, test } from './support/index.ts';
import { button } from './support/inspect.ts';
import { withSettings } from './support/layout.ts';
import { addTo } from './support/own-battle.ts';
import { hostUnderSubPath } from './support/static-server.ts';

test.use({ viewport: { width: 480, height: 270 } });

async function publish(game: string, site: string, changes = {}) {
  await addTo(game, 'game', changes);
  expect(await lanternfall(['build', game, '--out', site])).toMatchObject({ status: 0 });
}

const untilKept = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

async function goTo(page: Page, what: string) {
  await button(page, 'Nearby').click();
  await rows(page, what).click();
}

test('a release installs, and with its host gone is played through a battle, the bag and a save', async ({
  page,
  gameCopy,
  scratch,
}) => {
  test.slow();
  const site = join(scratch, 'site');
  await publish(gameCopy, site);
  await withSettings(page, { battleSpeed: 'instant' });
  const host = await hostUnderSubPath(site);
  try {
    await toTitle(page, host.url);
    await untilKept(page);
    const browser = await page.context().newCDPSession(page);
    const { installabilityErrors } = await browser.send('Page.getInstallabilityErrors');
    // A test's window is a private one.
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
    expect(JSON.parse((await browser.send('Page.getAppManifest')).data)).toMatchObject({ name: 'Lanternfall' });
  } finally {
    await host.stop();
  }
  await page.context().setOffline(true);

  await toTitle(page, host.url);
  await begin(page);
  await goTo(page, 'The way to Gloamwood');
  await page.getByRole('status').getByText('Gloamwood').waitFor({ timeout: 90_000 });
  await goTo(page, 'Foe: Wolves on the road');
  await button(page, 'End turn').waitFor();
  await page.keyboard.press('KeyG');
  await button(page, 'Next').click();
  await button(page, 'Continue').click();
  await button(page, 'Bag').click();
  const purse = await page
    .getByRole('dialog')
    .getByText(/^\d+ gold$/)
    .last()
    .innerText();
  await button(page, 'Close').click();
  await saveToEmpty(page, 1);
  await toTitle(page, host.url);
  await carryOn(page);
  await expect(page.getByText(purse)).toBeVisible();
});

test('an update waits for the player and for other tabs, and a half-uploaded one is never offered', async ({
  page,
  context,
  gameCopy,
  scratch,
  serveStatic,
}) => {
  test.slow();
  const site = join(scratch, 'site');
  await publish(gameCopy, site, { tagline: 'First' });
  const url = await serveStatic(site);
  await toTitle(page, url);
  await untilKept(page);

  await test.step('a file that is not yet the new one spoils the update', async () => {
    const file = join(site, 'game/public/data/game.json');
    const old = await readFile(file);
    await publish(gameCopy, site, { tagline: 'Second' });
    await writeFile(file, old);
    const fate = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      return new Promise((resolve) => installing.addEventListener('statechange', () => resolve(installing.state)));
    });
    expect(fate).toBe('redundant');
  });

  await publish(gameCopy, site, { tagline: 'Third' });
  await toTitle(page, url);
  await expect(button(page, 'Update the game')).toBeVisible();
  const other = await context.newPage();
  await toTitle(other, url);
  for (const tab of [page, other]) await expect(tab.getByText('First')).toBeVisible();
  await button(page, 'Update the game').click();
  await expect(page.getByText("Close the game's other tabs first.")).toBeVisible();
  await other.close();
  await button(page, 'Update the game').click();
  await expect(page.getByText('Third')).toBeVisible();
  await expect(button(page, 'Update the game')).toBeHidden();
});

test.describe('with no service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('a page refuses the files of a later version, but takes one that its host has altered', async ({
    page,
    gameCopy,
    scratch,
    serveStatic,
  }) => {
    const site = join(scratch, 'site');
    const reword = async (file: string, from: string, to: string) =>
      writeFile(file, (await readFile(file, 'utf8')).replace(from, to));
    await publish(gameCopy, site);
    await reword(join(site, 'game/public/data/game.json'), 'Light is terrain.', 'Altered');
    await toTitle(page, await serveStatic(site));
    await expect(page.getByText('Altered')).toBeVisible();

    await reword(join(gameCopy, 'maps/village.tmx'), 'Wickham Hollow', 'New Wickham');
    await publish(gameCopy, site);
    await button(page, 'New game').click();
    await button(page, 'Start').click();
    await expect(page.getByRole('alert')).toContainText('The game has been updated since this page was opened.');
    await page.reload();
    await begin(page);
    await reach(page, 'explore');
    await expect(page.getByRole('status')).toContainText('New Wickham');
  });
});
