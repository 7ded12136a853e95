import type { Page } from '@playwright/test';
import { turnedTo } from '../../src/rules/combat/abreast.ts';
import { chooseCommand } from '../../src/rules/combat/tactics.ts';
import { auditOnPhone } from './support/audit.ts';
import { startServer } from './support/command.ts';
import { byKeyboard, byMouse, type Hands } from './support/fighting.ts';
import { expect, reach, test } from './support/index.ts';
import { button, expectPaused, frames } from './support/inspect.ts';
import { withSettings } from './support/layout.ts';

const host = () => startServer(['host', '--no-open', '--port', '0', '--preset', 'test'], { env: { REDIS_URL: '' } });

const roomOf = (page: Page) => page.evaluate(() => lanternfall.room());
const players = (page: Page) => page.getByRole('list', { name: 'Players' }).getByRole('listitem');
const latest = (page: Page) => page.getByRole('log', { name: 'Latest from the others' });

async function goOnline(page: Page, url: string, name: string) {
  await page.goto(url);
  await reach(page, 'intro');
  await page.keyboard.press('Escape');
  await button(page, 'Online').click();
  await reach(page, 'lobby');
  await page.getByRole('textbox', { name: 'Your name' }).fill(name);
}

/** Waits for the player's turn, gives one order by hand, and sees the room obey it. */
async function giveOrder(page: Page, hands: Hands) {
  await button(page, 'End turn').waitFor();
  const { you, expedition } = await roomOf(page);
  const battle = turnedTo(expedition.battle, you);
  const command = chooseCommand(battle);
  await hands(page, battle, command);
  await expect.poll(async () => (await roomOf(page)).expedition.battle).not.toEqual(expedition.battle);
  expect((await roomOf(page)).expedition.isOverdue, 'it was not the AI that acted').toBe(false);
  await frames(page);
}

test('two friends go from the lobby to the results and back to the room, though one reloads in mid-battle', async ({
  page: ann,
  context,
  keep,
}) => {
  test.setTimeout(600_000);
  const url = await keep(host());
  const second = await context.browser().browserType().launch(test.info().project.use.launchOptions);
  const bo = await second.newPage({ viewport: { width: 640, height: 480 } });
  const errors: string[] = [];
  bo.on('pageerror', (error) => errors.push(String(error)));
  bo.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  try {
    await test.step('the lobby', async () => {
      await Promise.all([goOnline(ann, url, 'Ann'), goOnline(bo, url, '<i>Bo</i>')]);
      await expect(bo.getByText('No room is open yet.')).toBeVisible();
      await button(ann, 'Create room').click();
      await bo.getByRole('button', { name: "Ann's room" }).click();
      await expect(players(ann)).toHaveText([/Ann.*Owner/, /<i>Bo<\/i>.*Not ready/]);
    });
    await test.step('the room', async () => {
      await bo.getByRole('textbox', { name: 'Message' }).fill('<img src=x> shall we?');
      await bo.keyboard.press('Enter');
      await expect(ann.getByRole('log', { name: 'Chat' })).toContainText('<i>Bo</i>: <img src=x> shall we?');
      await button(ann, 'Start').click();
      await expect(ann.getByText('Not everyone is ready.')).toBeVisible();
      await bo.getByRole('radio', { name: 'Ranger' }).check();
      await button(bo, 'Ready').click();
      await expect(players(ann).last()).toHaveText(/Ranger\s*Ready/);
      await button(ann, 'Start').click();
    });
    await test.step('the draft', async () => {
      for (const page of [ann, bo]) {
        const offers = page.getByRole('group', { name: 'On offer to everyone' });
        await offers.getByRole('button', { disabled: false }).first().click();
        await expect(page.getByText('Picks left: 2.')).toBeVisible();
      }
      await expect(ann.getByText('<i>Bo</i> took:')).toBeVisible();
      for (const page of [ann, bo]) await button(page, 'Done').click();
      await Promise.all([reach(ann, 'combat'), reach(bo, 'combat')]);
    });
    await test.step('orders, a ping, and a pause that stops nothing', async () => {
      await giveOrder(ann, byMouse);
      await bo.keyboard.press('KeyN');
      await expect(latest(ann)).toContainText('<i>Bo</i> points at');
      await ann.keyboard.press('KeyG');
      await expect(button(ann, 'Auto')).toHaveAttribute('aria-pressed', 'true');
      await ann.keyboard.press('Escape');
      await expectPaused(ann, true);
      await giveOrder(bo, byKeyboard);
      const battleIn = async (page: Page) => JSON.stringify((await roomOf(page)).expedition.battle);
      await expect.poll(async () => (await battleIn(ann)) === (await battleIn(bo))).toBe(true);
      await button(ann, 'Resume').click();
      await button(ann, 'Auto').click();
      await expect(button(ann, 'Auto')).toHaveAttribute('aria-pressed', 'false');
    });
    await test.step('a reload', async () => {
      const { you } = await roomOf(bo);
      await bo.reload();
      await reach(bo, 'combat');
      expect((await roomOf(bo)).you).toBe(you);
      expect((await roomOf(ann)).chat.slice(-2).map(({ news }) => news)).toEqual(['dropped', 'returned']);
      await button(ann, 'Auto').click();
      await giveOrder(bo, byKeyboard);
      await bo.keyboard.press('KeyG');
      await expect(bo.getByRole('log').filter({ hasText: 'Auto: On' })).toHaveCount(1);
    });
    await test.step('a sentence that outlasts its battle', async () => {
      await ann.keyboard.press('KeyC');
      await ann.keyboard.type('well fou');
      const { stage } = (await roomOf(ann)).expedition;
      const hasMovedOn = async () => (await roomOf(ann)).expedition?.stage !== stage;
      await expect.poll(hasMovedOn, { timeout: 200_000 }).toBe(true);
      await ann.locator('body[data-state=combat], body[data-state=results]').waitFor({ state: 'attached' });
      await ann.keyboard.type('ght');
      await ann.keyboard.press('Enter');
      await expect(ann.getByRole('log', { name: 'Chat' })).toContainText('Ann: well fought');
      await ann.keyboard.press('Escape');
    });
    await test.step('the results, and the room', async () => {
      await Promise.all([reach(ann, 'results', 400_000), reach(bo, 'results', 400_000)]);
      const results = await ann.getByRole('dialog').innerText();
      expect(results).toMatch(/Battles won: \d of 3[^]*Ann[^]*<i>Bo<\/i>/);
      expect(await bo.getByRole('dialog').innerText()).toBe(results);
      for (const page of [ann, bo]) await button(page, 'Back to the room').click();
      await reach(bo, 'room');
      await button(ann, 'Leave').click();
      await ann.getByRole('dialog', { name: 'Leave this room?' }).getByRole('button', { name: 'Leave' }).click();
      await expect(players(bo)).toHaveText([/<i>Bo<\/i>.*Owner/]);
      await expect(ann.getByRole('button', { name: "<i>Bo</i>'s room" })).toBeVisible();
    });
    expect(errors).toEqual([]);
  } finally {
    await second.close();
  }
});

test("a private room is joined by its link, and its players are told of the server's end", async ({
  page,
  context,
  expectErrors,
}) => {
  const { url, stop } = await host();
  try {
    const scripts: Promise<string>[] = [];
    page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
    const hasColyseus = async () => (await Promise.all(scripts)).some((it) => it.includes('consumeSeatReservation'));
    await page.goto(`${url}?screen=title`);
    await button(page, 'Online').waitFor();
    expect(await hasColyseus()).toBe(false);
    await button(page, 'Online').click();
    await button(page, 'Private room').click();
    await button(page, 'Copy link').click();
    expect(await hasColyseus()).toBe(true);
    const link = await page.getByText(/\?room=/).innerText();

    const friend = await context.newPage();
    await friend.goto(link);
    await expect(friend.getByText('No room is open yet.')).toBeVisible();
    await button(friend, 'Join').click();
    await expect(players(friend)).toHaveText([/Traveller/, /Traveller 2/]);
    await friend.close();
    await expect(players(page).last()).toHaveText(/Dropped/);

    expectErrors(/ERR_CONNECTION_REFUSED/);
    await stop();
    await expect(page.getByRole('alert').filter({ hasText: 'The server has been shut down.' })).toBeVisible();
    await expect(page.getByText('The server cannot be reached.')).toBeVisible();
  } finally {
    await stop();
  }
});

test('a site with no server says so, fetches no network code, and still has expeditions', async ({ page, serve }) => {
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.goto(`${await serve()}?screen=title&seed=3`);
  await button(page, 'Online').click();
  await expect(page.getByText('No server can be reached')).toBeVisible();
  await button(page, 'Play alone').click();
  await button(page, 'Start').click();
  await button(page, 'Done').click();
  await giveOrder(page, byKeyboard);
  await page.keyboard.press('Escape');
  await button(page, 'Leave the expedition').click();
  await button(page, 'Leave').click();
  await reach(page, 'lobby');
  await page.keyboard.press('Escape');
  await reach(page, 'title');
  expect(asked.filter((url) => /socket-link|health|matchmake/.test(url))).toEqual([]);
});

test.describe('on a phone, in the largest text', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("an expedition's screens fit either way up, and axe finds nothing in them", async ({ page, keep }) => {
    test.slow();
    await withSettings(page, { reducedMotion: true, textSize: 1.4, playerName: 'W'.repeat(14) });
    await page.goto(`${await keep(host())}?screen=lobby`);
    await page.getByText('No room is open yet.').waitFor();
    await auditOnPhone(page, 'the lobby');
    await button(page, 'Create room').tap();
    for (let count = 2; count <= 8; count++) {
      await button(page, 'Add companion').tap();
      await expect(players(page)).toHaveCount(count);
    }
    await page.getByRole('textbox', { name: 'Message' }).fill('w'.repeat(200));
    await button(page, 'Send').tap();
    await auditOnPhone(page, 'the room');
    await button(page, 'Start').tap();
    await button(page, 'Done').waitFor();
    await auditOnPhone(page, 'the draft');
    await button(page, 'Done').tap();
    await button(page, 'End turn').waitFor();
    await auditOnPhone(page, 'a turn');
    await button(page, 'Menu of tools').tap();
    await page.getByRole('dialog').getByRole('button', { name: 'Chat' }).tap();
    await expect(players(page)).toHaveCount(8);
    await auditOnPhone(page, 'the chat');
  });
});
