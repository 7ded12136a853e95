import { nextOrders } from './support/fighting.ts';
import { expect, reach, test } from './support/index.ts';
import { battleOf, button, expectPaused, frames, leaderOf, start, stateOf } from './support/inspect.ts';
import { Walker } from './support/walking.ts';

test('pausing stops the world while exploring, and resuming starts it', async ({ page }) => {
  await start(page, '?map=village', 'explore');
  await page.keyboard.press('Escape');
  await expectPaused(page, true);
  await expect(button(page, 'Restart battle')).toHaveCount(0);
  const before = await stateOf(page);
  await page.keyboard.down('ArrowLeft');
  await frames(page, 20);
  expect(await stateOf(page)).toEqual(before);

  await button(page, 'Resume').click();
  await expectPaused(page, false);
  await expect.poll(async () => (await leaderOf(page)).position.x).toBeLessThan(before.party[0].position.x);
});

test("pausing stops a battle in the middle of a foe's turn", async ({ page }) => {
  await start(page, '?battle=thicket&seed=1', 'combat');
  const opening = await nextOrders(page);
  const isFoesTurn = async () => (await battleOf(page)).turn.unit.includes('#');
  while (!(await isFoesTurn())) {
    await nextOrders(page);
    await page.keyboard.press('KeyF');
  }
  await page.keyboard.press('Escape');
  await expectPaused(page, true);
  const before = await battleOf(page);
  await frames(page, 60);
  expect(await battleOf(page)).toEqual(before);

  await page.keyboard.press('Escape');
  await expectPaused(page, false);
  await expect.poll(() => battleOf(page)).not.toEqual(before);
  await button(page, 'Pause').click();
  await button(page, 'Restart battle').click();
  await expectPaused(page, false);
  expect(await nextOrders(page)).toEqual(opening);
});

test('Escape steps back through the pause menu, which remembers its focus', async ({ page }) => {
  await start(page, '?screen=pause', 'explore');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('dialog', { name: 'Controls' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Controls')).toBeFocused();
  await expectPaused(page, true);
  await page.keyboard.press('Escape');
  await expectPaused(page, false);
});

test('a conversation that was paused goes on', async ({ page }) => {
  await start(page, '?map=village', 'explore');
  await (await Walker.on(page)).use(({ talker }) => talker?.person === 'maud', 'Talk to Maud');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Enter');
  await expectPaused(page, false);
  await expect(page.getByRole('dialog', { name: 'Dialogue' })).toContainText('There you are');
  await expect(button(page, 'Next')).toBeFocused();
});

test('quitting asks first', async ({ page }) => {
  await start(page, '?screen=pause', 'explore');
  await button(page, 'Quit to title').click();
  await button(page, 'Stay').click();
  await button(page, 'Quit to title').click();
  await button(page, 'Leave').click();
  await reach(page, 'title');
  await expectPaused(page, false);
});
