import { get } from 'node:http';
import { Client } from 'colyseus.js';
import { afterAll, afterEach, expect, test } from 'vitest';
import { startHosting } from '../../../src/cli/serve/hosting.ts';
import { decode, WIRE } from '../../../src/rules/expedition/protocol.ts';
import { SERVER_LIMITS } from '../../../src/server/limits.ts';
import { watchLobby } from '../../../src/services/network/socket-link.ts';
import { sitDown, until } from '../../support/scripted-player.ts';
import { ticketFor, venue } from '../../support/venue.ts';

const MOST_ROOMS = SERVER_LIMITS.roomsByAddress + 2;
const hosting = await startHosting({ venue, port: 0, mostRooms: MOST_ROOMS, site: (_, response) => response.end() });
const { url } = hosting;
const SOON = { timeout: 30_000 };
const cleanups: (() => unknown)[] = [];

const health = async () => (await fetch(`${url}health`)).json();
const whyNot = (asking: Promise<unknown>) =>
  asking.then(
    () => 'let in',
    ({ message }) => message,
  );
const from = (address: string) => new Client(url, { headers: { 'X-Forwarded-For': `203.0.113.9, ${address}` } });

async function sit(destination, name = 'Ann') {
  const seat = await sitDown(url, destination, ticketFor(name));
  cleanups.push(() => seat.leave('left'));
  return seat;
}

/** Colyseus's own client, with none of ours about it. */
async function bare(joining) {
  const room = await joining;
  const refusals: string[] = [];
  room.onMessage(WIRE.channel, (bytes) => refusals.push(...[decode(bytes).refusal ?? []].flat()));
  cleanups.push(() => room.connection.isOpen && room.leave());
  return { room, refusals, closing: new Promise((resolve) => room.onLeave(resolve)) };
}

afterEach(async () => {
  await Promise.all(cleanups.splice(0).map(async (cleanup) => cleanup()));
  await expect.poll(health, SOON).toEqual({ status: 'ok', rooms: 0, players: 0 });
});
afterAll(() => hosting.close());

test('the lobby lists public rooms as they open, fill, change hands, set out and close', async () => {
  let rooms;
  cleanups.push(await watchLobby(url, { list: (listed) => (rooms = listed), ended: () => {} }));
  const listed = expect.poll(() => rooms?.map(({ owner, people, isUnderWay }) => [owner, people, isUnderWay]), SOON);
  await listed.toEqual([]);
  const hidden = await sit({ isPrivate: true }, 'Hermit');
  await sit({ code: hidden.code }, 'Friend');
  const ann = await sit({ isPrivate: false });
  await listed.toEqual([['Ann', 1, false]]);
  const bo = await sit({ code: rooms[0].code }, 'Bo');
  await listed.toEqual([['Ann', 2, false]]);
  ann.leave('left');
  await until(bo, () => bo.room.players.length === 1);
  await bo.ask({ type: 'start' });
  await listed.toEqual([['Bo', 1, true]]);
  bo.leave('left');
  await listed.toEqual([]);
});

test('whoever cannot come in is told why', async () => {
  const { code } = await sit({ isPrivate: false });
  for (const name of 'BCDEFGH') await sit({ code }, name);
  const reasons = await Promise.all([
    whyNot(sit({ code }, 'Ninth')),
    whyNot(sit({ code: 'nowhere' })),
    whyNot(sit({ isPrivate: false }, 'x'.repeat(15))),
    whyNot(sitDown(url, { code }, { ...ticketFor('Bo'), edition: 'modded' })),
    whyNot(sitDown(url, { isPrivate: false }, { ...ticketFor('Bo'), edition: 'modded' })),
    whyNot(new Client(url).create(WIRE.room, { name: 7 })),
    whyNot(new Client(url).create(WIRE.lobby, ticketFor('Bo'))),
    whyNot(new Client(url).create(WIRE.room, { ...ticketFor('Bo'), padding: 'x'.repeat(SERVER_LIMITS.requestBytes) })),
  ]);
  expect(reasons.join(' ')).toBe(
    'room-full no-such-room long-name other-edition other-edition malformed malformed malformed',
  );
});

test('one address cannot take all the rooms, and nobody can open more than the server has', async () => {
  const create = (address: string) => whyNot(bare(from(address).create(WIRE.room, ticketFor('Ann'))));
  const many = await Promise.all(Array.from({ length: SERVER_LIMITS.roomsByAddress + 1 }, () => create('192.0.2.1')));
  expect(many.filter((it) => it !== 'let in')).toEqual(['too-many-rooms']);
  const others = [await create('192.0.2.2'), await create('192.0.2.3'), await create('192.0.2.4')];
  expect(others).toEqual(['let in', 'let in', 'too-many-rooms']);
});

test('an address that asks too often is refused, and another is not', async () => {
  const ask = (address: string) => whyNot(from(address).joinById('nowhere', ticketFor('Ann')));
  const answers = await Promise.all(
    Array.from({ length: SERVER_LIMITS.requestsByAddress.burst * 2 }, () => ask('192.0.2.5')),
  );
  expect(new Set(answers)).toEqual(new Set(['no-such-room', 'too-fast']));
  expect(await ask('192.0.2.6')).toBe('no-such-room');
});

test('frames of any kind and size harm only their sender', async () => {
  const ann = await sit({ isPrivate: false });
  const { room, refusals, closing } = await bare(new Client(url).joinById(ann.code, ticketFor('Bo')));
  room.send('start', { anything: true });
  for (const frame of [[], [10], [13, 0xdb, 255, 255, 255, 255], [17], [17, 0, 255], [99]])
    room.connection.send(Uint8Array.from(frame));
  room.sendBytes(WIRE.channel, new Uint8Array(3000));
  await expect.poll(() => refusals, SOON).toEqual([...Array(7).fill('malformed'), 'too-large']);
  room.connection.send(new Uint8Array(SERVER_LIMITS.frameBytes + 1));
  expect(await closing).toBe(1009);
  await until(ann, () => ann.room.players[1]?.awaySince);
  expect(await ann.ask({ type: 'dismiss', player: ann.room.players[1].id })).toBeUndefined();
});

test("another site's page can neither make a room nor reach the server by a name of its own", async () => {
  const body = JSON.stringify(ticketFor('Ann'));
  const plain = await fetch(`${url}matchmake/create/${WIRE.room}`, { method: 'POST', body });
  expect([await plain.json(), plain.headers.get('Access-Control-Allow-Origin')]).toEqual([
    { code: WIRE.parting, error: 'malformed' },
    null,
  ]);
  const status = await new Promise((resolve) =>
    get(`${url}health`, { headers: { Host: 'elsewhere.example' } }, (response) =>
      resolve(response.resume().statusCode),
    ),
  );
  expect(status).toBe(403);
});
