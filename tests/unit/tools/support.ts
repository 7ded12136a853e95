import { afterEach, vi } from 'vitest';
import { SignalBus } from '../../../src/framework/signals.ts';
import { Run } from '../../../src/modes/run.ts';
import { newGame } from '../../../src/rules/new-game.ts';
import { Assertions, assertionsCommand } from '../../../src/tools/assertions/assertions.ts';
import { cheatCommands } from '../../../src/tools/cheats/cheat-commands.ts';
import { Cheater } from '../../../src/tools/cheats/cheater.ts';
import { Shell } from '../../../src/tools/console/shell.ts';
import { Lookout } from '../../../src/tools/lookout.ts';
import { followGame } from '../../../src/tools/trace/follow-game.ts';
import { Trace } from '../../../src/tools/trace/trace.ts';
import { Play } from '../rules/support/play.ts';
import * as small from '../rules/support/small-game.ts';

afterEach(() => void vi.unstubAllGlobals());

class PlayOfRun extends Play {
  override do(command) {
    return { refusal: this.game.execute(command) };
  }
}

/** A game that has arrived, with the tools on it, and no screen. */
export function tooled({ content = small.content, worlds = small.worlds, RunType = Run } = {}) {
  vi.stubGlobal('__BUILD__', { tools: { autopilot: true } });
  const signals = new SignalBus();
  const library = { content, edition: { worlds } };
  const run = new RunType({ library, signals }, newGame(content, { seed: 1, company: content.game.party }));
  const journey = { saver: { letGo: vi.fn() }, autopilot: undefined };
  const host = { services: { signals }, onStage: { run, journey } };
  const lookout = new Lookout(host);
  const trace = new Trace(() => 0);
  const cheats = cheatCommands(new Cheater(lookout));
  followGame(trace, lookout);
  const shell = new Shell([...cheats, assertionsCommand(new Assertions(lookout), lookout)]);
  signals.raise('composite-loaded');
  const play = new PlayOfRun(run).arrived();
  run.messages.subscribe((message) => play.told.push(message));
  const say = async (line: string) => (await shell.run(line)).map(({ text, term }) => term ?? text).join('\n');
  const traced = (...filter: string[]) => trace.entries(filter).map(({ text }) => text);
  return { host, signals, run, journey, play, shell, trace, say, traced };
}
