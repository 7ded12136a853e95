import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { loadGame } from '../../../src/cli/load-game.ts';
import { applyCommand } from '../../../src/rules/apply-command.ts';
import type { Command } from '../../../src/rules/commands.ts';
import { newGame } from '../../../src/rules/new-game.ts';
import { readSave, writeSave } from '../../../src/rules/saves/save-file.ts';
import { takeSave } from '../../../src/rules/saves/save.ts';
import { SMALL_GAME } from '../../support/small-game.ts';
import { expect, reach } from '../support/index.ts';
import { button, leaderOf } from '../support/inspect.ts';

export const GAME_ID = 'lanternfall';
const DATABASE = `lanternfall:${GAME_ID}:saves`;

export const dialog = (page: Page, name: string) => page.getByRole('dialog', { name });
export const rows = (page: Page, name: string) => page.getByRole('button', { name: new RegExp(`^${name}`) });

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** As a player comes to it: anything in the query would make it a direct start. */
export async function toTitle(page: Page, url = './') {
  await page.goto(url);
  await page.locator('body:is([data-state=intro], [data-state=title])').waitFor({ state: 'attached' });
  await press(page, 'Escape');
  await reach(page, 'title');
}

export async function begin(page: Page, name = 'Ash') {
  await button(page, 'New game').click();
  await page.getByRole('textbox').fill(name);
  await button(page, 'Start').click();
  await reach(page, 'explore');
}

export async function carryOn(page: Page, state = 'explore') {
  await button(page, 'Continue').click();
  await reach(page, state);
}

/** Gives where the leader comes to stand. */
export async function step(page: Page, key = 'ArrowLeft') {
  const { position } = await leaderOf(page);
  await press(page, key);
  await expect.poll(async () => (await leaderOf(page)).position).not.toEqual(position);
  await expect.poll(async () => (await leaderOf(page)).walking).toBeFalsy();
  return (await leaderOf(page)).position;
}

export async function openSave(page: Page) {
  await press(page, 'Escape');
  await button(page, 'Save').click();
}

/** From play, to the list of slots. */
export async function saveToEmpty(page: Page, slot: number) {
  await openSave(page);
  await rows(page, `Slot ${slot}`).click();
  await expect(page.getByText(`Saved in slot ${slot}.`)).toBeVisible();
}

/** From the pause menu. */
export async function quit(page: Page) {
  await button(page, 'Quit to title').click();
  await button(page, 'Leave').click();
  await reach(page, 'title');
}

export const saveIn = async (file: string) => readSave(await readFile(file), GAME_ID);

/** From the list of saves. */
export async function importBytes(page: Page, folder: string, bytes: Uint8Array | string) {
  const file = join(folder, 'mine.lfsave');
  await writeFile(file, bytes);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Import a file').click()]);
  await chooser.setFiles(file);
}

/** A new game of the bundled one that has just arrived, played in Node. */
export async function playedInNode() {
  const { content, worlds } = await loadGame(SMALL_GAME);
  const game = { content, worlds: await worlds.loadAll(), state: newGame(content, { seed: 1 }) };
  const must = (command: Command) => expect(applyCommand(game, command).refusal).toBeUndefined();
  const save = (extras = {}) => takeSave(game, { playMs: 3_723_000, savedAt: Date.now(), extras });
  must({ type: 'arrive' });
  return { ...game, must, save, bytes: (extras = {}) => writeSave(save(extras)) };
}

/** What the store holds, newest first, read as any other script would read it. */
export async function stored(page: Page) {
  const records = await page.evaluate(async (name) => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    if (!(await indexedDB.databases()).some((it) => it.name === name)) return [];
    const database = await done(indexedDB.open(name));
    const table = database.transaction('saves').objectStore('saves');
    const [keys, values] = await Promise.all([done(table.getAllKeys()), done(table.getAll())]);
    database.close();
    return values.map(({ revision, newest }, at) => ({ key: keys[at] as string, revision, bytes: newest.bytes }));
  }, DATABASE);
  return records.sort((a, b) => b.revision - a.revision);
}

/** Waits for the game to save itself, unasked, with the leader there. */
export async function expectAutosavedAt(page: Page, position: object) {
  const positions = async () =>
    (await stored(page)).map(({ bytes }) => readSave(bytes, GAME_ID).state.party[0].position);
  await expect.poll(positions).toContainEqual(position);
}

/** Changes a stored save behind the game's back. */
export const replaceStored = (page: Page, key: string, bytes: Uint8Array) =>
  page.evaluate(
    (change) =>
      new Promise((resolve) => {
        const opening = indexedDB.open(change.name);
        opening.onsuccess = () => {
          const table = opening.result.transaction('saves', 'readwrite').objectStore('saves');
          const reading = table.get(change.key);
          reading.onsuccess = () => table.put({ ...reading.result, newest: { bytes: change.bytes } }, change.key);
          table.transaction.oncomplete = () => resolve(opening.result.close());
        };
      }),
    { name: DATABASE, key, bytes },
  );
