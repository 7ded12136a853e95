import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { chooseCommand } from '../../../src/rules/combat/tactics.ts';
import { MOST_SAVE_BYTES, writeSave } from '../../../src/rules/saves/save-file.ts';
import { downloadBy } from '../support/download.ts';
import { drop } from '../support/drop.ts';
import { byKeyboard, nextOrders, order } from '../support/fighting.ts';
import { expect, reach, test } from '../support/index.ts';
import { button, expectPaused, leaderOf, start, stateOf } from '../support/inspect.ts';
import { find, hearOut } from '../support/walking.ts';
import {
  begin,
  carryOn,
  dialog,
  expectAutosavedAt,
  importBytes,
  openSave,
  playedInNode,
  press,
  quit,
  rows,
  saveToEmpty,
  step,
  stored,
  toTitle,
} from './support.ts';

test('a closed tab is continued, and a new game costs the old one nothing', async ({ page, context }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => Boolean((document.body.dataset.asked = 'to persist'));
  });
  await toTitle(page);
  await expect(button(page, 'Continue')).toHaveCount(0);
  await begin(page, '<img src=x>');
  const stood = await step(page);
  await expectAutosavedAt(page, stood);
  await expect(page.locator('body')).toHaveAttribute('data-asked');
  await page.close();

  const next = await context.newPage();
  await toTitle(next);
  await expect(next.getByRole('button').first()).toHaveText('Continue');
  await expect(button(next, 'Continue')).toBeFocused();
  await begin(next, '李 🌙');
  await press(next, 'Escape');
  await quit(next);
  await button(next, 'Load').click();
  await expect(rows(next, 'Autosave')).toHaveText([/Wickham Hollow\s+李 🌙, level 1, 0:00:/, /<img src=x>, level 1/]);
  await expect(rows(next, 'Autosave').last().locator('img')).toHaveJSProperty('naturalWidth', 240);
  await rows(next, 'Autosave').last().click();
  await button(next, 'Load').click();
  await reach(next, 'explore');
  expect((await leaderOf(next)).position).toEqual(stood);
});

test('by keyboard: overwriting and deleting ask first, with the safe answer in focus', async ({ page }) => {
  const slot = async () => (await stored(page)).find(({ key }) => key === 'slot-1');
  await toTitle(page);
  await begin(page);
  await press(page, 'Escape', 'ArrowDown', 'Enter', 'Enter');
  await expect(page.getByText('Saved in slot 1.')).toBeVisible();
  const first = await slot();
  await press(page, 'Enter');
  await expect(dialog(page, 'Overwrite Slot 1?')).toContainText('Wickham Hollow');
  await press(page, 'Enter');
  expect(await slot()).toEqual(first);
  await press(page, 'Enter', 'ArrowRight', 'Enter');
  await expect(page.getByText('Saved in slot 1.')).toBeVisible();
  expect(await slot()).not.toEqual(first);
  await press(page, 'Enter');
  await expect(button(page, 'Keep it')).toBeFocused();
  await press(page, 'Escape', 'Escape');
  await expect(button(page, 'Save')).toBeFocused();
  await quit(page);

  await press(page, 'ArrowDown', 'ArrowDown', 'Enter', 'Enter', 'ArrowRight', 'ArrowRight', 'Enter');
  await expect(dialog(page, 'Delete this save?')).toContainText('Slot 1');
  await press(page, 'Enter');
  expect(await slot()).toBeDefined();
  await press(page, 'Enter', 'ArrowRight', 'ArrowRight', 'Enter', 'ArrowRight', 'Enter');
  await expect.poll(slot).toBeUndefined();
  await expect(rows(page, '(Slot|Autosave)')).toHaveCount(1);
  await press(page, 'Escape');
  await expect(button(page, 'Load')).toBeFocused();
});

test('a battle is exported, imported, saved and continued just as it stood', async ({ page, scratch }) => {
  await start(page, '?battle=wolves&seed=1', 'combat');
  await nextOrders(page);
  const exported = await stateOf(page);
  await openSave(page);
  await expect(dialog(page, 'Save the game')).toContainText('started directly');
  const file = await downloadBy(page, 'Export a file', scratch);
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);

  await toTitle(page);
  await drop(page, file);
  await reach(page, 'combat');
  let battle = await nextOrders(page);
  expect(await stateOf(page)).toEqual(exported);
  for (let count = 0; count < 2; count++) battle = await order(page, byKeyboard, chooseCommand(battle));
  const saved = await stateOf(page);
  await saveToEmpty(page, 2);

  await toTitle(page);
  await carryOn(page, 'combat');
  battle = await nextOrders(page);
  expect(await stateOf(page)).toEqual(saved);
  await order(page, byKeyboard, chooseCommand(battle));
});

test('a conversation, a shop and a victory are each taken up where they stood', async ({ page, scratch }) => {
  const load = async (bytes: Uint8Array) => {
    await button(page, 'Load').click();
    await importBytes(page, scratch, bytes);
  };
  const talk = await playedInNode();
  talk.must({ type: 'approach', entity: find(talk.state, ({ talker }) => talker?.person === 'maud').id });
  while (talk.state.activity.kind === 'exploring') talk.must({ type: 'tick' });
  await toTitle(page);
  await load(talk.bytes());
  await expect(dialog(page, 'Dialogue')).toContainText('There you are');
  await press(page, 'Escape');
  await quit(page);
  await carryOn(page);
  await hearOut(page);
  await expect(page.getByRole('list', { name: 'Goal' })).toContainText('Gloamwood');
  await press(page, 'Escape');
  await quit(page);

  const trade = await playedInNode();
  const lamp = find(trade.state, (it) => it.lamp).id;
  for (const activity of [
    { kind: 'trading', shop: Object.keys(trade.content.shops)[0] },
    { kind: 'resting', lamp },
  ]) {
    trade.state.activity = activity;
    await load(trade.bytes());
    await reach(page, 'explore');
    await expect(page.getByRole('dialog')).toBeVisible();
    await press(page, 'Escape');
    await expectPaused(page, false);
    expect((await stateOf(page)).activity.kind).toBe('exploring');
    await press(page, 'Escape');
    await quit(page);
  }

  const won = await playedInNode();
  won.state.difficulty = 'story';
  won.must({ type: 'start-battle', encounter: 'wolves' });
  const { battle } = won.state.activity;
  while (!battle.outcome) won.must(chooseCommand(battle));
  await load(won.bytes({ battlesWon: 7 }));
  await expect(dialog(page, 'Victory')).toContainText(/[1-9]\d/);
  await button(page, 'Next').click();
  await expect(dialog(page, 'Spoils')).toContainText(/Battles won\s*7/);
  await carryOn(page);
});

test('a bad import, a direct start and a watched recording change nothing', async ({ page, scratch }) => {
  await toTitle(page);
  await begin(page);
  await press(page, 'Escape');
  await button(page, 'Recordings').click();
  const recording = await downloadBy(page, 'Export run', scratch);
  await press(page, 'Escape');
  await quit(page);
  const before = await stored(page);

  const game = await playedInNode();
  await button(page, 'Load').click();
  for (const [bytes, cause] of [
    ['Dear diary', 'not a Lanternfall save'],
    [game.bytes().subarray(0, -9), 'cut short'],
    [Buffer.concat([game.bytes(), Buffer.alloc(MOST_SAVE_BYTES)]), 'larger than the limit'],
    [writeSave({ ...game.save(), game: 'other' }), 'another game'],
    [await readFile(recording), 'a recording, not a save'],
  ] as const) {
    await importBytes(page, scratch, bytes);
    await expect(page.getByRole('alert')).toContainText(cause);
    await button(page, 'Back').click();
  }
  await drop(page, recording);
  await button(page, 'Back to title').click();
  await reach(page, 'title');

  const map = join(scratch, 'yard.tmj');
  const size = { width: 9, height: 9, tilewidth: 16, tileheight: 16 };
  await writeFile(map, JSON.stringify({ type: 'map', orientation: 'orthogonal', ...size, tilesets: [], layers: [] }));
  await drop(page, map);
  await reach(page, 'explore');
  await openSave(page);
  await expect(dialog(page, 'Save the game')).toContainText('started directly');

  await start(page, '?map=village', 'explore');
  await press(page, 'Escape');
  await button(page, 'Quit to title').click();
  await expect(page.getByRole('dialog')).toContainText('will be lost');
  expect(await stored(page)).toEqual(before);
});
