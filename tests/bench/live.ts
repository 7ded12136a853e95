import { appendFile, cp, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { CHROMIUM_FLAGS, ensureChromium, systemChromium } from '../../scripts/lib/chromium.js';
import { play } from '../e2e/support/command.ts';
import { SMALL_GAME } from '../support/small-game.ts';
import { median } from './measure.ts';

const ROUNDS = 7;
const TARGET_MS = 500;
const FILES = {
  map: 'maps/village.tmx',
  tileset: 'maps/tilesets/outdoors.tsx',
  image: 'public/art/tiles/outdoors.png',
  definition: 'public/data/foes.json',
  dialogue: 'public/data/dialogue/village.ink',
};

const exploring = (page: Page) => page.locator('body[data-state="explore"]').waitFor({ state: 'attached' });

/** A mode mounts its HUD afresh once the new scenes stand, and they have been drawn by the frame after next. */
async function timeToShow(page: Page, file: string): Promise<number> {
  const shown = await page.evaluateHandle(() => ({
    at: new Promise<number>((resolve) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        requestAnimationFrame(() => requestAnimationFrame(() => resolve(Date.now())));
      });
      observer.observe(document.querySelector('#screens') ?? document, { childList: true });
    }),
  }));
  const savedAt = Date.now();
  await appendFile(file, '\n');
  return (await shown.evaluate(({ at }) => at)) - savedAt;
}

async function timeToReload(page: Page): Promise<number> {
  const began = Date.now();
  await page.reload();
  await exploring(page);
  return Date.now() - began;
}

await ensureChromium();
const game = await mkdtemp(join(tmpdir(), 'lanternfall-bench-'));
for (const folder of ['maps', 'public']) await cp(join(SMALL_GAME, folder), join(game, folder), { recursive: true });
const server = await play([game, '--preset', 'dev']);
const browser = await chromium.launch({ executablePath: systemChromium(), args: CHROMIUM_FLAGS });
try {
  const page = await browser.newPage({ viewport: { width: 960, height: 540 } });
  await page.goto(`${server.url}?map=village`);
  await exploring(page);
  const cases = [
    ...Object.entries(FILES).map(([name, file]) => ({ name, measure: () => timeToShow(page, join(game, file)) })),
    { name: 'reloading the page', measure: () => timeToReload(page) },
  ];
  console.log(`\nFrom a save to the screen, median of ${ROUNDS}`);
  for (const { name, measure } of cases) {
    const times: number[] = [];
    while (times.length < ROUNDS) times.push(await measure());
    const verdict = name in FILES ? (median(times) <= TARGET_MS ? 'met' : 'MISSED') : 'baseline';
    console.log(`${verdict.padEnd(8)} ${name}: ${median(times)} ms (${Math.min(...times)} to ${Math.max(...times)})`);
    if (verdict === 'MISSED') process.exitCode = 1;
  }
} finally {
  await browser.close();
  await server.stop();
  await rm(game, { recursive: true, force: true });
}
