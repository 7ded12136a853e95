import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { type Command, parseCommandLine, Refusal, UsageError } from '../command.ts';
import { statOf } from '../disk-paths.ts';
import { shownPath } from '../print-problems.ts';
import { starterFiles } from '../starter/starter-files.ts';

const typed = (path: string) => (/^[\w./\\-]+$/.test(path) ? path : `"${path}"`);

export const newGame: Command = {
  name: 'new',
  usage: 'DIR',
  summary: 'Make a small, complete game to start from, in a new or empty folder.',

  async run(args, installation) {
    const { path } = parseCommandLine(args, {});
    if (!path) throw new UsageError('Name a folder for the game.');
    const folder = resolve(path);
    const shown = shownPath(folder);
    const stats = statOf(folder);
    if (stats && !stats.isDirectory()) throw new Refusal(`${shown} is a file, not a folder.`);
    if (stats && readdirSync(folder).length > 0) throw new Refusal(`${shown} is not empty. Choose a new folder.`);

    for (const [file, content] of await starterFiles(installation.root, folder)) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), content, { flag: 'wx' });
    }
    const isInstalled = basename(dirname(installation.root)) === 'node_modules';
    const command = isInstalled
      ? 'npx lanternfall'
      : `node ${typed(shownPath(join(installation.root, 'bin/lanternfall.js')))}`;
    console.log(
      `Made a game in ${shown}. Its README.md says what is where.\nTo play it: ${command} play ${typed(shown)}`,
    );
    return 0;
  },
};
