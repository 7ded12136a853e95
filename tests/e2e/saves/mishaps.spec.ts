import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { MEGABYTE, seal } from '../../../src/rules/envelope.ts';
import { SAVE_ENVELOPE } from '../../../src/rules/saves/save-file.ts';
import { SMALL_GAME } from '../../support/small-game.ts';
import { downloadBy } from '../support/download.ts';
import { expect, lanternfall, reach, test } from '../support/index.ts';
import { button, expectPaused, leaderOf, stateOf } from '../support/inspect.ts';
import { find } from '../support/walking.ts';
import {
  begin,
  carryOn,
  dialog,
  expectAutosavedAt,
  openSave,
  press,
  quit,
  replaceStored,
  rows,
  saveIn,
  saveToEmpty,
  step,
  stored,
  toTitle,
} from './support.ts';

/** Chromium remembers how much room there was, and looks again only once a write has not fitted. */
const overfill = (page: Page, bytes: number) =>
  page.evaluate(async (size) => {
    const opening = indexedDB.open('ballast');
    opening.onupgradeneeded = () =>
      opening.result.createObjectStore('hold').put(
        new Uint8Array(size).map(() => Math.random() * 256),
        1,
      );
    await new Promise((resolve) => (opening.onerror = resolve));
  }, bytes);

test('when the newest save is damaged or too new, the one before is offered', async ({ page }) => {
  await toTitle(page);
  await begin(page);
  const stood = await step(page);
  await saveToEmpty(page, 1);
  await press(page, 'Escape', 'Escape');
  const later = await step(page);
  await openSave(page);
  await rows(page, 'Slot 1').click();
  await button(page, 'Overwrite').click();
  await expect(page.getByText('Saved in slot 1.')).toBeVisible();
  await press(page, 'Escape');
  await quit(page);

  const [{ key, bytes }] = await stored(page);
  await replaceStored(page, key, bytes.with(99, ~bytes[99]));
  await button(page, 'Continue').click();
  await expect(page.getByRole('alert')).toContainText('damaged');
  await button(page, 'Load this one').click();
  await reach(page, 'explore');
  expect((await leaderOf(page)).position).toEqual(later);
  await press(page, 'Escape');
  await quit(page);
  await button(page, 'Load').click();
  await rows(page, 'Slot 1 Damaged').click();
  await button(page, 'Back').click();
  await button(page, 'Back').click();

  const future = seal({ ...SAVE_ENVELOPE, version: SAVE_ENVELOPE.version + 1 }, {});
  await replaceStored(page, key, future);
  await button(page, 'Load').click();
  await rows(page, 'Slot 1 From a newer version').click();
  await expect(page.getByRole('alert')).toContainText('needs a newer Lanternfall');
  await button(page, 'Load this one').click();
  await reach(page, 'explore');
  expect((await leaderOf(page)).position).toEqual(stood);
  await openSave(page);
  await rows(page, 'Slot 1').click();
  await expect(dialog(page, 'Save the game')).toContainText('from a newer version, so it was left alone');
  expect((await stored(page)).find((it) => it.key === key)?.bytes).toEqual(future);
});

test('a full store is said, keeps what it had, and is used again once there is room', async ({ page, scratch }) => {
  await toTitle(page);
  const { origin } = new URL(page.url());
  const browser = await page.context().newCDPSession(page);
  const allow = (quotaSize?: number) => browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize });
  await allow(MEGABYTE);
  await begin(page);
  await saveToEmpty(page, 1);
  const before = await stored(page);
  await allow(1);
  await overfill(page, 2 * MEGABYTE);
  await press(page, 'Escape', 'Escape');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  const stood = await step(page);
  const file = await downloadBy(page, 'Export a file', scratch);
  expect((await saveIn(file)).state.party[0].position).toEqual(stood);
  await openSave(page);
  await rows(page, 'Slot 2').click();
  await expect(dialog(page, 'Save the game')).toContainText('storage is full');
  expect(await stored(page)).toEqual(before);

  await allow();
  await press(page, 'Escape', 'Escape');
  await expectAutosavedAt(page, stood);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('without IndexedDB, play goes on, and quitting warns and offers a file', async ({ page, scratch }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, 'indexedDB'));
  await toTitle(page);
  await begin(page);
  await expect(page.getByRole('alert')).toContainText('keeping no saves');
  await button(page, 'Dismiss').click();
  const stood = await step(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await press(page, 'Escape');
  await button(page, 'Quit to title').click();
  await expect(page.getByRole('dialog')).toContainText('will be lost');
  expect((await saveIn(await downloadBy(page, 'Export a file', scratch))).state.party[0].position).toEqual(stood);
});

test('a tab that has been overtaken is told, and neither loses anything', async ({ page: stale, context }) => {
  await toTitle(stale);
  await begin(stale);
  const behind = await step(stale);
  await openSave(stale);
  await expectAutosavedAt(stale, behind);

  const other = await context.newPage();
  await toTitle(other);
  await carryOn(other);
  const ahead = await step(other, 'ArrowDown');
  await saveToEmpty(other, 1);
  const theirs = await stored(other);
  await other.close();

  await rows(stale, 'Slot 1').click();
  await expect(dialog(stale, 'Save the game')).toContainText('Another tab has just changed that save');
  await press(stale, 'Escape', 'Escape');
  await expect(dialog(stale, 'This game has gone on in another tab')).toBeVisible();
  await expectPaused(stale, true);
  await expectAutosavedAt(stale, behind);
  expect(await stored(stale)).toEqual(expect.arrayContaining(theirs));
  await button(stale, 'Load the newer game').click();
  await expect.poll(() => stale.evaluate(() => lanternfall.state()?.party[0].position)).toEqual(ahead);
});

test('a save loads under edited maps, and says what was moved', async ({ page, gameCopy, serve }) => {
  const edit = async (path: string, from: RegExp, to: string) =>
    writeFile(join(gameCopy, path), (await readFile(join(gameCopy, path), 'utf8')).replace(from, to));
  const url = await serve(gameCopy);
  await toTitle(page, url);
  await begin(page);
  const stood = await step(page);
  await saveToEmpty(page, 1);
  const before = await stored(page);
  await page.goto('about:blank');

  const wall = `<object id="9000" x="${stood.x - 12}" y="${stood.y - 12}" width="24" height="24"/>`;
  await edit('maps/village.tmx', /<\/map>/, `<objectgroup id="900" name="Collision">${wall}</objectgroup></map>`);
  await edit('maps/village.tmx', /(name="maud"[^>]* x=")440/, '$1456');
  await toTitle(page, url);
  await button(page, 'Continue').click();
  await expect(dialog(page, 'The game has changed').getByRole('listitem')).toContainText([/Ash.*moved/]);
  await carryOn(page);
  const state = await stateOf(page);
  expect(state.party[0].position).not.toEqual(stood);
  expect(find(state, ({ talker }) => talker?.person === 'maud').position.x).toBe(456);
  await expectAutosavedAt(page, state.party[0].position);
  expect(await stored(page)).toEqual(expect.arrayContaining(before));

  await test.step('another game at the same address has no saves', async () => {
    await page.goto('about:blank');
    await edit('public/data/game.json', /"id": "\w+"/, '"id": "other"');
    await toTitle(page, url);
    await expect(button(page, 'Continue')).toHaveCount(0);
  });
});

test('a crash writes nothing, and offers the last save and a report', async ({ page, scratch, expectErrors }) => {
  expectErrors('the wick is wet');
  await toTitle(page);
  await begin(page);
  const stood = await step(page);
  await expectAutosavedAt(page, stood);
  await page.evaluate(() => reportError(new Error('the wick is wet')));
  await expect(button(page, 'Load last save')).toBeFocused();
  const before = await stored(page);

  expect(await lanternfall(['replay', await downloadBy(page, 'Download report', scratch), SMALL_GAME])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/crash report from Lanternfall \d.*the wick is wet\n.*ends in the recorded state/),
  });
  expect(new Uint8Array(await readFile(await downloadBy(page, 'Export last save', scratch)))).toEqual(before[0].bytes);
  expect(await stored(page)).toEqual(before);
  await button(page, 'Load last save').click();
  await expect(dialog(page, 'The lantern has gone out')).toHaveCount(0);
  await reach(page, 'explore');
  expect((await leaderOf(page)).position).toEqual(stood);
});
