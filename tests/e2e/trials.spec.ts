import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { TestPad } from './support/gamepad.ts';
import { test as base, expect, reach } from './support/index.ts';
import { button, clickOn, expectPaused, frames } from './support/inspect.ts';
import { faultsOfLayout, withSettings } from './support/layout.ts';
import { addTo } from './support/own-battle.ts';
import { dragFinger } from './support/touch.ts';

const STORE = 'lanternfall:lanternfall:records:trials';

/** Its lamps stand in a row, 2 3 1, just above the runner's line. So right, left and right again make a lap. */
function dash(laps: number) {
  const properties = (values: object) =>
    Object.entries(values).map(([name, value]) => ({
      name,
      value,
      type: { number: 'float', boolean: 'bool' }[typeof value],
    }));
  const point = (type: string, x: number, y: number, values = {}) => ({
    type,
    x,
    y,
    point: true,
    properties: properties(values),
  });
  const objects = [
    { ...point('Spawn', 96, 88), name: 'start' },
    point('TrialBoard', 120, 56),
    ...[176, 16, 96].map((x, index) => point('TrialLamp', x, 76, { order: index + 1 })),
    {
      type: 'FlyThrough',
      x: 0,
      y: 0,
      polyline: [0, 190].map((x) => ({ x, y: 80 })),
      properties: properties({ seconds: 60 }),
    },
  ];
  return JSON.stringify({
    type: 'map',
    width: 12,
    height: 8,
    tilewidth: 16,
    tileheight: 16,
    tilesets: [],
    properties: properties({ title: 'The Dash', walkOnEmpty: true, laps, gold: 1, silver: 600 }),
    layers: [{ type: 'objectgroup', name: 'Course', objects: objects.map((it, index) => ({ id: index + 1, ...it })) }],
  });
}

const test = base.extend<{ site: string }>({
  site: async ({ gameCopy, serve }, use) => {
    await writeFile(join(gameCopy, 'maps/dash.tmj'), dash(2));
    await addTo(gameCopy, 'game', { trials: ['dash'], intro: [] });
    await use(await serve(gameCopy));
  },
});

test.use({ viewport: { width: 640, height: 360 } });

const trialOf = (page: Page) => page.evaluate(() => lanternfall.trial());
const stored = (page: Page) => page.evaluate((key) => localStorage.getItem(key), STORE);
const heard = (page: Page) => page.getByRole('log');

async function openCourses(page: Page, site: string) {
  await page.goto(site);
  await reach(page, 'title');
  await button(page, 'Trials').click();
  await expect(page.getByRole('heading', { name: 'The Dash' })).toBeVisible();
}

async function skipTour(page: Page) {
  await expect(button(page, 'Skip')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('timer')).toBeVisible();
}

/** Holds each key until it has lit a lamp. */
async function light(page: Page, ...ways: ('Left' | 'Right')[]) {
  for (const way of ways) {
    const { splits } = await trialOf(page);
    await page.keyboard.down(`Arrow${way}`);
    await page.waitForFunction((count) => lanternfall.trial().splits.length > count, splits.length);
    await page.keyboard.up(`Arrow${way}`);
  }
}

async function runForward(page: Page, laps = 2) {
  for (let lap = 0; lap < laps; lap++) await light(page, 'Right', 'Left', 'Right');
  await reach(page, 'results');
}

test('a record that is set from the title is there after a reload, with its ghost, and outlives an edit', async ({
  page,
  site,
  gameCopy,
}) => {
  test.slow();
  const forward = button(page, 'The Dash, Forward');
  await openCourses(page, site);
  await expect(forward).toContainText('No record');
  await page.keyboard.press('Enter');
  await reach(page, 'trial');
  await skipTour(page);

  await page.keyboard.down('ArrowLeft');
  await expect(page.locator('.hud').getByText('Out of order. Lamp 1 is next.')).toBeVisible();
  await page.keyboard.up('ArrowLeft');
  await expect(heard(page)).toContainText(/321Go!Lamp 1: 5 east/);
  expect(await trialOf(page)).toMatchObject({ splits: [], runner: { position: { y: 88 } } });
  expect(await page.evaluate(() => lanternfall.ghosts())).toEqual([]);

  await runForward(page);
  const results = page.getByRole('dialog', { name: 'A new record' });
  await expect(results.getByRole('row', { name: /^Lap \d/ })).toHaveCount(2);
  await expect(results.getByRole('img', { name: 'Silver medal' })).toBeVisible();
  const time = await results.locator('.outcome b').innerText();

  await openCourses(page, site);
  await expect(forward).toContainText(time);
  await expect(button(page, 'The Dash, Reversed')).toContainText('No record');
  await forward.click();
  await skipTour(page);
  await expect(page.getByText(`Record ${time}`)).toBeVisible();
  // It goes the wrong way, as the record did, while the runner stands still.
  await page.waitForFunction(() => lanternfall.ghosts()[0]?.x < 60);
  await light(page, 'Right');
  await expect(page.locator('.clock .gap')).toHaveText(/^[-+]?\d+\.\d\d$/);

  const before = await stored(page);
  const map = join(gameCopy, 'maps/dash.tmj');
  const original = await readFile(map);
  await writeFile(map, dash(1));
  await expect(page.locator('.hud').getByText('One lap of 3 lamps')).toBeVisible();
  await page.keyboard.press('Escape');
  await button(page, 'Quit to courses').click();
  await expect(forward).toContainText(`Old layout: ${time}`);
  await writeFile(map, original);
  await expect(forward).toHaveAccessibleDescription(`${time}, Silver medal`);
  expect(await stored(page)).toBe(before);
});

test('a direct start pauses, restarts and turns round, and leaves the records alone', async ({ page, site }) => {
  await page.goto(`${site}?trial=dash&reversed`);
  await skipTour(page);
  await clickOn(page, { x: 16, y: 88 });
  await expect(page.getByText('Next: 2/3')).toBeVisible();

  await page.keyboard.press('Escape');
  await expectPaused(page, true);
  const paused = await trialOf(page);
  await frames(page, 10);
  expect(await trialOf(page)).toEqual(paused);
  await button(page, 'Restart').click();
  await expectPaused(page, false);
  expect(await trialOf(page)).toMatchObject({ reversed: true, splits: [] });

  await page.keyboard.press('Escape');
  await button(page, 'Other way').click();
  await skipTour(page);
  await page.keyboard.press('n');
  await expect(page.getByText('Next: 2/3')).toBeVisible();
  await light(page, 'Left', 'Right');
  await runForward(page, 1);
  await expect(page.getByRole('alert')).toHaveText('A direct start keeps no records.');
  expect(await stored(page)).toBeNull();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog', { name: 'Trials' })).toBeVisible();

  await page.goto(`${site}?trial=dish`);
  await expect(page.getByRole('alert')).toContainText(/no course "dish".*Did you mean "dash"/s);
});

test('a game with no courses offers no trials', async ({ page }) => {
  await page.goto('./?screen=title');
  await expect(button(page, 'New game')).toBeVisible();
  await expect(button(page, 'Trials')).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true });

  test('each screen fits either way up in the largest text, and axe finds nothing', async ({ page, site }) => {
    test.slow();
    const look = async (screen: string) => {
      for (const [width, height] of [
        [640, 360],
        [360, 640],
      ]) {
        await page.setViewportSize({ width, height });
        await frames(page, 3);
        expect.soft(await faultsOfLayout(page, { target: 44 }), `${screen} at ${width}`).toEqual([]);
      }
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect
        .soft(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          screen,
        )
        .toEqual([]);
    };
    await withSettings(page, { textSize: 1.4 });
    await page.addInitScript((key) => localStorage.setItem(key, '{"version":2}'), STORE);
    await openCourses(page, site);
    await look('the courses');
    await button(page, 'Back').tap();
    await look('the title');
    await button(page, 'Trials').tap();
    await button(page, 'The Dash, Forward').tap();
    await reach(page, 'trial');
    await look('the fly-through');
    await button(page, 'Skip').tap();
    const lift = await dragFinger(page, { x: 100, y: 450 }, { x: 200, y: 450 });
    await expect(page.getByText('Next: 2/3')).toBeVisible();
    await lift();
    await light(page, 'Left', 'Right');
    await runForward(page, 1);
    await expect(page.getByRole('alert')).toContainText('from a newer version');

    // The second run has a record to stand against, and so more to show.
    await button(page, 'Again').tap();
    await light(page, 'Right', 'Left', 'Right');
    await look('the HUD');
    await button(page, 'Pause').tap();
    await look('the pause menu');
    await button(page, 'Resume').tap();
    await runForward(page, 1);
    await look('the results');
    expect(await stored(page)).toBe('{"version":2}');
  });
});

test('with reduced motion nothing flies, and a gamepad runs and pauses', async ({ page, site }) => {
  const pad = await TestPad.beside(page);
  await withSettings(page, { reducedMotion: true });
  await page.goto(`${site}?trial=dash`);
  await reach(page, 'trial');
  // The flight itself would take a minute, which is longer than this waits.
  await expect(heard(page)).toContainText('Go!');
  await pad.plugIn();
  await pad.push(1, 0);
  await expect(page.getByText('Next: 2/3')).toBeVisible();
  await pad.push(0, 0);
  await pad.press('start');
  await pad.choose('Controls');
  await expect(page.getByRole('dialog', { name: 'Controls' })).toContainText('Jog to the next lamp');
});
