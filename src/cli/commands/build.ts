import { join, resolve } from 'node:path';
import { type Command, parseCommandLine, Refusal, UsageError } from '../command.ts';
import { eventualPathOf, isWithin } from '../disk-paths.ts';
import { problemsOfGame } from '../find-problems.ts';
import { parsePreset, PRESET_USAGE } from '../installation.ts';
import { hasErrors, printProblems, shownPath } from '../print-problems.ts';
import { assembleSite } from '../site/assemble-site.ts';
import { writeOutput } from '../site/output-folder.ts';
import { surveyGame } from '../site/survey-game.ts';
import { findGame, MAPS_FOLDER, PUBLIC_FOLDER } from '../subject.ts';

function keepApart(game: string, out: string): void {
  const [realGame, realOut] = [eventualPathOf(game), eventualPathOf(out)];
  if (isWithin(realOut, realGame)) throw new Refusal(`${shownPath(out)} holds the game itself. Choose a new folder.`);
  if ([MAPS_FOLDER, PUBLIC_FOLDER].some((folder) => isWithin(join(realGame, folder), realOut))) {
    throw new Refusal(`${shownPath(out)} is among the game's own files. Choose a folder outside maps/ and public/.`);
  }
}

export const build: Command = {
  name: 'build',
  usage: `[GAME] --out DIR ${PRESET_USAGE}`,
  summary: 'Write a static site that works under any path.',

  async run(args, installation) {
    const { flags, path } = parseCommandLine(args, {
      out: { type: 'string' },
      preset: { type: 'string', default: 'release' },
    });
    if (!flags.out) throw new UsageError('Name the folder to write with --out.');
    const preset = parsePreset(flags.preset);
    const [game, out] = [findGame(path ?? installation.root), resolve(flags.out)];
    keepApart(game, out);

    const inventory = await surveyGame(game)();
    const { problems } = await problemsOfGame(game, inventory);
    printProblems(problems);
    if (hasErrors(problems)) return 1;

    const site = await assembleSite(inventory, installation, preset);
    writeOutput(out, site);
    console.log(`Wrote ${site.size} files to ${shownPath(out)}. Put that folder on any web host.`);
    return 0;
  },
};
