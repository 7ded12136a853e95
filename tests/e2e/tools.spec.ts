import type { Page } from '@playwright/test';
import { begin, carryOn, press, toTitle } from './saves/support.ts';
import { expect, reach, test } from './support/index.ts';
import { expectPaused, leaderOf, stateOf } from './support/inspect.ts';

test.use({ viewport: { width: 480, height: 270 } });

async function enter(page: Page, line: string, answer: string) {
  await page.getByRole('combobox', { name: 'Command' }).fill(line);
  await press(page, 'Enter');
  await expect(page.getByRole('log', { name: 'Console output' })).toContainText(answer);
}

test("the console takes the keys, its cheats and overlays work, and the player's save is spared", async ({ page }) => {
  const line = page.getByRole('dialog', { name: 'Console' }).getByRole('combobox');
  await toTitle(page);
  await expect(page.getByText(/^\d+\.\d+\.\d+ · test · (\w{7} · )?[\d-]{10} \d\d:\d\d UTC$/)).toBeVisible();
  await begin(page);
  const { map, gold, party } = await stateOf(page);

  await press(page, 'Backquote');
  await page.keyboard.type('wea');
  await press(page, 'Tab');
  await expect(line).toHaveValue('weather ');
  await page.getByRole('option', { name: 'fog' }).waitFor();
  await press(page, 'f', 'Tab');
  await expect(line).toHaveValue('weather fog ');
  await press(page, 'Enter', 'ArrowUp');
  await expect(line).toHaveValue('weather fog');
  await expect(page.getByRole('note')).toContainText('not saved');
  expect((await leaderOf(page)).position).toEqual(party[0].position);

  await enter(page, 'give gold 500', '500 more gold');
  await enter(page, 'overlay on', 'frames is on');
  await expect(page.getByRole('region', { name: 'Frame cost' })).toContainText('8 scenes');
  await enter(page, 'trace state Journey GameInstance', 'Showing');
  await expect(page.getByRole('log', { name: 'Trace' })).toContainText('Title > Gameplay, on start-game');
  await enter(page, 'battle start wolves', 'To battle');
  await reach(page, 'combat');
  await expect(page.getByRole('log', { name: 'Trace' })).toContainText('Journey: Arriving > Fighting, on fight');
  await enter(page, 'overlay off', 'Every overlay is off');
  await enter(page, 'battle win', 'The battle is won');
  await reach(page, 'results');
  await press(page, 'Escape');
  await expect(page.getByRole('button', { name: 'Next' })).toBeFocused();
  await expectPaused(page, false);

  await toTitle(page);
  await carryOn(page);
  expect(await stateOf(page)).toMatchObject({ map, gold });
});
