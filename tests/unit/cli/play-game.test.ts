import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { loadMap } from '../../../src/tiled/load-map.ts';
import { deskWith, slashed } from './desk.ts';
import { GAME, GAME_FILES, IMAGE, map, meadow, tileset } from './sample-files.ts';

/** `fetch` would tidy the path and set its own Host. */
async function statusOf(url, path, headers = {}) {
  const [response] = await once(get(url, { path, headers }), 'response');
  return response.resume().statusCode;
}

test('with no argument it serves the bundled game with the dev client', async () => {
  const site = await (await deskWith()).start('play', '--no-open', '--port', '0');
  expect([await site.text(''), await site.text('assets/main.js')]).toEqual(['<title>Bundled</title>', 'dev']);
});

test("the manifest lists the game's files, which are served as they are and never cached", async () => {
  const site = await (await deskWith({ ...GAME, 'game/public/art/é #1%.png': IMAGE })).play('game');
  expect(await site.manifest()).toEqual({ files: [...GAME_FILES, 'public/art/é #1%.png'].sort(), live: true });
  const response = await site.get(`game/public/art/${encodeURIComponent('é #1%.png')}?again`);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'image/png',
    'cache-control': 'no-store',
  });
  expect(await response.text()).toBe(IMAGE);
});

test("the page has the game's title, escaped, from a file with comments", async () => {
  const settings = '\uFEFF// Mine\n{ "title": "Cats $& </title>", }';
  const site = await (await deskWith({ ...GAME, 'game/public/data/game.json': settings })).play('game');
  expect(await site.text('?map=meadow')).toBe('<title>Cats $&#38; &#60;/title&#62;</title>');
});

test('nothing else in or near the folder is listed or served', async () => {
  const others = ['.env', 'notes.txt', 'maps/.env', 'maps/game.tiled-session', 'public/.git/config', '../diary.txt'];
  const desk = await deskWith({ ...GAME, ...Object.fromEntries(others.map((path) => [`game/${path}`, 'private'])) });
  const site = await desk.play('game');
  expect((await site.manifest()).files).toEqual(GAME_FILES);
  for (const path of [
    ...others,
    'maps/../notes.txt',
    'maps/%2e%2e%2fnotes.txt',
    'maps/..%5cnotes.txt',
    'maps',
    '%00',
  ]) {
    expect(await statusOf(site.url, `/game/${path}`), path).toBe(404);
  }
  expect(await statusOf(site.url, '/outside/up-1/diary.txt')).toBe(404);
  expect(await statusOf(site.url, '/game/%E0%')).toBe(400);
});

test('of a linked folder outside the game, only what a map refers to is served', async () => {
  const desk = await deskWith({ ...GAME, ...meadow('pack'), 'game/maps/meadow.tmx': map('pack/grass.tsx') });
  symlinkSync(desk.at('pack'), desk.at('game/maps/pack'), 'junction');
  symlinkSync(desk.at('pack'), desk.at('game/public/pack'), 'junction');
  symlinkSync(desk.at('game/maps'), desk.at('game/maps/loop'), 'junction');
  const { files } = await (await desk.play('game')).manifest();
  expect(files).toEqual([...GAME_FILES, 'maps/pack/grass.png', 'maps/pack/grass.tsx'].sort());
});

test("what a map refers to beside or above the game's folders reaches the page", async () => {
  const desk = await deskWith({
    ...GAME,
    'game/maps/meadow.tmx': map('../../pack/grass.tsx'),
    'pack/grass.tsx': tileset('../game/art/grass.png'),
    'game/art/grass.png': IMAGE,
  });
  const source = await (await desk.play('game')).source();
  const { files } = await loadMap(source, 'maps/meadow.tmx');
  expect(files).toHaveLength(3);
  for (const path of files) await source.read(path);
});

test('a foreign Host header is refused', async () => {
  const { url } = await (await deskWith()).play();
  for (const host of ['example.test', 'localhost.example.test']) expect(await statusOf(url, '/', { host })).toBe(403);
  for (const host of ['localhost:1', '127.0.0.1', '[::1]:1']) expect(await statusOf(url, '/', { host })).toBe(200);
});

test("a map in a game's maps/ plays that game, opened there", async () => {
  const site = await (await deskWith(GAME)).play('game/maps/meadow.tmx');
  expect(await site.manifest()).toEqual({ files: GAME_FILES, open: 'maps/meadow.tmx', live: true });
});

test('a broken map stops the start only when it is the one asked for', async () => {
  const desk = await deskWith({ ...GAME, 'game/maps/broken.tmx': map('gone.tsx') });
  expect((await (await desk.play('game')).manifest()).files).toContain('maps/broken.tmx');
  const { status, stderr } = await desk.run('play', 'game/maps/broken.tmx', '--no-open');
  expect(status).toBe(1);
  expect(slashed(stderr)).toMatch(/^error: game\/maps\/broken\.tmx.* game\/maps\/gone\.tsx is missing/);
});

test('a folder that is no game is refused with what it lacks', async () => {
  const { status, stderr } = await (await deskWith(meadow('half/maps'))).run('play', 'half');
  expect([status, stderr]).toEqual([1, "error: half: This is not a game's folder: it has no public/data/game.json.\n"]);
});

test('a taken port is passed over, unless it was asked for', async () => {
  const desk = await deskWith();
  const [first, second] = [await desk.start('play', '--no-open'), await desk.start('play', '--no-open')];
  expect(second.url).not.toBe(first.url);
  const { port } = new URL(first.url);
  const { status, stderr } = await desk.run('play', '--no-open', '--port', port);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`Port ${port} is already in use.`)]);
});
