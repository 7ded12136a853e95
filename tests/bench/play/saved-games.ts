import type { Page } from '@playwright/test';
import { applyCommand } from '../../../src/rules/apply-command.ts';
import type { Game } from '../../../src/rules/context.ts';
import { newGame } from '../../../src/rules/new-game.ts';
import { readSave, writeSave } from '../../../src/rules/saves/save-file.ts';
import { takeSave } from '../../../src/rules/saves/save.ts';
import type { Destination } from '../../../src/rules/state.ts';
import { reach } from './workshop.ts';

export const FINISHED_CAMPAIGN = new URL('finished-campaign.lfsave', import.meta.url);

export const saveOf = (game: Game) => writeSave(takeSave(game, { playMs: 0, savedAt: Date.now(), extras: {} }));

/** A new game with the whole party somewhere. A release has no direct starts, and they would not be autosaved. */
export function saveAt(setting: Omit<Game, 'state'>, start: Destination): Uint8Array {
  const { content } = setting;
  const game = { ...setting, state: newGame(content, { seed: 1, start, company: content.game.party }) };
  applyCommand(game, { type: 'arrive' });
  return saveOf(game);
}

/** From a new page to play, by way of the title. */
export async function playFrom(page: Page, url: string, save: Uint8Array): Promise<void> {
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await page.goto(url);
  await reach(page, 'intro');
  await page.keyboard.press('Escape');
  await press('Load');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Import a file')]);
  await chooser.setFiles({ name: 'bench.lfsave', mimeType: 'application/octet-stream', buffer: Buffer.from(save) });
  await reach(page, 'explore');
}

/** The newest save that the page has stored, and its revision. */
export async function newestSave(page: Page, gameId: string) {
  const { revision, bytes } = await page.evaluate(async (name) => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open(name));
    const newest = (await done(database.transaction('saves').objectStore('saves').index('revision').getAll())).at(-1);
    database.close();
    return { revision: newest.revision as number, bytes: newest.newest.bytes as Uint8Array };
  }, `lanternfall:${gameId}:saves`);
  return { revision, ...readSave(bytes, gameId) };
}
