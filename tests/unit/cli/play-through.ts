import { DiskSource } from '../../../src/cli/disk-source.ts';
import { applyCommand } from '../../../src/rules/apply-command.ts';
import { Errands } from '../../../src/rules/autopilot/errands.ts';
import { autopilotsCommand } from '../../../src/rules/autopilot/simulate.ts';
import { loadContent } from '../../../src/rules/content/load-content.ts';
import { newGame } from '../../../src/rules/new-game.ts';
import { Atlas } from '../../../src/rules/world/atlas.ts';

const MOST_COMMANDS = 60_000;

/** The state in which the autopilot leaves the game in a folder. */
export async function playThrough(folder: string, difficulty = 'normal') {
  const files = new DiskSource(folder);
  const content = await loadContent(files);
  const worlds = await new Atlas(files, content).loadAll();
  const game = { content, worlds, state: newGame(content, { seed: 1, difficulty }) };
  const errands = new Errands();
  for (let count = 0; count < MOST_COMMANDS && game.state.activity.kind !== 'finished'; count++) {
    applyCommand(game, autopilotsCommand(game, errands));
  }
  return game.state;
}
