import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { checkRooms } from '../../rules/dungeons/check-rooms.ts';
import { exportFloor } from '../../rules/dungeons/export-floor.ts';
import { DEEPEST, depthFrom, mapOfFloor, tidySeed } from '../../rules/dungeons/floor-id.ts';
import { type Command, parseCommandLine, Refusal, UsageError } from '../command.ts';
import { eventualPathOf, pathFrom } from '../disk-paths.ts';
import { codeOf } from '../error-code.ts';
import { inGame } from '../load-game.ts';
import { shownPath } from '../print-problems.ts';
import { findGame } from '../subject.ts';

export const delve: Command = {
  name: 'delve',
  usage: '[GAME] --seed S [--depth N] --out FILE.tmj',
  summary: 'Write a floor of the Delve as a Tiled map.',

  async run(args, installation) {
    const { flags, path = installation.root } = parseCommandLine(args, {
      seed: { type: 'string' },
      depth: { type: 'string', default: '1' },
      out: { type: 'string' },
    });
    const [seed, depth] = [tidySeed(flags.seed ?? ''), depthFrom(flags.depth)];
    if (!seed) throw new UsageError('Give a --seed with a letter or a digit in it.');
    if (!depth) throw new UsageError(`--depth must be a whole number from 1 to ${DEEPEST}, not "${flags.depth}".`);
    if (extname(flags.out ?? '') !== '.tmj') throw new UsageError('Name a .tmj file to write with --out.');
    const [floor, out] = [{ seed, depth }, resolve(flags.out ?? '')];
    const [game, folder] = [eventualPathOf(findGame(path)), eventualPathOf(dirname(out))];
    const text = await inGame(path, async (worlds) => {
      await checkRooms(worlds.floors);
      const { map } = await worlds.loadOne(mapOfFloor(floor));
      return exportFloor(worlds.floors, floor, map, (tileset) => pathFrom(folder, join(game, tileset)));
    });
    try {
      mkdirSync(folder, { recursive: true });
      writeFileSync(out, text);
    } catch (error) {
      throw new Refusal(`${shownPath(out)} cannot be written (${codeOf(error)}).`);
    }
    console.log(`Wrote floor ${depth} of "${seed}" to ${shownPath(out)}.`);
    return 0;
  },
};
