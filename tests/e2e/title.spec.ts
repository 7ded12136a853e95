import { begin, saveToEmpty, toTitle } from './saves/support.ts';
import { expect, reach, test } from './support/index.ts';
import { button, onScreen, start } from './support/inspect.ts';

test('the intro fades from card to card, and ends by itself', async ({ page }) => {
  await start(page, '', 'intro');
  const [first, second] = [page.getByText('For three hundred years'), page.getByText('Last night they went out')];
  await expect(first).toHaveCSS('opacity', '1');
  await expect(second).toHaveCSS('opacity', '1');
  await expect(first).toHaveCSS('opacity', '0');
  await reach(page, 'title');
});

test('the intro can be skipped by mouse', async ({ page }) => {
  await start(page, '', 'intro');
  await button(page, 'Skip').click();
  await expect(page.getByText('For three hundred years')).toHaveCount(0);
  await reach(page, 'title');
});

test('someone with a save is not told the intro again', async ({ page }) => {
  await toTitle(page);
  await begin(page);
  await saveToEmpty(page, 1);
  await page.addInitScript(() => {
    const note = () => document.querySelector('.intro p') && sessionStorage.setItem('told', 'again');
    new MutationObserver(note).observe(document, { childList: true, subtree: true });
  });
  await start(page, '', 'title');
  await expect(button(page, 'Continue')).toBeVisible();
  expect(await page.evaluate(() => sessionStorage.getItem('told'))).toBeNull();
});

test('the camera drifts to a different shot for each screen', async ({ page }) => {
  await start(page, '?screen=title', 'title');
  const shot = async () => JSON.stringify(await onScreen(page, { x: 0, y: 0 }));
  const shots = [await shot()];
  for (const screen of ['New game', 'Settings', 'Credits']) {
    await button(page, screen).click();
    await expect.poll(async () => shots.includes(await shot())).toBe(false);
    shots.push(await shot());
    await button(page, 'Back').click();
    await expect(button(page, screen)).toBeFocused();
    await expect.poll(shot).toBe(shots[0]);
  }
});

test('settings are kept', async ({ page }) => {
  await start(page, '?screen=settings', 'title');
  await page.keyboard.press('ArrowLeft');
  await page.getByRole('radio', { name: '2×' }).check();
  await page.reload();
  await expect(page.getByRole('slider', { name: 'Music' })).toHaveValue('0.5');
  await expect(page.getByRole('radio', { name: '2×' })).toBeChecked();
});

test('title, game, title twenty times over leaves nothing behind', async ({ page }) => {
  test.slow();
  const browser = await page.context().newCDPSession(page);
  const census = async () => {
    await expect(page.getByRole('img', { name: 'Lanternfall' })).toBeVisible();
    await browser.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await browser.send('Memory.getDOMCounters');
    return { nodes, jsEventListeners, ...(await page.evaluate(() => lanternfall.census())) };
  };
  const thereAndBack = async () => {
    await button(page, 'New game').click();
    await button(page, 'Start').click();
    await reach(page, 'explore');
    await page.keyboard.press('Escape');
    await button(page, 'Quit to title').click();
    await button(page, 'Leave').click();
    await reach(page, 'title');
  };
  await start(page, '?screen=title', 'title');
  // The first time round compiles each template, and keeps it.
  await thereAndBack();
  const before = await census();
  for (let round = 0; round < 20; round++) await thereAndBack();

  const growth = async () => Object.entries(await census()).filter(([name, count]) => count > before[name]);
  await expect.poll(growth).toEqual([]);
});
