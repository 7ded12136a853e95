import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { withBuilt } from '../../../scripts/lib/built.js';
import { ListedFiles } from '../../../src/tiled/listed-files.ts';
import { urlOf } from '../../../src/tiled/site-path.ts';
import { lanternfall, play, ROOT, type Server, startServer } from '../../e2e/support/command.ts';
import { meadow } from './sample-files.ts';

export function scratchFolder() {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'lanternfall-cli-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** The folder of a game that `lanternfall new` has just made. */
export async function newGame(name = 'game') {
  const cwd = scratchFolder();
  expect(await lanternfall(['new', name], { cwd })).toMatchObject({ status: 0 });
  return join(cwd, name);
}

/** An installed package with the real command, but a tiny client and a tiny bundled game. */
async function smallInstallation() {
  const root = scratchFolder();
  for (const path of ['bin', 'scripts', 'package.json', 'LICENSE', 'public/art/ui/app-icon.png']) {
    cpSync(join(ROOT, path), join(root, path), { recursive: true });
  }
  await withBuilt('cli', (folder) => cpSync(folder, join(root, 'dist/cli'), { recursive: true }));
  writeFiles(root, { ...meadow('maps'), 'public/data/game.json': '{ "title": "Bundled" }' });
  for (const preset of ['release', 'dev', 'test']) {
    writeFiles(join(root, 'dist/client', preset), { 'index.html': '<title>Client</title>', 'assets/main.js': preset });
  }
  return join(root, 'bin/lanternfall.js');
}

async function siteOf(starting: Promise<Server>) {
  const server = await starting;
  onTestFinished(() => server.stop());
  const get = (path: string) => fetch(server.url + path);
  const manifest = async () => (await get('game-files.json')).json();
  return {
    url: server.url,
    get,
    manifest,
    text: async (path: string) => (await get(path)).text(),
    /** The files as the page sees them. */
    source: async () =>
      new ListedFiles((await manifest()).files, async (path) => {
        const response = await get(urlOf(path));
        if (!response.ok) throw new Error(`status ${response.status}`);
        return new Uint8Array(await response.arrayBuffer());
      }),
  };
}

/** A folder of files, in which a user types commands. */
export async function deskWith(files: Record<string, string> = {}) {
  const launch = { cwd: scratchFolder(), bin: await smallInstallation() };
  writeFiles(launch.cwd, files);
  return {
    ...launch,
    at: (path: string) => join(launch.cwd, path),
    write: (more: Record<string, string>) => writeFiles(launch.cwd, more),
    run: (...args: string[]) => lanternfall(args, launch),
    play: (...args: string[]) => siteOf(play(args, launch)),
    start: (...args: string[]) => siteOf(startServer(args, launch)),
  };
}

/** Text with `/` for the system's separator. */
export const slashed = (text: string) => text.replaceAll('\\', '/');
