import type { Page } from '@playwright/test';
import { median } from './measure.ts';
import { copyGame } from './play/game-copy.ts';
import { joinInRing, takeDoor } from './play/ring.ts';
import { playFrom, saveAt } from './play/saved-games.ts';
import { tilemapBaseline } from './play/tilemap-baseline.ts';
import { letRun, Workshop } from './play/workshop.ts';
import { report } from './report.ts';

const MOST_MS = 100;
/** Before each door: the curtain must have opened, or its closing would be cut short. */
const STAY_MS = { first: 1000, again: 400 };

async function lap(page: Page, doors: number, stayMs: number): Promise<number[]> {
  const times = [];
  while (times.length < doors) {
    await letRun(stayMs);
    times.push(await takeDoor(page));
  }
  return times;
}

/** Twice round all the campaign's maps, beside Phaser changing one Tilemap for another. */
export const benchDoors = () =>
  Workshop.run(async (workshop) => {
    const game = await copyGame(workshop);
    const { ids } = await joinInRing(game);
    const [url, save] = [await game.serve(), saveAt(await game.reload(), { map: ids[0], spawn: 'ring' })];
    const [first, again] = await workshop.withPage(async (page) => {
      await playFrom(page, url, save);
      return [await lap(page, ids.length, STAY_MS.first), await lap(page, ids.length, STAY_MS.again)];
    });
    const withTilemap = await tilemapBaseline(workshop);
    const theirs = await withTilemap((page) =>
      page.evaluate(async (doors) => {
        const times = [];
        while (times.length < doors) {
          const began = performance.now();
          await window.openMap();
          times.push(performance.now() - began);
        }
        return times;
      }, ids.length),
    );
    const rows = Object.entries({ 'First visit': first, 'Second visit': again }).flatMap(([name, times]) => [
      { figure: `${name}, median (ms)`, ours: median(times), baseline: median(theirs) },
      {
        figure: `${name}, slowest (ms)`,
        ours: Math.max(...times),
        baseline: Math.max(...theirs),
        target: `Under ${MOST_MS}`,
        met: Math.max(...times) < MOST_MS,
      },
    ]);
    report(`Beyond the fade, at ${ids.length} doors`, 'Phaser opens a Tilemap', rows);
  });
