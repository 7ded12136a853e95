import { targetsOf } from '../../src/rules/combat/aim.ts';
import { activeUnit, unitNamed } from '../../src/rules/combat/battle.ts';
import { reachable } from '../../src/rules/combat/reach.ts';
import { byKeyboard, byMouse, centreOf, fight, moveCursor, nextOrders, setBattleSpeed } from './support/fighting.ts';
import { expect, reach, test } from './support/index.ts';
import { battleOf, button, clickOn, frames, onScreen, start, stateOf } from './support/inspect.ts';

test.beforeEach(async ({ page }) => {
  await start(page, '?battle=wolves&seed=1', 'combat');
  await nextOrders(page);
});

test('a battle is won by mouse alone, and the foe is gone from the map', async ({ page }) => {
  await setBattleSpeed(page, '4×');
  await fight(page, byMouse);

  await reach(page, 'results');
  await expect(page.getByRole('dialog', { name: 'Victory' }).getByRole('rowheader')).toHaveCount(4);
  await button(page, 'Next').click();
  await expect(page.getByRole('dialog', { name: 'Spoils' })).toContainText(/Gold won\s*12/);
  await button(page, 'Continue').click();
  await reach(page, 'explore');
  const { places, gold } = await stateOf(page);
  expect(gold).toBe(12);
  expect(places.forest?.entities.flatMap(({ foe }) => foe?.encounter ?? [])).toEqual(['thicket']);
});

test('a battle that is lost can be retried from its opening', async ({ page }) => {
  const opening = await battleOf(page);
  await setBattleSpeed(page, 'Instant');
  await fight(page, byKeyboard, () => ({ type: 'end-turn' }));

  await expect(page.getByRole('dialog', { name: 'Defeat' })).toBeVisible();
  await button(page, 'Retry battle').click();
  expect(await nextOrders(page)).toEqual(opening);
  await fight(page, byKeyboard);
  await reach(page, 'results');
});

test('the forecast that is shown is what happens', async ({ page }) => {
  const before = await battleOf(page);
  await page.keyboard.press('KeyQ');
  const forecast = page.getByRole('region', { name: 'Forecast' }).getByRole('listitem').filter({ hasText: 'takes' });
  const [, name, amount] = /^(.+?) takes (\d+)/.exec(await forecast.innerText()) ?? [];
  await page.keyboard.press('Enter');

  const after = await battleOf(page);
  const losses = after.units.map((unit) => [unit.name, unitNamed(before, unit.id).health - unit.health]);
  expect(losses.filter(([, lost]) => lost !== 0)).toEqual([[name, Number(amount)]]);
});

test('a move shows its true cost, and can be taken back', async ({ page }) => {
  const before = await battleOf(page);
  const far = reachable(before, activeUnit(before)).at(-1);
  if (!far) throw new Error('The hero cannot move.');
  const { x, y } = await onScreen(page, centreOf(far.cell));
  await page.mouse.move(x, y);
  await expect(page.getByRole('region', { name: 'Forecast' })).toContainText(`Move here: ${far.cost} of`);

  await clickOn(page, centreOf(far.cell));
  await expect(button(page, 'Undo move')).toBeEnabled();
  expect(activeUnit(await battleOf(page)).cell).toEqual(far.cell);
  await page.mouse.click(x, y, { button: 'right' });
  await expect.poll(() => battleOf(page)).toEqual(before);
});

test('a hero may act first and move afterwards', async ({ page }) => {
  const { turn } = await battleOf(page);
  await button(page, 'Toss lantern').click();
  const opening = await battleOf(page);
  await moveCursor(page, targetsOf(opening, activeUnit(opening), opening.skills['toss-lantern'])[0]);
  await page.keyboard.press('Enter');
  await expect(button(page, 'Ember')).toBeDisabled();
  const battle = await battleOf(page);
  expect(battle.turn).toMatchObject({ unit: turn.unit, acted: true, moved: false });

  const to = reachable(battle, activeUnit(battle))[1]?.cell ?? { x: 0, y: 0 };
  await byKeyboard(page, battle, { type: 'move', to });
  expect(unitNamed(await battleOf(page), turn.unit).cell).toEqual(to);
});

test('the fallen hold the last frame of their fall', async ({ page }) => {
  await start(page, '?screen=results&seed=1', 'results');
  const fallen = (await battleOf(page)).units.filter(({ health }) => health === 0);
  const columns = async () => {
    const shown = await page.evaluate(() => lanternfall.frames());
    return fallen.map(({ id }) => (shown[id] ?? 0) % 14);
  };
  expect(await columns()).toEqual([13, 13, 13]);
  await frames(page, 45);
  expect(await columns()).toEqual([13, 13, 13]);
});

test('a beaten party can fall back, and the foe is still there', async ({ page }) => {
  await start(page, '?screen=defeat&seed=1', 'combat');
  await button(page, 'Fall back to the last lamp').click();
  await reach(page, 'explore');
  expect((await stateOf(page)).places.forest?.entities.filter(({ foe }) => foe)).toHaveLength(2);
});

test('a foe is picked by its face, and by its portrait on the timeline', async ({ page }) => {
  const [first, second] = (await battleOf(page)).units.filter(({ side }) => side === 'foes');
  const target = page.getByRole('region', { name: 'Under the cursor' });
  const { x, y } = centreOf(first.cell);
  const face = await onScreen(page, { x, y: y - 11 });
  await page.mouse.move(face.x, face.y);
  await expect(target).toContainText(first.name);
  await page
    .getByRole('list', { name: 'Turn order' })
    .getByRole('listitem')
    .filter({ hasText: second.name })
    .first()
    .hover();
  await expect(target).toContainText(second.name);
});
