import { execFile } from 'node:child_process';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type { BuildStamp } from '../../tiled/manifest.ts';
import { foldersAbove, statOf } from '../disk-paths.ts';
import { GAME_FILE } from '../subject.ts';
import type { Client } from './client.ts';
import type { Inventory } from './inventory.ts';

const SHORT_HASH = 7;
const GIT_PATIENCE_MS = 5000;

/** The last that touched a folder. One that merely lies within a repository, as an installed package may, has none. */
async function commitOf(folder: string): Promise<string | undefined> {
  // Some systems offer to install git when it is called.
  if (![folder, ...foldersAbove(folder)].some((above) => statOf(join(above, '.git')))) return undefined;
  // The game may be a stranger's. Unlike status or log, this runs nothing that a repository's settings name.
  const args = ['-C', folder, 'rev-list', '-1', 'HEAD', '--', '.'];
  const env = { ...process.env, GIT_ALLOW_PROTOCOL: 'none' };
  const answer = await promisify(execFile)('git', args, { env, timeout: GIT_PATIENCE_MS }).catch(() => undefined);
  return /^[0-9a-f]{40,}/.exec(answer?.stdout ?? '')?.[0].slice(0, SHORT_HASH);
}

/** That of the newest thing in the site and not the clock's, so that building it again gives the same bytes. */
function timeOf(client: Client, inventory: Inventory): Date {
  const { SOURCE_DATE_EPOCH: fixed = '' } = process.env;
  if (/^\d{1,11}$/.test(fixed)) return new Date(Number(fixed) * 1000);
  const saved = [...inventory.files.values()].map(({ realPath }) => statOf(realPath)?.mtimeMs ?? 0);
  return new Date(saved.reduce((newest, time) => Math.max(newest, time), client.compiledMs));
}

/** It goes into the page and not the client, which is built once for every game and commit. */
export async function stampOf(client: Client, inventory: Inventory): Promise<BuildStamp> {
  const gameFile = inventory.files.get(GAME_FILE)?.realPath;
  const ofGame = gameFile && (await commitOf(join(dirname(gameFile), '../..')));
  return { commit: ofGame ?? (await commitOf(client.kit)), time: timeOf(client, inventory).toISOString() };
}
