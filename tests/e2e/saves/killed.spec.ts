import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { build } from 'vite';
import { CHROMIUM_FLAGS, systemChromium } from '../../../scripts/lib/chromium.js';
import { expect, test } from '../support/index.ts';
import { leaderOf } from '../support/inspect.ts';
import type { Bare } from './page/main.ts';
import { begin, carryOn, expectAutosavedAt, GAME_ID, openSave, playedInNode, rows, step, toTitle } from './support.ts';

declare const bare: Bare;

const KILLS = 50;

/** A browser of the test's own, whose profile outlasts it. */
async function launch(scratch: string, flags: string[] = []) {
  const context = await chromium.launchPersistentContext(join(scratch, 'profile'), {
    executablePath: systemChromium(),
    args: [...CHROMIUM_FLAGS, ...flags],
  });
  const session = await context.browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const { id } = processInfo.find(({ type }) => type === 'browser');
  const kill = async () => {
    const closed = context.waitForEvent('close');
    // It leads a process group, so the processes that do the writing die with it.
    process.kill(process.platform === 'win32' ? id : -id, 'SIGKILL');
    await closed;
  };
  return { page: context.pages()[0], kill };
}

test(`killed in the middle of saving ${KILLS} times, the store loses nothing`, async ({ scratch, serveStatic }) => {
  test.setTimeout(900_000);
  const [root, outDir] = [fileURLToPath(new URL('page', import.meta.url)), join(scratch, 'site')];
  await build({ root, configFile: false, base: './', logLevel: 'error', build: { outDir } });
  const url = await serveStatic(outDir);
  const save = (await playedInNode()).save();
  const promised: Record<string, number> = {};

  for (let round = 0; round <= KILLS; round++) {
    const { page, kill } = await launch(scratch, ['--disable-gpu']);
    try {
      await page.goto(url);
      const held = await page.evaluate((game) => bare.read(game), GAME_ID);
      expect(Object.keys(held).sort(), `after kill ${round}`).toEqual(Object.keys(promised).sort());
      for (const key in promised) expect(held[key], `${key} after kill ${round}`).toBeGreaterThanOrEqual(promised[key]);

      const from = (round + 1) * 10_000;
      page.on('console', (message) => {
        const [key, count] = message.text().split(' ');
        promised[key] = Number(count);
      });
      // The writing never stops, so the kill falls within some write, after a different number each time.
      const enough = page.waitForEvent('console', (it) => it.text().endsWith(` ${from + 1 + (round % 7)}`));
      await page.evaluate((given) => void bare.writeForEver(given.save, given.from), { save, from });
      await enough;
    } finally {
      await kill();
    }
  }
});

test('the whole game, killed as it saves, is continued', async ({ scratch, baseURL }) => {
  const first = await launch(scratch);
  let stood;
  try {
    await toTitle(first.page, baseURL);
    await begin(first.page);
    stood = await step(first.page);
    await expectAutosavedAt(first.page, stood);
    await openSave(first.page);
    await rows(first.page, 'Slot 1').click();
  } finally {
    await first.kill();
  }

  const { page, kill } = await launch(scratch);
  try {
    await toTitle(page, baseURL);
    await carryOn(page);
    expect((await leaderOf(page)).position).toEqual(stood);
  } finally {
    await kill();
  }
});
