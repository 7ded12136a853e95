import type { Page } from '@playwright/test';
import { byKeyboard, fight, setBattleSpeed } from './support/fighting.ts';
import { expect, reach, test } from './support/index.ts';
import { button, start, stateOf } from './support/inspect.ts';
import { hearOut, Walker } from './support/walking.ts';

const row = (page: Page, name: RegExp) => page.getByRole('dialog').getByRole('button', { name });
const turnTo = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).check();
const said = (page: Page) => page.getByRole('dialog').getByRole('status');

test('a quest is taken and finished: an affixed axe, a gem, a trade, a poison and a wait for night', async ({
  page,
}) => {
  test.setTimeout(600_000);
  await start(page, '?map=village&seed=1', 'explore');
  const walker = await Walker.on(page);
  const goal = page.getByRole('list', { name: 'Goal' });
  const detail = page.getByRole('tooltip');
  const talkTo = async (name: string) => {
    await walker.use(({ talker }) => talker?.person === name.toLowerCase(), `Talk to ${name}`);
    await hearOut(page);
  };

  await test.step('take the quest', async () => {
    await setBattleSpeed(page, 'Instant');
    await talkTo('Tobin');
    await expect(goal).toContainText('strongbox');
  });

  await test.step('find an affixed axe, socket it and equip it', async () => {
    await walker.use(({ name }) => name === 'strongbox', 'Open');
    await expect(goal).toContainText('Brew poison');
    await page.keyboard.press('KeyI');
    await row(page, /^Ruby/).click();
    await row(page, /^Set in \w+ Hand axe of /).click();
    await row(page, /Hand axe/).click();
    await row(page, /^Equip Bram/).hover();
    await expect(detail).toContainText(/Attack: from 9 to 1\d/);
    await expect(detail).toContainText('Sockets: Ruby');
    await row(page, /^Equip Bram/).click();
    await expect(said(page)).toContainText('Bram now has');

    await turnTo(page, 'Party');
    await turnTo(page, 'Bram');
    await row(page, /^Attack/).hover();
    await expect(detail).toContainText(/Their own: \d+.*Hand axe: \+\d Attack.*Ruby: \+1 Attack/s);
    await button(page, 'Close').click();
  });

  await test.step('sell the old mace, and buy a vial', async () => {
    await talkTo('Hesper');
    await turnTo(page, 'Sell');
    await row(page, /^Iron mace/).click();
    await expect(said(page)).toContainText('Sold Iron mace for 7');
    await turnTo(page, 'Buy');
    await row(page, /^Vial/).click();
    await page.keyboard.press('Escape');
    expect(await stateOf(page)).toMatchObject({
      gold: 20 + 7 - 4,
      bag: [{ kind: 'vial' }],
      activity: { kind: 'exploring' },
    });
    await expect(page.locator('body[data-paused]')).toHaveCount(0);
  });

  await test.step('brew a poison, which only suitable weapons take', async () => {
    await walker.use(({ name, container, on }) => name === 'nightshade' && container && !on, 'Gather');
    await button(page, 'Bag').click();
    await turnTo(page, 'Crafting');
    await row(page, /^Nightshade poison/).click();
    await expect(said(page)).toContainText('Made: Nightshade poison');
    await turnTo(page, 'Bag');
    await row(page, /^Nightshade poison/).click();
    await expect(row(page, /^Coat/)).toHaveText([/bow/i, /Hand axe/]);
    await row(page, /^Coat .*Hand axe/).click();
    await button(page, 'Close').click();
    await expect(goal).toContainText('Wait for night');
  });

  await test.step('wait for night, when the haunt comes out', async () => {
    const isHaunted = async () => (await stateOf(page)).places.village?.entities.some(({ foe }) => foe);
    expect(await isHaunted()).toBe(false);
    await walker.use(({ lamp }) => lamp, 'Rest');
    await button(page, 'Rest until night').click();
    await expect(page.getByRole('timer').getByRole('img')).toHaveAccessibleName(/^Night/);
    expect(await isHaunted()).toBe(true);
  });

  await test.step('beat it with the poisoned axe', async () => {
    await walker.walkAt(({ foe }) => foe);
    await reach(page, 'combat');
    const { activity } = await stateOf(page);
    const bram = activity.kind === 'fighting' ? activity.battle.units.find(({ id }) => id === 'warden') : undefined;
    expect(Object.values(bram?.attacks?.mace ?? {})[0]).toBeGreaterThan(bram?.stats.attack ?? Infinity);
    await fight(page, byKeyboard);
    await button(page, 'Next').click();
    await button(page, 'Continue').click();
    await reach(page, 'explore');
  });

  await test.step('finish the quest', async () => {
    const { gold } = await stateOf(page);
    await talkTo('Tobin');
    expect((await stateOf(page)).gold).toBe(gold + 30);
    await page.keyboard.press('KeyJ');
    await expect(row(page, /^The night shift/)).toContainText('Done');
  });
});
