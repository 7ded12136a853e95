import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { readRecording, writeRecording } from '../../src/rules/recording/recording-file.ts';
import { SMALL_GAME } from '../support/small-game.ts';
import { downloadBy } from './support/download.ts';
import { drop } from './support/drop.ts';
import { byKeyboard, fight, nextOrders, setBattleSpeed } from './support/fighting.ts';
import { expect, lanternfall, reach, test } from './support/index.ts';
import { button, expectPaused, frames, leaderOf, start, stateOf } from './support/inspect.ts';
import { hearOut, Walker } from './support/walking.ts';

const barOf = (page: Page) => page.getByRole('region', { name: 'Recording' });

/** From the pause menu. */
async function exportBy(page: Page, name: string, folder: string) {
  await button(page, 'Recordings').click();
  return downloadBy(page, name, folder);
}

async function choose(page: Page, file: string, name = 'Watch a recording') {
  const chooser = page.waitForEvent('filechooser');
  await button(page, name).press('Enter');
  await (await chooser).setFiles(file);
}

async function expectVerdict(page: Page, verdict: string) {
  const over = page.getByRole('dialog', { name: 'The recording is over' });
  await expect(over.getByRole('alert')).toContainText(verdict, { timeout: 120_000 });
}

async function hurry(page: Page) {
  for (const speed of [1, 2, 4]) await button(page, `Speed ${speed}×`).click();
}

async function expectToReplayInNode(file: string) {
  expect(await lanternfall(['replay', file, SMALL_GAME])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('ends in the recorded state'),
  });
}

/** Of a new game in which nothing has been done. */
async function shortRecording(page: Page, folder: string) {
  await start(page, '?screen=pause', 'explore');
  const file = await exportBy(page, 'Export run', folder);
  await expect(button(page, 'Export battle')).toHaveCount(0);
  return file;
}

test('a recording ends in the same state in Node and in the browser', async ({ page, scratch }) => {
  test.slow();
  await start(page, '?battle=wolves&seed=1', 'combat');
  await nextOrders(page);
  await setBattleSpeed(page, 'Instant');
  await fight(page, byKeyboard);
  const battle = await downloadBy(page, 'Export battle', scratch);
  const atOutcome = await stateOf(page);

  if (await button(page, 'Next').isVisible()) await button(page, 'Next').click();
  await button(page, 'Continue').or(button(page, 'Fall back to the last lamp')).click();
  await reach(page, 'explore');
  const { position } = await leaderOf(page);
  for (const key of ['ArrowLeft', 'ArrowDown']) await page.keyboard.down(key);
  await expect.poll(async () => (await leaderOf(page)).position).not.toEqual(position);
  for (const key of ['ArrowLeft', 'ArrowDown']) await page.keyboard.up(key);
  await page.keyboard.press('Escape');
  const run = await exportBy(page, 'Export run', scratch);
  const atPause = await stateOf(page);

  await start(page, '?screen=title', 'title');
  for (const [file, state] of [
    [battle, atOutcome],
    [run, atPause],
  ] as const) {
    await expectToReplayInNode(file);
    await choose(page, file);
    await reach(page, 'combat');
    await hurry(page);
    await expectVerdict(page, 'ends as recorded');
    expect(await stateOf(page)).toEqual(state);
    await button(page, 'Back to title').click();
  }
});

test("a battle's recording goes on through its defeat and its retry", async ({ page, scratch }) => {
  test.slow();
  await page.goto('./?screen=defeat&seed=1');
  await expect(page.getByRole('dialog', { name: 'Defeat' }).getByText('Export battle')).toBeVisible({
    timeout: 120_000,
  });
  await button(page, 'Retry battle').click();
  await nextOrders(page);
  await setBattleSpeed(page, 'Instant');
  await page.keyboard.press('Escape');
  const file = await exportBy(page, 'Export battle', scratch);
  expect(readRecording(await readFile(file)).commands).toContainEqual({ type: 'retry-battle' });
  await start(page, '?screen=title', 'title');
  await choose(page, file);
  await page.getByRole('dialog', { name: 'Defeat' }).waitFor();
  await expectVerdict(page, 'ends as recorded');
});

test('a watcher can pause, hurry and stop, but cannot play', async ({ page, scratch }) => {
  test.slow();
  await start(page, '?map=village&seed=1', 'explore');
  const walker = await Walker.on(page);
  await walker.use(({ talker }) => talker?.person === 'maud', 'Talk to Maud');
  await hearOut(page);
  await walker.walkAt(({ door }) => door);
  await expect.poll(async () => (await stateOf(page)).map).not.toBe('village');
  await reach(page, 'explore');
  await page.keyboard.press('Escape');
  const file = await exportBy(page, 'Export run', scratch);
  await expectToReplayInNode(file);

  await start(page, '?screen=title', 'title');
  await drop(page, file);
  await reach(page, 'explore');
  await page.keyboard.press('KeyB');
  await page.mouse.click(300, 200);
  await page.getByRole('dialog', { name: 'Dialogue' }).waitFor();
  await page.keyboard.press('Escape');
  await expectPaused(page, true);
  await expect(page.getByRole('button')).toHaveText(['Resume', 'Speed 1×', 'Stop']);
  await expect(barOf(page).getByRole('progressbar')).not.toHaveAttribute('value', '0');
  const before = await stateOf(page);
  await frames(page, 30);
  expect(await stateOf(page)).toEqual(before);

  await page.keyboard.press('Enter');
  await expectPaused(page, false);
  await page.mouse.click(300, 200);
  await hurry(page);
  await expectVerdict(page, 'ends as recorded');
  await button(page, 'Watch again').click();
  await reach(page, 'explore');
  await button(page, 'Stop').click();
  await reach(page, 'title');
});

test('a recording that is damaged, or of other content, says so', async ({ page, scratch }) => {
  const file = await shortRecording(page, scratch);
  const sound = await readFile(file);
  const recording = readRecording(sound);
  const changed = (change: object) => writeRecording({ ...recording, ...change });
  await start(page, '?screen=title', 'title');
  let way = 'Watch a recording';
  for (const [bytes, cause] of [
    [sound.subarray(0, -1), /\.lfrec\s+The recording is damaged: it has been cut short/],
    [
      changed({ content: { ...recording.content, 'public/data/game.json': recording.end } }),
      /other content.*game\.json/,
    ],
    [changed({ start: { ...recording.start, party: [{}] } }), /damaged: the rules cannot/],
  ] as const) {
    await writeFile(file, bytes);
    await choose(page, file, way);
    await expect(page.getByRole('alert')).toContainText(cause);
    way = 'Choose another';
  }

  await writeFile(file, changed({ commands: [...recording.commands, 1] }));
  await choose(page, file, way);
  await expectVerdict(page, 'ends in another state');
});

test('a recording from a built site plays in Node and under play', async ({ page, scratch, serveStatic }) => {
  const site = join(scratch, 'site');
  expect(await lanternfall(['build', SMALL_GAME, '--out', site, '--preset', 'test'])).toMatchObject({ status: 0 });
  await page.goto(`${await serveStatic(site)}?screen=pause`);
  const file = await exportBy(page, 'Export run', scratch);
  await expectToReplayInNode(file);
  await start(page, '?screen=title', 'title');
  await choose(page, file);
  await expectVerdict(page, 'ends as recorded');
});
