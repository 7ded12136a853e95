import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import manifest from '../../package.json' with { type: 'json' };
import { play } from '../e2e/support/command.ts';
import { expect, lanternfall, reach, test } from '../e2e/support/index.ts';
import { gitUrl, install, packed, shell } from './install.ts';

async function startNewGame(page: Page, url: string) {
  await page.goto(url);
  await page.locator('body[data-state]:not([data-state="loading"])').waitFor({ state: 'attached' });
  await page.keyboard.press('Escape');
  await reach(page, 'title');
  await page.getByRole('button', { name: 'New game' }).click();
  await page.getByRole('button', { name: 'Start', exact: true }).click();
  await reach(page, 'explore');
}

const WAYS = [
  { way: 'npm pack, with scripts off', source: packed, flags: '--ignore-scripts' },
  { way: 'a git URL', source: gitUrl, flags: '' },
  { way: 'a git URL, with scripts off', source: gitUrl, flags: '--ignore-scripts' },
];

for (const { way, source, flags } of WAYS) {
  test(`installed from ${way}, the commands work`, async ({ page, scratch, keep, serveStatic }) => {
    const installed = await install(scratch, await source(scratch), flags);

    await test.step('the command is linked, and brings no other package', async () => {
      expect((await shell('npx --no -- lanternfall --version', installed.cwd)).trim()).toBe(manifest.version);
      const packages = readdirSync(join(installed.cwd, 'node_modules')).filter((name) => !name.startsWith('.'));
      expect(packages).toEqual(['lanternfall']);
    });

    await test.step('play serves the bundled game', async () => {
      await startNewGame(page, await keep(play(['--preset', 'dev'], installed)));
    });

    await test.step('new makes a game that checks clean and plays', async () => {
      expect(await lanternfall(['new', 'my game'], installed)).toMatchObject({ status: 0 });
      const checked = await lanternfall(['check', 'my game'], installed);
      expect(checked).toMatchObject({ status: 0, stdout: expect.stringContaining('my game: no problems.\nProved: ') });
      await startNewGame(page, await keep(play(['my game'], installed)));
      await expect(page).toHaveTitle('My Game');
    });

    await test.step('build makes a site that plays under a sub-path', async () => {
      expect(await lanternfall(['build', 'my game', '--out', 'site'], installed)).toMatchObject({ status: 0 });
      await startNewGame(page, await serveStatic(join(installed.cwd, 'site')));
    });
  });
}
