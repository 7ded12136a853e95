import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, lanternfall, reach, test } from '../support/index.ts';
import { button, start, stateOf } from '../support/inspect.ts';
import { faultsOfLayout, withSettings } from '../support/layout.ts';
import { addTo } from '../support/own-battle.ts';
import { TOURS } from '../support/tour.ts';

async function addPseudoPack(game: string) {
  const { stdout } = await lanternfall(['strings', game, '--pseudo']);
  const pack = join(game, 'public/packs/pseudo');
  await mkdir(join(pack, 'data/strings'), { recursive: true });
  await writeFile(join(pack, 'pack.json'), '{ "name": "Pseudo" }');
  await writeFile(join(pack, 'data/strings/en-XA.json'), stdout);
  await addTo(game, 'game', { packs: ['pseudo'] });
  return JSON.parse(stdout);
}

/** Whatever is shown or read out with two plain letters together. One alone is a key, or a foe's letter. */
const plainWords = (page: Page) =>
  page.evaluate(() => {
    const main = document.querySelector('main').cloneNode(true) as HTMLElement;
    // A crash's report is for the developers, and dates and the names of languages are the browser's.
    for (const foreign of main.querySelectorAll('pre, .when, [lang]')) foreign.remove();
    const texts = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
    const words = [...main.querySelectorAll('*')].flatMap((element) =>
      ['aria-label', 'aria-description', 'alt', 'placeholder', 'title'].map((name) => element.getAttribute(name) ?? ''),
    );
    for (let text = texts.nextNode(); text; text = texts.nextNode()) words.push(text.textContent.trim());
    const printed = /\b(WASD|[LR][BTS]|View|Menu)\b|\w{3} \d+, \d{4}, [\d:]+\s[AP]M/g;
    return [...new Set(words.filter((it) => /[a-z]{2}/i.test(it.replace(printed, ''))))];
  });

for (const [name, tour] of Object.entries(TOURS)) {
  test(`a pseudo-locale leaves no plain word, and clips none, in ${name}`, async ({
    page,
    serve,
    gameCopy,
    scratch,
  }) => {
    test.slow();
    const strings = await addPseudoPack(gameCopy);
    await withSettings(page, { battleSpeed: 'instant', reducedMotion: true, language: 'en-XA' });
    const look = async (screen: string) => {
      expect.soft([...(await plainWords(page)), ...(await faultsOfLayout(page))], screen).toEqual([]);
    };
    await tour({ page, url: await serve(gameCopy), strings, scratch, look });
  });
}

test('the language is changed in mid-conversation, is kept, and changes nothing of the game', async ({ page }) => {
  await start(page, '?map=village&seed=1', 'explore');
  expect(await plainWords(page)).toContain('Bag');
  await page.keyboard.press('KeyN');
  await page.getByRole('button', { name: /^Maud/ }).click();
  await expect(page.getByRole('dialog', { name: 'Dialogue' })).toContainText('There you are, Wren.');
  const before = await stateOf(page);
  await page.keyboard.press('Escape');
  await button(page, 'Settings').click();
  await page.getByRole('radio', { name: 'Español' }).check();
  await expect(page.getByRole('radio', { name: 'Español' })).toBeFocused();
  await expect(page.locator('html')).toHaveAttribute('lang', 'es');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog', { name: 'Diálogo' })).toContainText(/Wren.*rodillas/);
  expect(await stateOf(page)).toEqual(before);
  await page.reload();
  await reach(page, 'explore');
  await expect(page.locator('html')).toHaveAttribute('lang', 'es');
});

test.describe('a browser in Mexican Spanish', () => {
  test.use({ locale: 'es-MX' });

  test('is greeted in Spanish', async ({ page }) => {
    await start(page, '?screen=title', 'title');
    await expect(button(page, 'Nueva partida')).toBeVisible();
  });
});
