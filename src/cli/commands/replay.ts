import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { RecordingFault } from '../../rules/recording/recording-fault.ts';
import { readRecording } from '../../rules/recording/recording-file.ts';
import { lengthOf, LIMITS } from '../../rules/recording/recording.ts';
import { Replay } from '../../rules/recording/replay.ts';
import { ContentError } from '../../tiled/problem.ts';
import { type Command, parseCommandLine, UsageError } from '../command.ts';
import { statOf } from '../disk-paths.ts';
import { loadGame } from '../load-game.ts';
import { shownPath } from '../print-problems.ts';

export const replay: Command = {
  name: 'replay',
  usage: 'FILE [GAME]',
  summary: 'Run a recording, and say whether it ends in the recorded state.',

  async run(args, installation) {
    const [file, game = installation.root] = parseCommandLine(args, {}, 2).paths;
    if (!file) throw new UsageError('Name a recording.');
    try {
      const recording = readRecording(await bytesOf(file));
      const { crash } = recording;
      if (crash) console.log(`${shownPath(file)}: a crash report from Lanternfall ${crash.version}: ${crash.error}`);
      if (recording.altered) console.log(`${shownPath(file)}: begins after a cheat, so it is no record of fair play.`);
      (await Replay.open(recording, await loadGame(game))).finish();
      const { commands, ticks } = lengthOf(recording.commands);
      const length = `${counted(commands, 'command')} and ${counted(ticks, 'tick')}`;
      console.log(`${shownPath(file)}: ends in the recorded state (${recording.end}), after ${length}.`);
      return 0;
    } catch (error) {
      if (error instanceof RecordingFault && error.key === 'recording.fault.thrown') {
        console.log([`${shownPath(file)}: ${error.message}`, ...framesOf(error.cause)].join('\n'));
        return 0;
      }
      throw error instanceof RecordingFault ? new ContentError([error.problemIn(file)]) : error;
    }
  },
};

/** The stack without its message, which may quote the file. */
const framesOf = (error: unknown) =>
  error instanceof Error ? (error.stack ?? '').replace(error.message, '').split('\n').slice(1) : [];

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** No more than one byte past the limit, however large the file. */
async function bytesOf(file: string): Promise<Uint8Array> {
  const stats = statOf(file);
  if (!stats) throw ContentError.of({ file, message: 'There is no such file.' });
  if (stats.isDirectory()) throw ContentError.of({ file, message: 'This is a folder, not a recording.' });
  return buffer(createReadStream(file, { end: LIMITS.fileBytes }));
}
