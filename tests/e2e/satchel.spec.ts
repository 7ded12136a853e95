import type { Page } from '@playwright/test';
import { nextOrders } from './support/fighting.ts';
import { expect, reach, test } from './support/index.ts';
import { button, expectPaused, start, stateOf } from './support/inspect.ts';
import { hearOut, Walker } from './support/walking.ts';

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

const rows = (page: Page) => page.getByRole('dialog').getByRole('listitem').getByRole('button');

test('by keyboard alone: a weapon is taken off, found in the bag and put on again', async ({ page }) => {
  await start(page, '?map=village', 'explore');
  const weaponOfBram = async () => (await stateOf(page)).party[1]?.contents?.[0]?.kind;
  await press(page, 'KeyC', 'ArrowUp', 'ArrowRight', 'ArrowDown', 'Enter');
  await expect(page.getByRole('dialog', { name: 'Weapon for Bram' })).toBeVisible();
  await expect(page.getByRole('tooltip')).toContainText('Attack: from 9 to 8');
  await press(page, 'Enter');
  expect(await weaponOfBram()).toBeUndefined();

  await press(page, 'ArrowRight');
  await expect(page.getByRole('dialog', { name: 'Bag' }).getByRole('button', { name: 'Iron mace' })).toBeFocused();
  await press(page, 'Enter', 'Escape');
  await expect(page.getByRole('dialog', { name: 'Bag' })).toBeVisible();
  await press(page, 'Enter', 'Enter', 'KeyJ');
  expect(await weaponOfBram()).toBe('iron-mace');
  await expect(page.getByRole('dialog', { name: 'Journal' })).toBeVisible();
  await press(page, 'KeyJ');
  await expectPaused(page, false);
});

test('the bag sorts and filters', async ({ page }) => {
  await start(page, '?map=village&seed=1', 'explore');
  await (await Walker.on(page)).use(({ name }) => name === 'strongbox', 'Open');
  await button(page, 'Bag').click();
  await expect(rows(page)).toHaveText([/Ruby/, /Hand axe/]);
  await page.getByRole('radio', { name: 'Value' }).check();
  await expect(rows(page)).toHaveText([/Hand axe/, /Ruby/]);
  await page.getByRole('radio', { name: 'Gems' }).check();
  await expect(rows(page)).toHaveText([/Ruby/]);
  await page.getByRole('radio', { name: 'Crafting' }).check();
  await expect(page.getByRole('radio', { name: 'Alchemy' })).toBeChecked();
});

test('a level gives a point, which buys a skill', async ({ page }) => {
  await start(page, '?screen=results&battle=wolves&seed=1', 'results');
  await button(page, 'Next').click();
  await expect(page.getByRole('dialog', { name: 'Spoils' })).toContainText(/Experience.*New level/s);
  await button(page, 'Continue').click();
  await button(page, 'Bag').click();
  await page.getByRole('radio', { name: 'Skills' }).check();
  await expect(rows(page).filter({ hasText: 'Carried' })).toHaveCount(3);
  await rows(page).filter({ hasText: 'Learn' }).first().click();
  await rows(page).filter({ hasText: 'Spend a point' }).click();
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('Wren has learned');
  await expect(rows(page).filter({ hasText: 'Carried' })).toHaveCount(4);
});

test('the journal chooses which goal is marked', async ({ page }) => {
  await start(page, '?map=village', 'explore');
  await (await Walker.on(page)).use(({ talker }) => talker?.person === 'tobin', 'Talk to Tobin');
  await hearOut(page);
  const marked = () => page.evaluate(() => lanternfall.goal());
  await expect.poll(marked).toEqual({ x: 284, y: 242 });
  await press(page, 'KeyJ');
  await page.getByRole('button', { name: /^The first beacon/ }).click();
  await press(page, 'Escape');
  await expect(page.getByRole('list', { name: 'Goal' })).toContainText('Talk to Maud');
  await expect.poll(marked).toEqual({ x: 440, y: 264 });
});

test('the world map grows as it is explored', async ({ page }) => {
  await start(page, '?map=village&spawn=from-forest', 'explore');
  await expect(page.getByRole('img', { name: 'Minimap' })).toBeVisible();
  const places = page.getByRole('group', { name: 'World map' }).getByRole('figure');
  await press(page, 'KeyM');
  await expect(places).toHaveText([/Wickham Hollow\s*You are here/, /Unexplored/]);
  await press(page, 'Escape');
  await (await Walker.on(page)).goTo('forest');
  await press(page, 'KeyM');
  await expect(places).toHaveText([/Gloamwood\s*You are here/, /Wickham Hollow/, /Unexplored/]);
});

test('in battle the party can be looked at, but not changed', async ({ page }) => {
  await start(page, '?battle=wolves', 'combat');
  await nextOrders(page);
  await press(page, 'Escape');
  await button(page, 'Party').click();
  await press(page, 'Enter', 'Enter');
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Not now');
  await press(page, 'Escape', 'Escape', 'Escape');
  await expectPaused(page, false);
  await reach(page, 'combat');
});

test('a double click sells one thing, not the next as well', async ({ page }) => {
  await start(page, '?map=village&seed=1', 'explore');
  const walker = await Walker.on(page);
  await walker.use(({ name }) => name === 'strongbox', 'Open');
  await walker.use(({ talker }) => talker?.person === 'hesper', 'Talk to Hesper');
  await hearOut(page);
  await page.getByRole('radio', { name: 'Sell' }).check();
  await rows(page).first().dblclick();
  await expect(rows(page)).toHaveText([/Ruby/]);
});
