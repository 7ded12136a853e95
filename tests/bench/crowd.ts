import type { Page } from '@playwright/test';
import { median } from './measure.ts';
import { addCrowdedMap, busiestOf } from './play/crowded-maps.ts';
import { type Frames, framesDuring } from './play/frames.ts';
import { copyGame } from './play/game-copy.ts';
import { pace } from './play/pace.ts';
import { playFrom, saveAt } from './play/saved-games.ts';
import { tilemapBaseline } from './play/tilemap-baseline.ts';
import { Workshop } from './play/workshop.ts';
import { percentile, report } from './report.ts';

const TARGET = { shareOfRate: 80, workMs: 4, times: 10 };
const TURNS = { warming: 6, measured: 12 };

async function measure(page: Page): Promise<Frames> {
  await pace(page, TURNS.warming);
  return framesDuring(page, () => pace(page, TURNS.measured));
}

async function walkOn(page: Page, url: string, save: Uint8Array): Promise<Frames> {
  await playFrom(page, url, save);
  const frames = await measure(page);
  if (
    !(await page
      .getByRole('timer')
      .getByRole('img', { name: /night, rain/i })
      .isVisible())
  ) {
    throw new Error('The party did not stay exploring at night in the rain.');
  }
  return frames;
}

/** The busiest map at night in the rain with a crowd on it, beside a bare Tilemap. */
export const benchCrowd = () =>
  Workshop.run(async (workshop) => {
    const game = await copyGame(workshop);
    const world = busiestOf(game);
    const weather = { clear: 0, rain: 1, fog: 0 };
    await game.addToData('game', { clock: { ...game.content.game.clock, startHour: 22, weather } });
    await addCrowdedMap(game, 'crowd', world, 200, 1);
    await addCrowdedMap(game, 'throng', world, 2000, 3);
    const [url, setting] = [await game.serve(), await game.reload()];
    const bare = await (await tilemapBaseline(workshop))(measure);
    const crowd = await workshop.withPage((page) =>
      walkOn(page, url, saveAt(setting, { map: 'crowd', spawn: 'lane' })),
    );
    const throng = await workshop.withPage((page) =>
      walkOn(page, url, saveAt(setting, { map: 'throng', spawn: 'lane' })),
    );

    const [theirs, ours, large] = [bare, crowd, throng].map(({ workMs }) => percentile(workMs, 0.95));
    const share = (100 * crowd.perSecond) / bare.perSecond;
    const { shareOfRate, workMs, times } = TARGET;
    report(`${world.properties.title ?? world.id}, at night in rain`, 'bare Tilemap', [
      { figure: '200 actors: frames a second', ours: crowd.perSecond, baseline: bare.perSecond },
      {
        figure: 'Share of the baseline (%)',
        ours: share,
        target: `At least ${shareOfRate}`,
        met: share >= shareOfRate,
      },
      { figure: 'Work a frame, median (ms)', ours: median(crowd.workMs), baseline: median(bare.workMs) },
      { figure: 'Work, 95th percentile (ms)', ours, baseline: theirs, target: `Under ${workMs}`, met: ours < workMs },
      { figure: '2,000 actors: frames a second', ours: throng.perSecond },
      { figure: 'Work, 95th percentile (ms)', ours: large },
      { figure: 'Over that of 200', ours: large / ours, target: `At most ${times}`, met: large <= ours * times },
    ]);
  });
