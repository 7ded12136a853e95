import { expect, reach, ROOT, test } from '../e2e/support/index.ts';
import { button, stateOf } from '../e2e/support/inspect.ts';

test('the autopilot plays the campaign from the title to the credits', async ({ page, serve }) => {
  const url = await serve(ROOT);
  await page.goto(`${url}?screen=title&autopilot&seed=1`);
  await reach(page, 'title');
  await button(page, 'Settings').click();
  await page.getByRole('radio', { name: 'Instant' }).check();
  await button(page, 'Back').click();
  await button(page, 'New game').click();
  await button(page, 'Start').click();
  await reach(page, 'explore');

  const partyIs = (size) =>
    page.waitForFunction((wanted) => window.lanternfall.state()?.party.length >= wanted, size, {
      timeout: 600_000,
      polling: 1000,
    });
  await partyIs(4);
  expect((await stateOf(page)).chapters).toEqual(['vale', 'fen']);

  await reach(page, 'ending', 1_500_000);
  await expect(page.getByRole('dialog', { name: 'The end' })).toContainText('Three beacons burned');
  await button(page, 'Credits').click();
  await expect(page.getByRole('dialog', { name: 'Credits' })).toContainText('The Lanternfall project');
  await button(page, 'Back to title').click();
  await reach(page, 'title');
});
