import type { Page } from '@playwright/test';
import { activeUnit, standing } from '../../src/rules/combat/battle.ts';
import { forecast } from '../../src/rules/combat/forecast.ts';
import { isShrouded } from '../../src/rules/combat/light.ts';
import { commandsOf, plansFor } from '../../src/rules/combat/plans.ts';
import { highest } from '../../src/rules/best.ts';
import { byKeyboard, fight, moveCursor, nextOrders, order, setBattleSpeed } from './support/fighting.ts';
import { expect, reach, test } from './support/index.ts';
import { battleOf, button } from './support/inspect.ts';
import { addYard } from './support/own-battle.ts';

const shroudedIn = (battle) => standing(battle).filter((unit) => isShrouded(battle, unit));
const forecastOn = (page: Page) => page.getByRole('region', { name: 'Forecast' });

/** Takes the active hero to where a skill does best by some measure, and leaves it aimed. */
async function aim(page: Page, skill: string, measure) {
  const battle = await battleOf(page);
  const plan = highest(plansFor(battle, skill), (it) => measure(forecast(battle, commandsOf(it))));
  if (!plan) throw new Error(`There is nothing to use ${skill} on.`);
  if (plan.stand.from) await order(page, byKeyboard, { type: 'move', to: plan.stand.cell });
  await page.keyboard.press(`Digit${activeUnit(battle).skills.indexOf(skill) + 1}`);
  await moveCursor(page, plan.target);
}

async function passUntil(page: Page, isTime) {
  let battle = await nextOrders(page);
  while (battle && !isTime(battle)) battle = await order(page, byKeyboard, { type: 'end-turn' });
  return battle;
}

for (const speed of ['1×', 'Instant']) {
  test(`a battle is won by light, a push and a rewind, at ${speed}`, async ({ page, serve, gameCopy }) => {
    test.setTimeout(400_000);
    await addYard(gameCopy);
    await page.goto(`${await serve(gameCopy)}?battle=shades&map=yard&seed=1`);
    await nextOrders(page);
    await setBattleSpeed(page, speed);
    await order(page, byKeyboard, { type: 'join-battle' });

    await test.step('light: out of reach in the dark, the foes are exposed by a thrown lantern', async () => {
      const hidden = shroudedIn(await battleOf(page));
      expect(hidden).toHaveLength(2);
      await moveCursor(page, hidden[0].cell);
      await expect(page.getByRole('region', { name: 'Under the cursor' })).toContainText('Shrouded');
      await aim(page, 'toss-lantern', ({ after }) => -shroudedIn(after).length);
      await expect(forecastOn(page)).toContainText('Exposed: Shade A, Shade B');
      await page.keyboard.press('Enter');
      expect(shroudedIn(await nextOrders(page))).toEqual([]);
    });

    const canBash = (battle) => battle.turn.unit === 'warden' && plansFor(battle, 'shield-bash').length > 0;
    const wardensTurn = await passUntil(page, canBash);

    await test.step('a rewind: the turn is wasted, and had again', async () => {
      expect(await order(page, byKeyboard, { type: 'end-turn' })).not.toEqual(wardensTurn);
      await page.keyboard.press('KeyZ');
      const sheet = page.getByRole('dialog', { name: 'Rewind' });
      await expect(sheet).toContainText('You have 3');
      await expect(sheet.getByRole('button', { name: /Bram/ }).first()).toBeFocused();
      await page.keyboard.press('Enter');
      expect(await nextOrders(page)).toEqual(wardensTurn);
      await expect(button(page, 'Rewind')).toContainText('2');
    });

    await test.step('a push: it is forecast, and then logged', async () => {
      await aim(page, 'shield-bash', ({ messages }) => messages.filter(({ type }) => type === 'shifted').length);
      const row = forecastOn(page).getByRole('listitem').filter({ hasText: 'is pushed' });
      const [, name, amount] = /^(.+?) takes (\d+)/.exec(await row.innerText()) ?? [];
      await page.keyboard.press('Enter');
      await nextOrders(page);
      await page.keyboard.press('KeyL');
      await expect(page.getByRole('list', { name: 'Battle log' })).toContainText(
        new RegExp(`Bram uses Shield bash\\s*${name} takes ${amount}(?!\\d)[^]*?${name} is pushed`),
      );
      await page.keyboard.press('Escape');
    });

    await fight(page, byKeyboard);
    await reach(page, 'results');
    await expect(page.getByRole('dialog', { name: 'Victory' })).toBeVisible();
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog', { name: 'Spoils' })).toContainText(/Best blow.*Rounds/s);
  });
}
