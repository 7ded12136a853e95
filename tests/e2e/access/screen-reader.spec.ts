import { opponentsOf } from '../../../src/rules/combat/battle.ts';
import { moveCursor, nextOrders } from '../support/fighting.ts';
import { expect, reach, test } from '../support/index.ts';
import { button, leaderOf, start, stateOf } from '../support/inspect.ts';

test.use({ viewport: { width: 480, height: 270 } });

test('the list of nearby things leads to the goal, whose words are announced, and on to the next map', async ({
  page,
}) => {
  const heard = page.getByRole('log');
  await start(page, '?map=village&seed=1', 'explore');
  await expect(page.getByRole('application', { name: 'Lanternfall' })).toBeFocused();
  await expect(heard).toContainText('N lists all that is nearby');
  await page.keyboard.press('KeyN');
  await expect(page.getByRole('button', { name: /^Maud \(the goal\): \d+ (east|west|north|south)/ })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(heard).toContainText('Maud: There you are, Wren.');
  while (await page.getByRole('dialog', { name: 'Dialogue' }).isVisible()) await page.keyboard.press('Enter');
  await expect(page.getByRole('application')).toBeFocused();

  await page.keyboard.press('KeyN');
  await expect(page.getByRole('button', { name: /^The way to Gloamwood \(the goal\)/ })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await stateOf(page)).map, { timeout: 90_000 }).toBe('forest');
  await reach(page, 'explore');
  await page.keyboard.press('KeyN');
  await page.keyboard.press('Enter');
  await reach(page, 'combat');
  await expect(heard).toContainText(/Wolves on the road.*Beat every foe.*Q goes round the targets.*Round 1.*'s turn/s);
});

test('the battle cursor describes its tile and the forecast, and all that follows is announced', async ({ page }) => {
  const cursor = page.getByRole('status', { name: 'Cursor' });
  await start(page, '?battle=wolves&seed=1', 'combat');
  const battle = await nextOrders(page);
  await expect(cursor).toContainText(/^\w+, friend, \d+ of \d+ health\. Facing \w+\. Lit/);
  await page.keyboard.press('ArrowUp');
  await expect(cursor).toContainText(/1 north of \w+/);
  const [wolf] = opponentsOf(battle, { side: 'party' });
  await moveCursor(page, wolf.cell);
  await expect(cursor).toContainText(`${wolf.name}, foe, ${wolf.health} of ${wolf.health} health`);
  await page.keyboard.press('KeyQ');
  await expect(cursor).toContainText(/wolf \w takes \d+/);
  const [blow] = /wolf \w takes \d+/.exec(await cursor.textContent());
  await page.keyboard.press('Enter');
  await expect(page.getByRole('log')).toContainText(blow);
  await nextOrders(page);
  await expect(page.getByRole('log')).toContainText(/Wren moves \d+ (east|west|north|south)/);
  await page.keyboard.press('KeyT');
  await expect(page.getByRole('log')).toContainText('Threats: On');
});

test('a name of markup is refused for its length, and shorter or foreign ones are shown as typed', async ({ page }) => {
  await start(page, '?screen=new-game', 'title');
  await page.getByRole('textbox').fill('<img src=x onerror=alert(1)>');
  await button(page, 'Start').click();
  await expect(page.getByRole('alert')).toHaveText('A name can have 14 letters at most, and this has 28.');
  await expect(page.getByRole('textbox')).toHaveValue('<img src=x onerror=alert(1)>');

  for (const name of ['<img src=x>{1}', '李 🌙']) {
    await start(page, '?screen=new-game', 'title');
    await page.getByRole('textbox').fill(name);
    await button(page, 'Start').click();
    await reach(page, 'explore');
    expect((await leaderOf(page)).hero.name).toBe(name);
    await page.keyboard.press('KeyC');
    await expect(page.getByRole('radio', { name })).toBeChecked();
    await page.keyboard.press('Escape');
    await page.keyboard.press('KeyN');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog', { name: 'Dialogue' })).toContainText(`There you are, ${name}.`);
  }
});
