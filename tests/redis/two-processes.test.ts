import { expect, onTestFinished, test } from 'vitest';
import { watchLobby } from '../../src/services/network/socket-link.ts';
import { startServer } from '../e2e/support/command.ts';
import { sitDown, until } from '../support/scripted-player.ts';
import { ticketFor } from '../support/venue.ts';

if (!process.env.REDIS_URL) throw new Error('Start a Redis of your own for this, and name it in REDIS_URL.');

async function hosted() {
  const { url, stop } = await startServer(['host', '--no-open', '--port', '0']);
  onTestFinished(stop);
  let rooms = [];
  await watchLobby(url, { list: (listed) => (rooms = listed), ended: () => {} });
  return {
    url,
    stop,
    codeOf: (name: string) => rooms.find(({ owner }) => owner === name).code,
    listed: expect.poll(() => rooms.map(({ owner, people }) => `${owner} ${people}`).sort(), { timeout: 30_000 }),
    roomsHeld: async () => (await (await fetch(`${url}health`)).json()).rooms,
  };
}

test("two processes on one Redis list and join each other's rooms", async () => {
  const [one, two] = [await hosted(), await hosted()];
  const ann = await sitDown(one.url, { isPrivate: false }, ticketFor('Ann'));
  const bo = await sitDown(two.url, { isPrivate: false }, ticketFor('Bo'));
  const hermit = await sitDown(two.url, { isPrivate: true }, ticketFor('Hermit'));
  expect([await one.roomsHeld(), await two.roomsHeld()]).toEqual([1, 2]);
  for (const { listed } of [one, two]) await listed.toEqual(['Ann 1', 'Bo 1']);

  const cyTicket = ticketFor('Cy');
  const cy = await sitDown(two.url, { code: two.codeOf('Ann') }, cyTicket);
  const di = await sitDown(one.url, { code: one.codeOf('Bo') }, ticketFor('Di'));
  const friend = await sitDown(one.url, { code: hermit.code }, ticketFor('Friend'));
  for (const { listed } of [one, two]) await listed.toEqual(['Ann 2', 'Bo 2']);
  for (const [guest, owner] of [
    [cy, ann],
    [di, bo],
    [friend, hermit],
  ]) {
    await guest.ask({ type: 'say', text: 'Hello from next door' });
    await until(owner, () => owner.room.chat.at(-1).text);
    expect(owner.room).toEqual(guest.room);
  }

  cy.leave('dropped');
  const back = await sitDown(two.url, { code: ann.code }, cyTicket);
  expect(back.you).toBe(cy.you);

  await Promise.all([two.stop(), until(di, () => di.parting)]);
  expect(di.parting).toBe('shutting-down');
  await one.listed.toEqual(['Ann 2']);
  expect(await back.ask({ type: 'ready', isReady: true })).toBeUndefined();
});
