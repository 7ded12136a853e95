import { cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { auditOnPhone } from './support/audit.ts';
import { downloadBy } from './support/download.ts';
import { expect, lanternfall, reach, ROOT, test } from './support/index.ts';
import { button, stateOf } from './support/inspect.ts';
import { withSettings } from './support/layout.ts';

test.use({ viewport: { width: 720, height: 405 } });

const seedField = (page: Page) => page.getByRole('textbox', { name: 'Seed' });
const dialog = (page: Page, name: string) => page.getByRole('dialog', { name, exact: true });

async function open(page: Page, url: string, state: string) {
  await page.goto(url);
  await reach(page, state, 150_000);
}

/** The bundled game, with foes whom nobody can beat. */
async function hopelessGame(folder: string) {
  for (const part of ['maps', 'public']) await cp(join(ROOT, part), join(folder, part), { recursive: true });
  const file = join(folder, 'public/data/delve.json');
  const strength = { count: { first: 2 }, health: { first: 9000 }, attack: { first: 900 } };
  await writeFile(file, JSON.stringify({ ...JSON.parse(await readFile(file, 'utf8')), strength }));
  return folder;
}

test("a run is begun from a link, kept apart from the campaign's saves, lost, and remembered", async ({
  page,
  serve,
  scratch,
}) => {
  test.slow();
  await withSettings(page, { battleSpeed: 'instant', reducedMotion: true });
  const url = await serve(await hopelessGame(join(scratch, 'game')));
  await open(page, `${url}?delve=Old%20Sallow`, 'title');
  await expect(seedField(page)).toHaveValue('Old Sallow');
  await button(page, 'Start').click();
  await reach(page, 'explore', 150_000);
  await expect(page.getByRole('list', { name: 'Goal' })).toHaveText('Find the brass key');
  expect(await stateOf(page)).toMatchObject({ map: 'delve:old-sallow:1', party: { length: 4 } });

  await button(page, 'Pause').click();
  await expect(button(page, 'Save')).toHaveCount(0);
  const floor = JSON.parse(await readFile(await downloadBy(page, 'Export this floor', scratch), 'utf8'));
  expect(floor.tilesets[0].source).toBe('tilesets/cave.tsj');
  await button(page, 'Quit to title').click();
  await expect(page.getByText('This run is saved.')).toBeVisible();
  await button(page, 'Leave').click();
  await reach(page, 'title');
  await expect(button(page, 'The Delve')).toBeVisible();
  await expect(button(page, 'Continue')).toHaveCount(0);

  await page.reload();
  await reach(page, 'title', 150_000);
  await button(page, 'Start').click();
  await button(page, 'Keep it').click();
  await button(page, 'Go on from floor 1 of old-sallow').click();
  await reach(page, 'explore', 150_000);
  await button(page, 'Nearby').click();
  await page.getByRole('button', { name: /^Foe/ }).first().click();
  await reach(page, 'combat', 150_000);
  await page.keyboard.press('KeyG');
  await dialog(page, 'Defeat').waitFor({ timeout: 150_000 });
  await expect(button(page, 'Retry battle')).toHaveCount(0);
  await button(page, 'End the run').click();
  await reach(page, 'results');
  await expect(dialog(page, 'Floor 1')).toContainText('You have never been deeper.');

  const recording = await downloadBy(page, 'Export run', scratch);
  await button(page, 'Back to title').click();
  await reach(page, 'title');
  await button(page, 'The Delve').click();
  await expect(dialog(page, 'The Delve')).toContainText(/Deepest on this seed\s*Floor 1/);
  await expect(page.getByRole('button', { name: /^Go on/ })).toHaveCount(0);

  await button(page, 'Back').click();
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Watch a recording').click();
  await (await chooser).setFiles(recording);
  await expect(dialog(page, 'The recording is over')).toContainText('ends as recorded', { timeout: 150_000 });
});

test('an exported floor is played as a map of its own', async ({ page, serve, scratch }) => {
  const file = join(scratch, 'floor.tmj');
  expect(await lanternfall(['delve', '--seed', 'ember', '--depth', '3', '--out', file])).toMatchObject({ status: 0 });
  await open(page, await serve(file), 'explore');
  const { map, places } = await stateOf(page);
  expect(places[map].entities.filter(({ gate }) => gate)).not.toEqual([]);
  expect(places[map].entities.filter(({ foe }) => foe)).not.toEqual([]);
});

test("a release offers today's seed, and its link leads back to a seed", async ({ page, serveStatic, scratch }) => {
  test.slow();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  expect(await lanternfall(['build', '--out', join(scratch, 'site')])).toMatchObject({ status: 0 });
  const url = await serveStatic(join(scratch, 'site'));
  await open(page, `${url}?delve=&depth=9`, 'title');
  await expect(seedField(page)).toHaveValue(/^\d{4}-\d\d-\d\d$/);
  await seedField(page).fill('?!');
  await expect(page.getByRole('alert')).toContainText('A seed needs a letter or a digit.');
  await button(page, 'Random').click();
  const seed = await seedField(page).inputValue();
  await button(page, 'Copy link').click();
  await expect(dialog(page, 'The Delve').getByRole('status')).toContainText('Copied');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(`${url}?delve=${seed}`);

  await open(page, link, 'title');
  await expect(seedField(page)).toHaveValue(seed);
  await button(page, 'Start').click();
  await reach(page, 'explore', 150_000);
  await expect(page.getByText('Floor 1').first()).toBeVisible();
});

test.describe('on a phone, in the largest text', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("the Delve's screens fit either way up, and axe finds nothing in them", async ({ page, serve }) => {
    test.slow();
    await withSettings(page, { battleSpeed: 'instant', reducedMotion: true, textSize: 1.4 });
    const look = (screen: string) => auditOnPhone(page, screen);
    const url = await serve();
    await open(page, `${url}?delve=${'w'.repeat(32)}`, 'title');
    await button(page, 'Copy link').tap();
    await button(page, 'Pick letters').tap();
    await look('the seed');
    await open(page, `${url}?delve=ember&depth=12&screen=defeat`, 'combat');
    await button(page, 'End the run').tap();
    await dialog(page, 'Floor 12').waitFor();
    await look('the results');
    await button(page, 'Same seed again').tap();
    await reach(page, 'explore', 150_000);
    await look('a floor');
  });
});
