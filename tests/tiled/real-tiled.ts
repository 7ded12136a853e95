import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../e2e/support/command.ts';
import { scratchFolder } from '../unit/cli/desk.ts';

/** What lets Tiled run without a screen, and without touching the user's own settings. */
export const apartIn = (home: string) => ({
  ...process.env,
  QT_QPA_PLATFORM: 'offscreen',
  XDG_CONFIG_HOME: home,
  XDG_DATA_HOME: home,
  XDG_CACHE_HOME: home,
});

export const tiled = (...args: string[]) => promisify(execFile)('tiled', args, { env: apartIn(scratchFolder()) });

export function bundledGame() {
  const game = scratchFolder();
  for (const folder of ['maps', 'public']) cpSync(join(ROOT, folder), join(game, folder), { recursive: true });
  return game;
}
