import { simulateCampaign } from '../../src/rules/autopilot/simulate.ts';
import { applyCommand } from '../../src/rules/apply-command.ts';
import type { Game } from '../../src/rules/context.ts';
import { FRAME_MS, framesDuring } from './play/frames.ts';
import { copyGame, type GameCopy } from './play/game-copy.ts';
import { laneOn } from './play/lanes.ts';
import { pace } from './play/pace.ts';
import { newestSave, playFrom, saveAt, saveOf } from './play/saved-games.ts';
import { Workshop } from './play/workshop.ts';
import { percentile, report } from './report.ts';

/** Twelve seconds: six autosaves, one of them with a new picture. */
const TURNS = { warming: 4, measured: 20 };

/** The autopilot's thorough game, back where it began: one that has ended is not saved. */
function finishedCampaign({ content, worlds }: GameCopy, to: Game['state']['checkpoint']): Game {
  let last: Game | undefined;
  const { completed } = simulateCampaign({ content, worlds }, 1, { thorough: true, watch: (game) => (last = game) });
  if (!completed || !last) throw new Error('The autopilot did not finish the campaign.');
  delete last.state.ending;
  last.state.activity = { kind: 'travelling', to };
  applyCommand(last, { type: 'arrive' });
  return last;
}

/** Walking about with a finished campaign being autosaved, beside the same walk in a new game. */
export const benchSaving = () =>
  Workshop.run(async (workshop) => {
    const game = await copyGame(workshop);
    const { content, worlds } = game;
    const { map } = content.game.start;
    const start = { map, position: laneOn(worlds.get(map), 48) };
    const saves = [saveOf(finishedCampaign(game, start)), saveAt({ content, worlds }, start)];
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
