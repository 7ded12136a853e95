import { readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { decode, encode } from 'fast-png';
import { nextOrders } from './support/fighting.ts';
import { expect, reach, test } from './support/index.ts';
import { battleOf, button, colourAt, leaderOf, onScreen, stateOf } from './support/inspect.ts';
import { find } from './support/walking.ts';

const MAGENTA = [255, 0, 255];

/** Saves as an editor does: beside the file, then over it. */
async function edit(file: string, from: string | RegExp, to: string) {
  const before = await readFile(file, 'utf8');
  expect(before.replace(from, to)).not.toBe(before);
  await writeFile(`${file}.saving`, before.replace(from, to));
  await rename(`${file}.saving`, file);
}

async function paintMagenta(file: string) {
  const { width, height } = decode(await readFile(file));
  const data = Uint8Array.from({ length: width * height * 3 }, (_, at) => MAGENTA[at % 3]);
  await writeFile(file, encode({ width, height, data, channels: 3 }));
}

async function stepAside(page: Page) {
  const { position } = await leaderOf(page);
  await page.keyboard.press('ArrowLeft');
  await expect.poll(async () => (await leaderOf(page)).position.x).toBeLessThan(position.x);
  await expect.poll(async () => (await leaderOf(page)).walking).toBe(false);
  return (await leaderOf(page)).position;
}

const maudOn = async (page: Page) => find(await stateOf(page), ({ talker }) => talker?.person === 'maud');

test.describe('while exploring', () => {
  test.beforeEach(async ({ page, serve, gameCopy }) => {
    await page.goto(`${await serve(gameCopy)}?map=village`);
    await reach(page, 'explore');
  });

  test('a saved map shows, with the party where it stood', async ({ page, gameCopy }) => {
    const stood = await stepAside(page);
    await edit(join(gameCopy, 'maps/village.tmx'), /(name="maud"[^>]* x=")440/, '$1456');
    await expect.poll(async () => (await maudOn(page)).position.x).toBe(456);
    expect((await leaderOf(page)).position).toEqual(stood);
  });

  test('a saved tileset, image and sprite sheet show', async ({ page, gameCopy }) => {
    const [maud, cobbles] = [await onScreen(page, { x: 440, y: 256 }), await onScreen(page, { x: 400, y: 310 })];
    await paintMagenta(join(gameCopy, 'public/art/figures/maud.png'));
    await expect.poll(() => colourAt(page, maud)).toEqual(MAGENTA);

    const original = await readFile(join(gameCopy, 'public/art/tiles/outdoors.png'));
    await writeFile(join(gameCopy, 'public/art/tiles/spare.png'), original);
    await paintMagenta(join(gameCopy, 'public/art/tiles/outdoors.png'));
    await expect.poll(() => colourAt(page, cobbles)).toEqual(MAGENTA);
    await edit(join(gameCopy, 'maps/tilesets/outdoors.tsx'), 'outdoors.png', 'spare.png');
    await expect.poll(() => colourAt(page, cobbles)).not.toEqual(MAGENTA);
  });

  test('a saved definition shows', async ({ page, gameCopy }) => {
    await edit(join(gameCopy, 'public/data/quests.json'), 'Talk to Maud in the square', 'Find <i>Maud</i>');
    await expect(page.getByRole('list', { name: 'Goal' })).toHaveText('Find <i>Maud</i>');
  });

  for (const file of [
    'maps/village.tmx',
    'maps/cave.tmj',
    'maps/tilesets/props.tsx',
    'public/data/foes.json',
    'public/art/tiles/trees.png',
  ]) {
    test(`a half-written ${file} shows an overlay, and the last good version runs on`, async ({ page, gameCopy }) => {
      const whole = await readFile(join(gameCopy, file));
      await writeFile(join(gameCopy, file), whole.subarray(0, whole.length / 2));
      await expect(page.getByRole('alert')).toContainText(file);
      await stepAside(page);

      await writeFile(join(gameCopy, file), whole);
      await expect(page.getByRole('alert')).toHaveCount(0);
    });
  }
});

test('a battle goes on through a save of its map, and takes up an edited foe', async ({ page, serve, gameCopy }) => {
  await page.goto(`${await serve(gameCopy)}?battle=wolves`);
  await nextOrders(page);
  await page.keyboard.press('KeyF');
  const { turn, units } = (await nextOrders(page)) ?? {};

  await edit(join(gameCopy, 'public/data/foes.json'), 'Gloam wolf', 'Poodle');
  await expect(page.getByRole('list', { name: 'Turn order' })).toContainText('Poodle');
  await button(page, 'End turn').waitFor();
  const after = await battleOf(page);
  expect(after.turn).toEqual(turn);
  expect(after.units.map(({ cell, health }) => [cell, health])).toEqual(
    units?.map(({ cell, health }) => [cell, health]),
  );
});

test('the title shows saved words, and stays on its screen', async ({ page, serve, gameCopy }) => {
  await page.goto(`${await serve(gameCopy)}?screen=credits`);
  await reach(page, 'title');
  await edit(join(gameCopy, 'public/data/game.json'), 'Built with', 'Made of');
  await expect(page.getByRole('dialog', { name: 'Credits' })).toContainText('Made of');
});
