import { readFile } from 'node:fs/promises';
import { applyCommand } from '../../src/rules/apply-command.ts';
import type { Game } from '../../src/rules/context.ts';
import { restore } from '../../src/rules/saves/restore.ts';
import { readSave } from '../../src/rules/saves/save-file.ts';
import type { Destination } from '../../src/rules/state.ts';
import { FRAME_MS, framesDuring } from './play/frames.ts';
import { copyGame, type GameCopy } from './play/game-copy.ts';
import { laneOn } from './play/lanes.ts';
import { pace } from './play/pace.ts';
import { FINISHED_CAMPAIGN, newestSave, playFrom, saveAt, saveOf } from './play/saved-games.ts';
import { Workshop } from './play/workshop.ts';
import { percentile, report } from './report.ts';

/** Twelve seconds: six autosaves, one of them with a new picture. */
const TURNS = { warming: 4, measured: 20 };

async function finishedCampaign({ content, worlds }: GameCopy, to: Destination): Promise<Game> {
  const { state } = await restore(readSave(await readFile(FINISHED_CAMPAIGN), content.game.id), content, worlds);
  const game = { content, worlds, state };
  state.activity = { kind: 'travelling', to };
  applyCommand(game, { type: 'arrive' });
  return game;
}

/** Walking about with a finished campaign being autosaved, beside the same walk in a new game. */
export const benchSaving = () =>
  Workshop.run(async (workshop) => {
    const game = await copyGame(workshop);
    const { content, worlds } = game;
    const { map } = content.game.start;
    const start = { map, position: laneOn(worlds.get(map), 48) };
    const saves = [saveOf(await finishedCampaign(game, start)), saveAt({ content, worlds }, start)];
    const url = await game.serve();
    const work: number[][] = [];
    for (const save of saves) {
      await workshop.withPage(async (page) => {
        await playFrom(page, url, save);
        await pace(page, TURNS.warming);
        const before = await newestSave(page, content.game.id);
        work.push((await framesDuring(page, () => pace(page, TURNS.measured))).workMs);
        if ((await newestSave(page, content.game.id)).revision === before.revision)
          throw new Error('Nothing was saved.');
      });
    }
    const [ours, baseline] = work.map((all) => Math.max(...all));
    const [usual, theirs] = work.map((all) => percentile(all, 0.5));
    report('Autosaving a finished campaign', 'a new game', [
      { figure: 'The save (KB)', ours: saves[0].length / 1000, baseline: saves[1].length / 1000 },
      { figure: 'Work a frame, median (ms)', ours: usual, baseline: theirs },
      { figure: 'Work, longest (ms)', ours, baseline, target: `Under ${FRAME_MS.toFixed(1)}`, met: ours < FRAME_MS },
    ]);
  });
