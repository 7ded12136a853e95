import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { decode } from 'fast-png';
import { expect, reach, test } from './support/index.ts';
import { button, clickOn, recordNotices, start, stateOf } from './support/inspect.ts';
import { hearOut, Walker } from './support/walking.ts';

/** The mean red, green and blue of the middle of the window. */
async function tintOf(page: Page) {
  const { data, channels } = decode(await page.screenshot({ clip: { x: 100, y: 150, width: 700, height: 280 } }));
  const sums = [0, 0, 0];
  for (let at = 0; at < data.length; at++) if (at % channels < 3) sums[at % channels] += data[at];
  return sums.map((sum) => (sum * channels) / data.length);
}

async function restUntil(page: Page, time: string) {
  await button(page, 'Rest').click();
  await button(page, `Rest until ${time}`).click();
}

test('night is seen, and people keep its hours', async ({ page }) => {
  await start(page, '?map=village&seed=1', 'explore');
  const isPipAbout = async () => (await stateOf(page)).places.village?.entities.some(({ name }) => name === 'pip');
  await (await Walker.on(page)).walkAt(({ lamp }) => lamp, 22);
  const [, byDay] = await tintOf(page);
  expect(await isPipAbout()).toBe(true);

  await restUntil(page, 'night');
  await expect.poll(async () => (await tintOf(page))[1]).toBeLessThan(byDay * 0.85);
  expect(await isPipAbout()).toBe(false);
  await restUntil(page, 'morning');
  expect(await isPipAbout()).toBe(true);
});

for (const [weather, name] of [
  ['rain', 'Rain'],
  ['fog', 'Fog'],
]) {
  test(`${weather} is seen and announced`, async ({ page, serve, gameCopy }) => {
    const file = join(gameCopy, 'public/data/game.json');
    const game = JSON.parse(await readFile(file, 'utf8'));
    await writeFile(
      file,
      JSON.stringify({ ...game, clock: { ...game.clock, weather: { clear: 1, [weather]: 1_000_000 } } }),
    );
    await page.goto(`${await serve(gameCopy)}?map=village&seed=1`);
    await reach(page, 'explore');
    await (await Walker.on(page)).walkAt(({ lamp }) => lamp, 22);
    const [red, , blue] = await tintOf(page);

    const notices = await recordNotices(page);
    await restUntil(page, 'morning');
    await expect.poll(notices).toContain(name);
    await expect(page.getByRole('timer').getByRole('img')).toHaveAccessibleName(`Day, ${name}`);
    const blueness = async () => tintOf(page).then(([r, , b]) => b - r);
    await expect.poll(blueness).toBeGreaterThan(blue - red + 5);
  });
}

test('a lamp that has been sat at can be travelled to from another', async ({ page }) => {
  test.slow();
  await start(page, '?map=village&seed=1', 'explore');
  const walker = await Walker.on(page);
  await walker.use(({ lamp }) => lamp, 'Rest');
  await page.keyboard.press('Escape');
  await walker.goTo('forest');
  await walker.beatWhoeverComes(() => walker.walkAt(({ lamp }) => lamp, 22));
  await button(page, 'Light').click();
  await button(page, 'Rest').click();
  await button(page, 'Travel to Wickham Hollow').click();
  await expect.poll(async () => (await stateOf(page)).map).toBe('village');
  await expect(button(page, 'Rest')).toBeVisible();
});

test('a lamp that is clicked from beside it opens with its first row in focus', async ({ page }) => {
  await start(page, '?map=village', 'explore');
  await (await Walker.on(page)).walkAt(({ lamp }) => lamp, 22);
  await clickOn(page, { x: 460, y: 330 });
  await expect(button(page, 'Rest until dawn')).toBeFocused();
});

test('a cutscene ends the same whether it is watched or skipped', async ({ page }) => {
  test.slow();
  const endingAfter = async (act: () => Promise<void>) => {
    await start(page, '?map=cave&seed=1', 'explore');
    await (await Walker.on(page)).walkAt(({ trigger }) => trigger);
    await act();
    const { party, flags, activity } = await stateOf(page);
    return { leader: party[0].position, flags, activity };
  };
  const watched = await endingAfter(() => hearOut(page));
  expect(await endingAfter(() => button(page, 'Skip').click())).toEqual(watched);
});
