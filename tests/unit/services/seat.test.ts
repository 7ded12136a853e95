import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { copy } from '../../../src/rules/copy.ts';
import { decode } from '../../../src/rules/expedition/protocol.ts';
import { dialLocally } from '../../../src/services/network/local-link.ts';
import { Seat } from '../../../src/services/network/seat.ts';
import { ServerClock } from '../../../src/services/network/server-clock.ts';
import { playThrough, until } from '../../support/scripted-player.ts';
import { ticketFor, venue } from '../../support/venue.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** `hears` may lose what the authority sends. */
async function alone(hears = (_dispatch) => true, renew = () => {}) {
  const dial = dialLocally(venue, ticketFor('Ann'), 1);
  return Seat.take(venue, async (listener) => ({
    ...(await dial({ ...listener, hear: (bytes) => hears(decode(bytes)) && listener.hear(bytes) })),
    renew,
  }));
}

test('an expedition is played offline, through the seat that online play uses', async () => {
  const seat = await alone();
  for (const type of ['add-companion', 'start'] as const) expect(await seat.ask({ type })).toBeUndefined();
  const playing = playThrough(seat);
  while (!seat.room.report) await vi.advanceTimersByTimeAsync(1000);
  expect(await playing).toBeGreaterThan(2);
  expect(seat.room.report.members.map(({ name }) => name)).toEqual(['Ann', 'Bram']);
});

test.each([
  ['a gap in its list of players', (room) => room.players.pop()],
  ['a wound that nobody dealt', (room) => (room.expedition.battle.units[0].health -= 1)],
  ['a battle that its rules cannot play', (room) => (room.expedition.battle.units = undefined)],
])('a copy with %s is sent the right one', async (_, spoil) => {
  const seat = await alone();
  for (const type of ['add-companion', 'start', 'pass'] as const) await seat.ask({ type });
  const sound = copy(seat.room);
  spoil(seat.room);
  await seat.ask({ type: 'say', text: 'Hello' });
  await until(seat, () => seat.isInStep);
  expect(seat.room).toEqual({ ...sound, chat: [...sound.chat, { name: 'Ann', text: 'Hello' }] });
});

test('a copy that has missed an event is sent the right one', async () => {
  const seat = await alone(({ event }) => event?.command?.text !== 'One');
  for (const text of ['One', 'Two']) await seat.ask({ type: 'say', text });
  await until(seat, () => seat.isInStep);
  expect(seat.room.chat.flatMap(({ text }) => text ?? [])).toEqual(['One', 'Two']);
});

test('what arrives while scenes load is held back, and then taken in order', async () => {
  const seat = await alone();
  const held: (() => void)[] = [];
  seat.whenReady = (deliver) => void held.push(deliver);
  const answers = [seat.ask({ type: 'add-companion' }), seat.ask({ type: 'start' })];
  await vi.advanceTimersByTimeAsync(1);
  expect(seat.room.players).toHaveLength(1);
  for (const deliver of held) deliver();
  expect([await Promise.all(answers), seat.room.expedition.members.length]).toEqual([[undefined, undefined], 2]);
});

test('a link that has gone quiet is renewed, and one that answers is not', async () => {
  let isQuiet = false;
  const renew = vi.fn();
  await alone(() => !isQuiet, renew);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(renew).not.toHaveBeenCalled();
  isQuiet = true;
  await vi.advanceTimersByTimeAsync(16_000);
  expect(renew).toHaveBeenCalledOnce();
});

test("the clock follows the server's by the quickest round trip, however wrong this one is", () => {
  let local = 5;
  const clock = new ServerClock(() => local);
  const AHEAD = 9_000_000;
  for (const [out, back] of [
    [900, 100],
    [40, 40],
    [100, 700],
  ]) {
    const answer = clock.ask();
    const given = local + out + AHEAD;
    local += out + back;
    answer(given);
  }
  expect(clock.now()).toBe(local + AHEAD);
});
