import { readFile } from 'node:fs/promises';
import { parse } from 'jsonc-parser';
import { decodeText } from '../../tiled/decode-text.ts';
import { GAME_FILE } from '../subject.ts';
import { type Client, PAGE } from './client.ts';
import type { Inventory } from './inventory.ts';

const escapeHtml = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** What is wrong with a game.json is for the page to say, so a broken one only goes without a title. */
export async function titleOf(inventory: Inventory): Promise<string | undefined> {
  const file = inventory.files.get(GAME_FILE);
  const text =
    file &&
    (await readFile(file.realPath)
      .then((bytes) => decodeText(bytes, GAME_FILE))
      .catch(() => undefined));
  const game: unknown = parse(text ?? '', [], { allowTrailingComma: true });
  const title = typeof game === 'object' && game && 'title' in game ? game.title : undefined;
  return typeof title === 'string' ? title : undefined;
}

export const withInHead = (page: string, tags: string): string => page.replace('</head>', () => `${tags}</head>`);

export async function titledPage(client: Client, inventory: Inventory): Promise<string> {
  const page = String(client.get(PAGE));
  const title = await titleOf(inventory);
  return title ? page.replace(/<title>[^<]*<\/title>/, () => `<title>${escapeHtml(title)}</title>`) : page;
}
