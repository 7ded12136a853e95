import type { Page } from '@playwright/test';
import { byKeyboard, fight } from './support/fighting.ts';
import { expect, reach, test } from './support/index.ts';
import { button, start, stateOf } from './support/inspect.ts';
import { hearOut, Walker } from './support/walking.ts';

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

async function beat(page: Page, walker: Walker, encounter: string) {
  await walker.walkAt(({ foe }) => foe?.encounter === encounter);
  await reach(page, 'combat');
  await fight(page, byKeyboard);
  await expect(page.getByRole('dialog', { name: 'Victory' })).toBeVisible();
  await reach(page, 'results');
  await press(page, 'Enter');
  await expect(page.getByRole('dialog', { name: 'Spoils' })).toBeVisible();
  await press(page, 'Enter');
  await reach(page, 'explore');
}

test('by keyboard alone: village, forest and cave, three battles, and home', async ({ page }) => {
  test.setTimeout(900_000);
  const walker = await Walker.on(page);
  const goals = page.getByRole('list', { name: 'Goal' });

  await test.step('from the intro to the village', async () => {
    await start(page, '?seed=1', 'intro');
    await press(page, 'Escape');
    await reach(page, 'title');
    await press(page, 'ArrowDown', 'ArrowDown', 'Enter', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowLeft');
    await expect(page.getByRole('radio', { name: 'Instant' })).toBeChecked();
    await press(page, 'Escape', 'ArrowUp', 'ArrowUp', 'Enter', 'ArrowUp', 'ArrowLeft');
    await expect(page.getByRole('radio', { name: 'Story' })).toBeChecked();
    await press(page, 'Enter');
    await reach(page, 'explore');
  });

  await test.step('Maud sends the party out', async () => {
    await expect(goals).toContainText('Talk to Maud');
    await walker.use(({ talker }) => talker?.person === 'maud', 'Talk to Maud');
    await hearOut(page);
    await expect(goals).toContainText('Gloamwood');
  });

  await test.step('two battles in the forest', async () => {
    await walker.goTo('forest');
    await beat(page, walker, 'wolves');
    await beat(page, walker, 'thicket');
  });

  await test.step('the keeper and the beacon', async () => {
    await walker.goTo('cave');
    await walker.walkAt(({ trigger }) => trigger);
    await hearOut(page);
    await beat(page, walker, 'beacon-guard');
    await walker.use(({ lamp }) => lamp?.flag === 'beacon-lit', 'Light');
    await hearOut(page);
    await expect(goals).toContainText('Go home');
  });

  await test.step('home again, through a forest that is as it was left', async () => {
    await walker.goTo('forest');
    expect((await stateOf(page)).places.forest?.entities.filter(({ foe }) => foe)).toEqual([]);
    await walker.goTo('village');
    await walker.use(({ talker }) => talker?.person === 'maud', 'Talk to Maud');
    await hearOut(page);
    await reach(page, 'ending');
    await expect(page.getByRole('dialog', { name: 'The end' })).toContainText(/Battles won\s*3/);
    await expect(button(page, 'Credits')).toBeFocused();
    await press(page, 'Enter');
    await expect(page.getByRole('dialog', { name: 'Credits' })).toContainText('Phaser');
    await expect(button(page, 'Back to title')).toBeFocused();
    await press(page, 'Enter');
    await reach(page, 'title');
  });
});
