import { expect, reach, test } from './support/index.ts';
import { battleOf, leaderOf, start, stateOf } from './support/inspect.ts';

const SCREENS = [
  ['intro', 'intro', 'button', 'Skip'],
  ['title', 'title', 'navigation', 'Main menu'],
  ['new-game', 'title', 'dialog', 'New game'],
  ['settings', 'title', 'dialog', 'Settings'],
  ['credits', 'title', 'dialog', 'Credits'],
  ['pause', 'explore', 'dialog', 'Paused'],
  ['party', 'explore', 'dialog', 'Party'],
  ['bag', 'explore', 'dialog', 'Bag'],
  ['skills', 'explore', 'dialog', 'Skills'],
  ['crafting', 'explore', 'dialog', 'Crafting'],
  ['journal', 'explore', 'dialog', 'Journal'],
  ['map', 'explore', 'dialog', 'Map'],
  ['controls', 'explore', 'dialog', 'Controls'],
  ['results', 'results', 'dialog', 'Victory'],
  ['defeat', 'combat', 'dialog', 'Defeat'],
  ['ending', 'ending', 'dialog', 'The end'],
] as const;

for (const [screen, state, role, name] of SCREENS) {
  test(`?screen=${screen}`, async ({ page }) => {
    await start(page, `?screen=${screen}`, state);
    await expect(page.getByRole(role, { name, exact: true })).toBeVisible();
  });
}

for (const map of ['village', 'forest', 'cave']) {
  test(`?map=${map}`, async ({ page }) => {
    await start(page, `?map=${map}`, 'explore');
    expect((await stateOf(page)).map).toBe(map);
  });
}

test('?spawn chooses where on the map', async ({ page }) => {
  await start(page, '?map=village&spawn=from-forest', 'explore');
  expect(await leaderOf(page)).toMatchObject({ position: { x: 712, y: 296 }, facing: 'left' });
});

test('?battle is fought where its foe stands, or on the map that is named', async ({ page }) => {
  await start(page, '?battle=beacon-guard', 'combat');
  expect((await stateOf(page)).map).toBe('cave');
  await start(page, '?battle=beacon-guard&map=village', 'combat');
  expect((await stateOf(page)).map).toBe('village');
  expect((await battleOf(page)).encounter).toBe('beacon-guard');
});

test('?seed decides the chance', async ({ page }) => {
  const chanceWith = async (seed: number) => {
    await start(page, `?battle=wolves&seed=${seed}`, 'combat');
    return (await stateOf(page)).random;
  };
  const first = await chanceWith(5);
  expect(await chanceWith(5)).toEqual(first);
  expect(await chanceWith(6)).not.toEqual(first);
});

test('?autopilot explores and fights with nobody at the keys', async ({ page }) => {
  await start(page, '?autopilot&map=village', 'explore');
  await expect.poll(async () => (await stateOf(page)).flags).toContain('sent');
  await start(page, '?autopilot&battle=wolves', 'combat');
  await reach(page, 'results', 150_000);
  await reach(page, 'explore');
});

for (const [query, message] of [
  ['map=vilage', 'Did you mean "village"?'],
  ['map=village&spawn=strat', 'There is no Spawn named "strat"'],
  ['battle=wolfs', 'There is no encounter "wolfs"'],
  ['screen=titel', 'Did you mean "title"?'],
  ['seed=soon', '"soon" is not a whole number'],
  ['preview=here', '"here" is not a place'],
] as const) {
  test(`?${query} says what is wrong`, async ({ page }) => {
    await page.goto(`./?${query}`);
    await expect(page.getByRole('alert')).toContainText(message);
  });
}

test('a release honours no direct start, and has no inspector', async ({ page, serve }) => {
  await page.goto(`${await serve('--preset', 'release')}?map=cave&battle=wolves&screen=ending&autopilot&preview=0,0`);
  await reach(page, 'intro');
  expect(await page.evaluate(() => 'lanternfall' in window)).toBe(false);
});
