import { activeUnit } from '../../../src/rules/combat/battle.ts';
import { standsOf } from '../../../src/rules/combat/plans.ts';
import { centreOf, fight, nextOrders } from '../support/fighting.ts';
import { expect, reach, test } from '../support/index.ts';
import { battleOf, button, frames, leaderOf, start, stateOf } from '../support/inspect.ts';
import { expectSteering, INTERRUPTIONS } from '../support/interruptions.ts';
import { byTouch, dragFinger, tapOn } from '../support/touch.ts';
import { find } from '../support/walking.ts';

test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

test('by touch alone, on a phone: from the title through a battle and the bag to a save', async ({ page }) => {
  test.slow();
  const row = (name: RegExp) => page.getByRole('dialog').getByRole('button', { name }).first();
  const dialogue = page.getByRole('dialog', { name: 'Dialogue' });

  await test.step('the title', async () => {
    await page.goto('./');
    await button(page, 'Settings').tap();
    await page.getByRole('radio', { name: 'Instant' }).tap();
    await button(page, 'Back').tap();
    await button(page, 'New game').tap();
    await page.getByRole('radio', { name: 'Story' }).tap();
    await button(page, 'Start').tap();
    await reach(page, 'explore');
    await expect(page.getByText('Tap where you want to go, or drag to steer')).toBeVisible();
  });

  await test.step('a tap on someone walks up to them and talks', async () => {
    const { x, y } = find(await stateOf(page), ({ talker }) => talker?.person === 'maud').position;
    await tapOn(page, { x, y: y - 8 });
    await button(page, 'Skip').tap();
    while (await dialogue.isVisible()) await dialogue.getByRole('button').last().tap();
  });

  await test.step('to the wolves, who are beaten', async () => {
    for (const way of [/^The way to Gloamwood/, /^Foe: Wolves on the road/]) {
      await button(page, 'Nearby').tap();
      await row(way).tap();
      await expect.poll(async () => (await stateOf(page)).map, { timeout: 90_000 }).toBe('forest');
    }
    await fight(page, byTouch);
    await button(page, 'Next').tap();
    await button(page, 'Continue').tap();
  });

  await test.step('in the bag, one tap looks and a second acts', async () => {
    await button(page, 'Bag').tap();
    await page.getByRole('radio', { name: 'Party' }).tap();
    await row(/Armour$/).tap();
    await expect(page.getByRole('radio', { name: 'Party' })).toBeChecked();
    await row(/Armour$/).tap();
    await expect(page.getByRole('heading', { name: 'Armour for Wren' })).toBeVisible();
    await button(page, 'Back').tap();
    await button(page, 'Close').tap();
  });

  await test.step('a save, which is there after a reload', async () => {
    const { gold } = await stateOf(page);
    await button(page, 'Pause').tap();
    await button(page, 'Save').tap();
    await row(/^Slot 1/).tap();
    await expect(page.getByText('Saved in slot 1.')).toBeVisible();
    await page.reload();
    await button(page, 'Continue').tap();
    await reach(page, 'explore');
    expect(await stateOf(page)).toMatchObject({ gold, flags: expect.arrayContaining(['wolves-beaten']) });
  });
});

test('a dragged finger steers until it is lifted or interrupted, and is no tap', async ({ page }) => {
  await start(page, '?map=village', 'explore');
  const lift = await dragFinger(page, { x: 200, y: 400 }, { x: 120, y: 400 });
  await expectSteering(page, -1, 0);
  await lift();
  await expectSteering(page, 0, 0);
  expect((await leaderOf(page)).route).toBeUndefined();
  for (const interrupt of Object.values(INTERRUPTIONS)) {
    const liftAgain = await dragFinger(page, { x: 200, y: 400 }, { x: 280, y: 400 });
    await expectSteering(page, 1, 0);
    await interrupt(page, true);
    await expectSteering(page, 0, 0);
    await interrupt(page, false);
    await liftAgain();
  }
});

test('in battle the first tap only forecasts, the second moves, and a drag looks about', async ({ page }) => {
  await start(page, '?battle=wolves&seed=1', 'combat');
  const battle = await nextOrders(page);
  const { cell } = standsOf(battle).findLast(({ from }) => from);
  await tapOn(page, centreOf(cell));
  await expect(page.getByRole('region', { name: 'Forecast' })).toContainText('Move here');
  expect(await battleOf(page)).toEqual(battle);
  await tapOn(page, centreOf(cell));
  await expect.poll(async () => activeUnit(await battleOf(page)).cell).toEqual(cell);

  const moved = await nextOrders(page);
  const left = () => page.evaluate(() => lanternfall.view().x);
  const before = await left();
  await (
    await dragFinger(page, { x: 250, y: 320 }, { x: 150, y: 320 })
  )();
  await expect.poll(left).toBeGreaterThan(before);
  expect(await battleOf(page)).toEqual(moved);
  await button(page, 'Menu of tools').tap();
  await button(page, 'Log').tap();
  await expect(page.getByRole('list', { name: 'Battle log' })).toContainText('moves');
});

test('a first tap spends nothing, even on what the game had pointed at already', async ({ page }) => {
  await start(page, '?battle=wolves&seed=1', 'combat');
  const battle = await nextOrders(page);
  await button(page, 'Ember').tap();
  await frames(page, 2);
  await tapOn(page, await page.evaluate(() => lanternfall.cursor()));
  await expect(page.getByRole('note')).toHaveText('Tap again to confirm');
  expect(await battleOf(page)).toEqual(battle);

  await start(page, '?screen=party', 'explore');
  await page.getByRole('button', { name: /Weapon$/ }).tap();
  await expect(page.getByRole('dialog', { name: 'Party' }).getByRole('status')).toHaveText('Tap again to choose it');
});
