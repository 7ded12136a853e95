import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { watchLobby } from '../../../src/services/network/socket-link.ts';
import { lanternfall, startServer } from '../../e2e/support/command.ts';
import { sitDown, until } from '../../support/scripted-player.ts';
import { SMALL_GAME } from '../../support/small-game.ts';

const HOST = ['host', '--no-open', '--port', '0'];

test('it serves the game and its rooms on one port, and tells the players when it is stopped', async () => {
  const { url, stop } = await startServer(HOST, { env: { REDIS_URL: '' } });
  onTestFinished(stop);
  const page = await fetch(url);
  const html = await page.text();
  expect([html.includes('online-server'), html.includes('webmanifest')]).toEqual([true, false]);
  expect(page.headers.get('Content-Encoding')).toBe('gzip');
  expect((await fetch(url, { headers: { 'If-None-Match': page.headers.get('ETag') } })).status).toBe(304);
  expect((await fetch(`${url}package.json`)).status).toBe(404);

  const seat = await sitDown(url, { isPrivate: false });
  await seat.ask({ type: 'start' });
  const lobbyEnded = new Promise((ended) => void watchLobby(url, { list: () => {}, ended }));
  await expect
    .poll(async () => (await fetch(`${url}health`)).json(), { timeout: 30_000 })
    .toEqual({ status: 'ok', rooms: 1, players: 2 });
  await Promise.all([stop(), until(seat, () => seat.parting)]);
  expect([seat.parting, await lobbyEnded]).toEqual(['shutting-down', 'shutting-down']);
});

test.each([
  [['--max-rooms', 'many'], '--max-rooms must be a whole number'],
  [['--host', ''], '--host needs an address'],
  [['--public-address', 'two words'], '--public-address must be like'],
])('%j is wrong usage', async (flags, message) => {
  expect(await lanternfall([...HOST, ...flags])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('a Redis that does not answer is an error, which keeps its password to itself', async () => {
  const mute = createServer().listen(0, '127.0.0.1');
  await once(mute, 'listening');
  const address = `127.0.0.1:${mute.address().port}`;
  await once(mute.close(), 'close');
  const { status, stderr } = await lanternfall([...HOST, SMALL_GAME], {
    env: { REDIS_URL: `redis://:hunter2@${address}` },
  });
  expect([status, stderr.includes('hunter2')]).toEqual([1, false]);
  expect(stderr).toContain(`error: REDIS_URL names ${address}, where Redis cannot be reached`);
  expect(stderr).toContain('warning: Expeditions are fought in the Delve.');
});
