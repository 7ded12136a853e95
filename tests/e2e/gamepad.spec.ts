import type { Page } from '@playwright/test';
import { activeUnit, opponentsOf, unitAt, unitNamed } from '../../src/rules/combat/battle.ts';
import { centreOf, fight, moveCursor, nextOrders } from './support/fighting.ts';
import { TestPad } from './support/gamepad.ts';
import { test as base, expect, reach } from './support/index.ts';
import { battleOf, button, expectPaused, frames, start, stateOf } from './support/inspect.ts';
import { expectSteering, INTERRUPTIONS } from './support/interruptions.ts';
import { Walker } from './support/walking.ts';

const test = base.extend<{ pad: TestPad }>({ pad: async ({ page }, use) => use(await TestPad.beside(page)) });

// Nothing here is pointed at, and a small window is drawn faster.
test.use({ viewport: { width: 480, height: 270 } });

const dialog = (page: Page, name: string | RegExp) => page.getByRole('dialog', { name, exact: true });
const radio = (page: Page, name: string) => page.getByRole('radio', { name });

test('by gamepad alone: from the intro through a shop and a battle to the bag and a save', async ({ page, pad }) => {
  test.slow();
  const walker = await Walker.on(page, pad);

  await test.step('the intro and the settings', async () => {
    await start(page, '', 'intro');
    await pad.plugIn();
    await pad.press('start');
    await reach(page, 'title');
    await pad.choose('Settings');
    await pad.press('left', 'down', 'down', 'down', 'left');
    await expect(page.getByRole('slider', { name: 'Music' })).toHaveValue('0.5');
    await expect(radio(page, 'Instant')).toBeChecked();
    await pad.press('b');
  });

  await test.step('a new game, with a name spelt out', async () => {
    await pad.choose('New game', 'up');
    await pad.press('up', 'left');
    await expect(radio(page, 'Story')).toBeChecked();
    await pad.choose('Pick letters', 'up');
    await pad.press('down', 'left', 'a', 'down', 'a');
    await pad.choose('Erase');
    await pad.moveTo(button(page, 'Hide letters'), 'up');
    await pad.press('down', 'down');
    await pad.choose('O', 'right');
    await expect(page.getByRole('textbox', { name: 'Your name' })).toHaveValue('Jo');
    await pad.choose('Start');
    await reach(page, 'explore');
  });

  await test.step('a conversation is skipped, and a shop is looked through', async () => {
    await walker.use(({ talker }) => talker?.person === 'maud', 'Talk to Maud');
    await expect(dialog(page, 'Dialogue')).toContainText('There you are, Jo.');
    await pad.choose('Skip');
    expect(await button(page, 'Skip').count()).toBe(0);
    while (await dialog(page, 'Dialogue').isVisible()) await pad.press('a');
    await walker.use(({ talker }) => talker?.person === 'hesper', 'Talk to Hesper');
    await dialog(page, 'Dialogue').waitFor();
    while (await dialog(page, 'Dialogue').isVisible()) await pad.press('a');
    await pad.press('rb');
    await expect(radio(page, 'Sell')).toBeChecked();
    await pad.press('b');
  });

  await test.step('the wolves', async () => {
    await walker.goTo('forest');
    await walker.walkAt(({ foe }) => foe?.encounter === 'wolves');
    await reach(page, 'combat');
    await fight(page, pad.hands);
    await pad.choose('Next');
    await pad.choose('Continue');
    await reach(page, 'explore');
  });

  await test.step('a weapon goes into the bag, and is found there', async () => {
    await pad.press('x', 'up', 'right', 'down', 'a', 'a', 'rb');
    await pad.moveTo(dialog(page, 'Bag').getByRole('button', { name: 'Iron mace' }));
    await pad.press('y');
    await expectPaused(page, false);
    expect((await stateOf(page)).bag.map(({ kind }) => kind)).toContain('iron-mace');
  });

  await test.step('a save, which is there after a reload', async () => {
    const { bag } = await stateOf(page);
    await pad.press('start');
    await pad.choose('Save');
    await pad.press('a');
    await expect(page.getByText('Saved in slot 1.')).toBeVisible();
    await start(page, '', 'title');
    await pad.plugIn();
    await pad.choose('Continue');
    await reach(page, 'explore');
    expect((await stateOf(page)).bag).toEqual(bag);
  });
});

test('in battle it places, aims, repeats and reaches every tool', async ({ page, pad }) => {
  await start(page, '?battle=thicket&seed=1', 'combat');
  await pad.plugIn();
  const useTool = async (name: string) => {
    await pad.press('view');
    await pad.moveTo(dialog(page, 'Tools').getByRole('button', { name }));
    await pad.press('a');
  };
  await useTool('Speed');
  await pad.press('a', 'a');
  await expect(dialog(page, 'Tools').getByRole('button', { name: 'Speed' })).toContainText('max');
  await pad.press('b');

  const { units, placing, ...before } = await nextOrders(page);
  const free = placing.find((cell) => !unitAt({ ...before, units }, cell));
  await pad.press('a');
  await moveCursor(page, free, (ways) => pad.press(...ways));
  await pad.press('a');
  await expect.poll(async () => unitNamed(await battleOf(page), units[0].id).cell).toEqual(free);
  await nextOrders(page);
  await pad.press('x');
  await expect.poll(() => page.evaluate(() => lanternfall.cursor())).toEqual(centreOf(units[1].cell));
  await pad.press('y');
  await expect(button(page, 'End turn')).toContainText('Y');

  const battle = await nextOrders(page);
  const aimed = page.getByRole('toolbar', { name: 'Actions' }).getByRole('button', { pressed: true });
  await pad.press('rb', 'rb', 'lb');
  await expect(aimed).toHaveAccessibleName(battle.skills[activeUnit(battle).skills[0]].name);
  await expect(page.getByRole('note')).toContainText('Cancel with B.');
  await pad.press('b');
  await expect(aimed).toHaveCount(0);

  const { area } = battle.field;
  await pad.push(0, -1);
  await expect.poll(() => page.evaluate(() => lanternfall.cursor()?.y)).toBe(centreOf(area).y);
  await pad.push(0, 0);
  const [foe] = opponentsOf(battle, activeUnit(battle));
  await moveCursor(page, foe.cell, (ways) => pad.press(...ways));
  await pad.press('rt');
  await expect(dialog(page, 'Inspect')).toContainText(foe.name);
  await pad.press('b', 'lt');
  await expect(button(page, 'Threats')).toHaveAttribute('aria-pressed', 'true');

  await useTool('Turn');
  await expect.poll(async () => activeUnit(await battleOf(page)).facing).not.toBe(activeUnit(battle).facing);
  await nextOrders(page);
  for (const [tool, title] of [
    ['Log', /log/i],
    ['Rewind', /Rewind/],
    ['Flee', 'Flee'],
  ] as const) {
    await useTool(tool);
    await expect(dialog(page, title)).toBeVisible();
    await pad.press('b');
  }
  await useTool('Auto');
  await expect.poll(async () => (await battleOf(page)).round).toBeGreaterThan(1);
});

test('prompts follow the device, the stick is analogue, and nothing sticks', async ({ page, pad }) => {
  await start(page, '?map=village&seed=1', 'explore');
  await expect(page.getByText('Walk with the arrows or WASD')).toBeVisible();
  await pad.plugIn();
  await expect(page.getByText('Walk with the left stick or the D-pad')).toBeVisible();
  await expect(button(page, 'Bag')).toHaveText(/Bag\s*Y/);

  await pad.push(0.15, 0.15);
  await frames(page, 3);
  await expectSteering(page, 0, 0);
  await pad.push(-0.37, 0.15);
  await expectSteering(page, -0.462, 0.191);

  for (const [name, interrupt] of Object.entries(INTERRUPTIONS)) {
    await test.step(name, async () => {
      await pad.push(0, 0);
      await pad.push(-1, 0);
      await expectSteering(page, -1, 0);
      await interrupt(page, true);
      await expectSteering(page, 0, 0);
      await pad.hold('y');
      await interrupt(page, false);
      await pad.hold('y');
      await frames(page, 3);
      await expectSteering(page, 0, 0);
      await expectPaused(page, false);
      await pad.hold();
    });
  }

  await test.step('unplugging pauses, and plugging in again goes on', async () => {
    await pad.hold('right');
    await expectSteering(page, 1, 0);
    await pad.unplug();
    await expectPaused(page, true);
    await expect(page.getByRole('button', { name: 'Bag', includeHidden: true })).toHaveText(/Bag\s*B/);
    await pad.plugIn();
    await expectPaused(page, true);
    await pad.choose('Resume');
    await expectSteering(page, 0, 0);
  });

  await test.step('a long frame is not a long hold', async () => {
    await pad.press('start');
    await page.evaluate(async () => {
      await setPad({ down: [13] });
      for (const end = performance.now() + 1200; performance.now() < end;);
      await setPad({});
      await setPad({ down: [] });
    });
    await expect(dialog(page, 'Paused').getByRole('button').nth(1)).toBeFocused();
  });
});

test('its buttons are tested and bound by gamepad alone', async ({ page, pad }) => {
  await start(page, '?screen=settings', 'title');
  await radio(page, 'Tester').check();
  await expect(page.getByText('No gamepad is found')).toBeVisible();
  await pad.plugIn();
  await pad.choose('Test every button');
  await pad.hold('b', 'rb');
  await pad.push(0.5, -1);
  await expect(page.getByRole('listitem', { name: 'pressed' })).toHaveText(['B', 'RB']);
  await expect(page.getByRole('figure', { name: 'Left stick' })).toContainText('0.50, -1.00');
  await pad.push(0, 0);
  await pad.press('start', 'lb');

  await pad.choose('Confirm: A');
  await pad.press('b');
  await expect(button(page, 'Confirm: B')).toHaveAccessibleDescription('B is also Cancel, or undo');
  await pad.choose('Cancel, or undo: B');
  await pad.press('a');
  await expect(page.getByText('is also')).toHaveCount(0);
  await pad.moveTo(button(page, 'Reset'), 'up');
  await pad.press('b');
  await expect(button(page, 'Confirm: A')).toBeAttached();

  await test.step('a slot for a key does not keep it waiting', async () => {
    await pad.press('lb', 'a');
    await expect(page.getByRole('status')).toContainText('Press a key for Up. Menu leaves it as it is.');
    await pad.press('b');
    await expect(button(page, 'Up: Up')).toHaveText('Up');
  });
});
