import { activeUnit, opponentsOf, unitAt, unitNamed } from '../../src/rules/combat/battle.ts';
import { threatenedBy } from '../../src/rules/combat/threats.ts';
import { byMouse, centreOf, nextOrders, order } from './support/fighting.ts';
import { expect, reach, test } from './support/index.ts';
import { battleOf, button, clickOn, expectPaused, onScreen, start, stateOf } from './support/inspect.ts';

test('the party is placed by mouse before the fight', async ({ page }) => {
  await start(page, '?battle=thicket&seed=1', 'combat');
  const before = await nextOrders(page);
  const [hero, other] = before.units;
  const free = before.placing.find((cell) => !unitAt(before, cell));
  for (const cell of [hero.cell, free]) await clickOn(page, centreOf(cell));
  await expect.poll(async () => unitNamed(await battleOf(page), hero.id).cell).toEqual(free);
  await nextOrders(page);
  for (const cell of [free, other.cell]) await clickOn(page, centreOf(cell));
  await expect.poll(async () => unitNamed(await battleOf(page), other.id).cell).toEqual(free);
  await nextOrders(page);
  expect((await order(page, byMouse, { type: 'join-battle' })).placing).toBeUndefined();
});

test('threats show on request, any tile or fighter can be inspected, and a hero can turn', async ({ page }) => {
  await start(page, '?battle=wolves&seed=1', 'combat');
  const battle = await nextOrders(page);
  const foes = opponentsOf(battle, activeUnit(battle));
  const hatched = () =>
    page.evaluate(() => lanternfall.marks().flatMap(({ kind, place }) => (kind === 'threat' ? place : [])));
  expect(await hatched()).toEqual([]);
  await page.keyboard.press('KeyT');
  await expect.poll(hatched).toEqual(threatenedBy(battle, foes).map(centreOf));
  await page.keyboard.press('KeyT');

  const { x, y } = await onScreen(page, centreOf(foes[1].cell));
  await page.mouse.move(x, y);
  await expect(page.getByRole('region', { name: 'Tile' })).toContainText('Lit');
  await expect.poll(hatched).toEqual(threatenedBy(battle, [foes[1]]).map(centreOf));
  await page.keyboard.press('KeyI');
  const sheet = page.getByRole('dialog', { name: 'Inspect' });
  await expect(sheet).toContainText(foes[1].name);
  await expect(sheet).toContainText('Bite');
  await button(page, 'Previous').click();
  await expect(sheet).toContainText(foes[0].name);
  await page.keyboard.press('Escape');
  await expectPaused(page, false);

  await page.keyboard.press('KeyR');
  await expect.poll(async () => activeUnit(await battleOf(page)).facing).not.toBe(activeUnit(battle).facing);
});

test('the party flees, and the foe is still there', async ({ page }) => {
  await start(page, '?battle=wolves&seed=1', 'combat');
  await nextOrders(page);
  await button(page, 'Flee').click();
  await button(page, 'Run for it').click();
  await expect(page.getByRole('dialog', { name: 'Fled' })).toBeVisible();
  await button(page, 'Continue').click();
  await reach(page, 'explore');
  expect((await stateOf(page)).places.forest.entities.map(({ foe }) => foe?.encounter)).toContain('wolves');
});

test('a defeat can be rewound', async ({ page }) => {
  await start(page, '?screen=defeat&seed=1', 'combat');
  await page.getByRole('dialog', { name: 'Defeat' }).getByRole('button', { name: 'Rewind' }).click();
  await page.getByRole('button', { name: /^Round 1, Wren/ }).click();
  const battle = await nextOrders(page);
  expect([battle.round, battle.outcome]).toEqual([1, undefined]);
});

test('auto-battle takes over in an arena, and the party comes back', async ({ page }) => {
  await start(page, '?battle=moth-fold&seed=1', 'combat');
  await nextOrders(page);
  expect((await stateOf(page)).map).toBe('watch-hill');
  await expect(page.getByRole('region', { name: 'Goal' })).toContainText('Light the braziers');
  for (let press = 0; press < 3; press++) await page.keyboard.press('KeyV');
  await expect(button(page, 'Speed')).toContainText('max');
  await page.keyboard.press('KeyG');
  await reach(page, 'results');
  await button(page, 'Next').click();
  await button(page, 'Continue').click();
  await reach(page, 'explore');
  expect((await stateOf(page)).map).toBe('village');
});

test('a mouse that rests on one skill does not hide the words for another that a key chooses', async ({ page }) => {
  await start(page, '?battle=wolves&seed=1', 'combat');
  await nextOrders(page);
  await button(page, 'Ember').hover();
  await expect(page.getByRole('note')).toContainText('Ember:');
  await page.keyboard.press('Digit2');
  await expect(page.getByRole('note')).toContainText('Cancel with X.');
});
