import type { Page } from '@playwright/test';
import { add, distance, type Point } from '../../src/rules/vector.ts';
import { shortestPath } from '../../src/rules/world/shortest-path.ts';
import { FRAME_MS, framesDuring } from './play/frames.ts';
import { copyGame } from './play/game-copy.ts';
import { AIMS, hedgedMap, isBlocked, SIDE, STANDS } from './play/hedged-map.ts';
import { newestSave, playFrom, saveAt } from './play/saved-games.ts';
import { letRun, Workshop } from './play/workshop.ts';
import { percentile, report } from './report.ts';

/** A cell, in the window, and where the leader's feet are there. */
const CELL = 32;
const FEET = { x: 480, y: 286 };
const BETWEEN_CLICKS_MS = 1200;

/** The hardest first, on ground that has never been searched. The last is over the hedge, wherever the party has got to. */
async function clickAbout(page: Page): Promise<void> {
  const { shutPen, behindHedge, open } = AIMS;
  for (const { x, y } of [shutPen, open, { x: behindHedge.x * 2, y: 0 }]) {
    await page.mouse.click(FEET.x + x * CELL, FEET.y + y * CELL);
    await letRun(BETWEEN_CLICKS_MS);
  }
  await letRun(BETWEEN_CLICKS_MS * 2);
}

function cpuMsOf(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** Clicks on a map of 512×512, beside easystar searching all of it at once for the same place. */
export const benchWalk = () =>
  Workshop.run(async (workshop) => {
    const game = await copyGame(workshop);
    const { game: about } = game.content;
    await game.addMap('hedges', hedgedMap(game.worlds.get(about.start.map).map), [
      { className: 'Spawn', name: 'start', x: 520, y: 520 },
    ]);
    const [url, setting] = [await game.serve(), await game.reload()];
    const { terrain } = setting.worlds.get('hedges');
    const work: number[] = [];
    for (const stand of STANDS) {
      const position = terrain.centreOf(stand);
      await workshop.withPage(async (page) => {
        await playFrom(page, url, saveAt(setting, { map: 'hedges', position }));
        await letRun(BETWEEN_CLICKS_MS);
        work.push(...(await framesDuring(page, () => clickAbout(page))).workMs);
        const [leader] = (await newestSave(page, about.id)).state.party;
        if (distance(leader.position, position) < terrain.tile) throw new Error('The clicks led nowhere.');
      });
    }
    const [stand] = STANDS;
    const costAt = (cell: Point) => Number(!isBlocked(cell));
    const whole = { x: 0, y: 0, width: SIDE, height: SIDE };
    const baseline = cpuMsOf(() => shortestPath(whole, costAt, stand, add(stand, AIMS.shutPen)));
    const ours = Math.max(...work);
    report('Click to walk on 512×512', 'easystar, all at once', [
      { figure: 'Work a frame, median (ms)', ours: percentile(work, 0.5) },
      { figure: 'Work, longest (ms)', ours, baseline, target: `Under ${FRAME_MS.toFixed(1)}`, met: ours < FRAME_MS },
    ]);
  });
