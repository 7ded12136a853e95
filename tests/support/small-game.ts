import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../e2e/support/command.ts';

const BORROWED = ['maps/tilesets', 'maps/templates', 'maps/lanternfall.tiled-project', 'public/art', 'public/audio'];

function assemble(): string {
  const folder = mkdtempSync(join(tmpdir(), 'lanternfall-small-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  cpSync(join(ROOT, 'tests/fixtures/first-beacon'), folder, { recursive: true });
  for (const path of BORROWED) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  return folder;
}

/** The folder of the frozen game that the engine's tests play. Workers learn it from the environment. */
export const SMALL_GAME = (process.env.LANTERNFALL_SMALL_GAME ??= assemble());

/** As a global setup, it has the game made once for a whole run. */
export function setup() {
  process.env.LANTERNFALL_SMALL_GAME = SMALL_GAME;
}
