import { distance } from '../../src/rules/vector.ts';
import { expect, reach, test } from './support/index.ts';
import {
  button,
  clickOn,
  colourAt,
  frames,
  leaderOf,
  onScreen,
  recordNotices,
  start,
  stateOf,
} from './support/inspect.ts';
import { find, hearOut, Walker } from './support/walking.ts';

test.beforeEach(({ page }) => start(page, '?map=village&seed=1', 'explore'));

test('a click walks the party round what is in the way', async ({ page }) => {
  const behindTheWell = { x: 424, y: 362 };
  await clickOn(page, behindTheWell);
  await expect.poll(async () => distance((await leaderOf(page)).position, behindTheWell)).toBeLessThan(8);
});

test('a figure is drawn where it stands, and no longer once it has left', async ({ page }) => {
  const { position } = await leaderOf(page);
  await expect(page.locator('.cloth')).toHaveCSS('opacity', '0');
  const atChest = async () => colourAt(page, await onScreen(page, { x: position.x, y: position.y - 10 }));
  const worn = await atChest();
  await clickOn(page, { x: 424, y: 362 });
  const nearest = async () => Math.min(...(await stateOf(page)).party.map((it) => distance(it.position, position)));
  await expect.poll(nearest).toBeGreaterThan(32);
  expect(await atChest()).not.toEqual(worn);
});

test('a click on someone walks up and talks, and a click goes on', async ({ page }) => {
  const maud = find(await stateOf(page), ({ talker }) => talker?.person === 'maud');
  await clickOn(page, { x: maud.position.x, y: maud.position.y - 8 });
  const dialogue = page.getByRole('dialog', { name: 'Dialogue' });
  await expect(dialogue).toContainText('There you are, Wren.');
  const leave = button(page, "We'll be back by supper.");
  while (!(await leave.isVisible())) await page.mouse.click(480, 100);
  await leave.click();
  await expect(dialogue).toContainText("It's stew.");
});

test('keys are known by their place, not their letter', async ({ page }) => {
  const before = (await leaderOf(page)).position;
  const keyboard = await page.context().newCDPSession(page);
  // On AZERTY, the key where QWERTY has A says Q.
  for (const type of ['keyDown', 'keyUp'] as const)
    await keyboard.send('Input.dispatchKeyEvent', { type, code: 'KeyA', key: 'q' });
  await expect.poll(async () => (await leaderOf(page)).position.x).toBeLessThan(before.x);
});

test('a key that was let go in a menu does not stick', async ({ page }) => {
  await page.keyboard.down('ArrowDown');
  await expect.poll(async () => (await leaderOf(page)).walking).toBe(true);
  await page.keyboard.press('Escape');
  await page.keyboard.up('ArrowDown');
  await page.keyboard.press('Escape');
  await frames(page, 3);
  expect((await stateOf(page)).steering).toEqual({ x: 0, y: 0 });
});

test('a chest opens once, and is still open after leaving and coming back', async ({ page }) => {
  test.slow();
  const walker = await Walker.on(page);
  const notices = await recordNotices(page);
  await walker.use(({ name }) => name === 'orchard-chest', 'Open');
  await expect.poll(notices).toContain('Found: Hearth charm');
  const before = await stateOf(page);

  await walker.goTo('forest');
  await walker.goTo('village');
  const after = await stateOf(page);
  expect(after).toMatchObject({ gold: 15, bag: [{ kind: 'hearth-charm' }] });
  expect(find(after, ({ name }) => name === 'orchard-chest').on).toBe(true);
  expect(after.places.village?.entities.map(({ id }) => id)).toEqual(
    before.places.village?.entities.map(({ id }) => id),
  );
});

test("the player's name stays text, and may hold the game's own keys", async ({ page }) => {
  await start(page, '?screen=new-game', 'title');
  const name = page.getByRole('textbox', { name: 'Your name' });
  await name.clear();
  await name.pressSequentially('<b>Wax {e}');
  await page.keyboard.press('Enter');
  await reach(page, 'explore');
  await (await Walker.on(page)).use(({ talker }) => talker?.person === 'maud', 'Talk to Maud');
  await expect(page.getByRole('dialog', { name: 'Dialogue' })).toContainText('There you are, <b>Wax {e}.');
  await hearOut(page);
});
