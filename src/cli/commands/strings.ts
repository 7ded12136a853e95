import { own } from '../../rules/own.ts';
import { readContent } from '../../rules/content/load-content.ts';
import { type Command, parseCommandLine, UsageError } from '../command.ts';
import { DiskSource } from '../disk-source.ts';
import { loadGame } from '../load-game.ts';
import { printLines } from '../print-lines.ts';
import { pseudo } from '../strings/pseudo.ts';
import { stringsFile } from '../strings/strings-file.ts';
import { findGame } from '../subject.ts';

export const strings: Command = {
  name: 'strings',
  usage: '[GAME] [--language TAG] [--pseudo]',
  summary: "Print every word of a game as a language's file, to be translated.",

  async run(args, installation) {
    const { flags, path = installation.root } = parseCommandLine(args, {
      language: { type: 'string' },
      pseudo: { type: 'boolean' },
    });
    const { content, worlds } = await loadGame(path);
    const done = flags.language === undefined ? {} : own(content.languages, flags.language);
    if (!done) throw new UsageError(`The game has no file for the language "${flags.language}".`);
    const { ink } = await readContent(new DiskSource(findGame(path)));
    const original = { content, worlds: [...content.maps.keys()].map((id) => worlds.get(id)), ink: ink.values() };
    const file = stringsFile(original, done, flags.pseudo ? pseudo : (text) => text);
    printLines((print) => print(JSON.stringify(file, undefined, 2)));
    return 0;
  },
};
