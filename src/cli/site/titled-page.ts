import { readFile } from 'node:fs/promises';
import { parse } from 'jsonc-parser';
import { decodeText } from '../../tiled/decode-text.ts';
import { STAMP_META } from '../../tiled/manifest.ts';
import { GAME_FILE } from '../subject.ts';
import { stampOf } from './build-stamp.ts';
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

/** The client's page, with the game's title and the build's stamp. */
export async function titledPage(client: Client, inventory: Inventory): Promise<string> {
  const { commit, time } = await stampOf(client, inventory);
  const meta = (name: string, content?: string) => (content ? `<meta name="${name}" content="${content}" />` : '');
  const page = withInHead(String(client.get(PAGE)), meta(STAMP_META.commit, commit) + meta(STAMP_META.time, time));
  const title = await titleOf(inventory);
  return title ? page.replace(/<title>[^<]*<\/title>/, () => `<title>${escapeHtml(title)}</title>`) : page;
}
