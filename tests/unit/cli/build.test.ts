import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { deskWith, slashed } from './desk.ts';
import { GAME, GAME_FILES, IMAGE, map, meadow } from './sample-files.ts';

const textOf = (desk, path) => readFileSync(desk.at(path), 'utf8');
const build = (desk, out = 'site') => desk.run('build', 'game', '--out', out);

test("a site is the release client, the game's files and their manifest", async () => {
  const desk = await deskWith({ ...GAME, 'game/maps/.env': '', 'game/maps/a.tiled-session': '', 'game/notes.txt': '' });
  expect(await build(desk)).toMatchObject({ status: 0, stderr: '' });
  expect(textOf(desk, 'site/index.html')).toBe('<title>Meadow</title>');
  expect(textOf(desk, 'site/assets/main.js')).toBe('release');
  expect(textOf(desk, 'site/lanternfall-licence.txt')).toContain('MIT');
  expect(JSON.parse(textOf(desk, 'site/game-files.json'))).toMatchObject({ files: GAME_FILES });
  const written = readdirSync(desk.at('site/game'), { recursive: true }).map(slashed).sort();
  expect(written.filter((path) => path.includes('.'))).toEqual(GAME_FILES);
});

test("a release is an app with the game's name and icon, whose worker lists every other file", async () => {
  const desk = await deskWith({ ...GAME, 'game/public/a b#.txt': 'odd' });
  const iconSize = () => JSON.parse(textOf(desk, 'site/app.webmanifest')).icons[0].sizes;
  await build(desk);
  expect([JSON.parse(textOf(desk, 'site/app.webmanifest')).name, iconSize()]).toEqual(['Meadow', '512x512']);
  const listed = JSON.parse(/\[.*\]/.exec(textOf(desk, 'site/service-worker.js'))[0]);
  const written = JSON.parse(textOf(desk, 'site/.lanternfall-build.json')).filter((it) => it !== 'service-worker.js');
  expect(listed.map(({ url }) => decodeURIComponent(url)).sort()).toEqual(written.sort());
  expect(listed.map(({ url }) => url)).toContain('game/public/a%20b%23.txt');

  desk.write({ 'game/public/art/ui/app-icon.png': readFileSync('public/art/ui/favicon.png') });
  await build(desk);
  expect(iconSize()).toBe('32x32');
  await desk.run('build', 'game', '--out', 'site', '--preset', 'dev');
  expect(existsSync(desk.at('site/service-worker.js'))).toBe(false);
});

test('files above the game are carried inside the site', async () => {
  const desk = await deskWith({ ...GAME, ...meadow('pack'), 'game/maps/meadow.tmx': map('../../pack/grass.tsx') });
  await build(desk);
  expect(textOf(desk, 'site/outside/up-1/pack/grass.png')).toBe(IMAGE);
});

test('a rebuild replaces its own output and keeps what the user added', async () => {
  const desk = await deskWith({ ...GAME, 'game/public/old/a.png': IMAGE });
  await build(desk);
  desk.write({ 'site/CNAME': 'mine' });
  rmSync(desk.at('game/public/old'), { recursive: true });
  expect((await build(desk)).status).toBe(0);
  expect([existsSync(desk.at('site/game/public/old')), textOf(desk, 'site/CNAME')]).toEqual([false, 'mine']);
});

test("a rebuild never writes over a user's file", async () => {
  const desk = await deskWith(GAME);
  await build(desk);
  desk.write({ 'site/game/public/a.png': 'mine', 'game/public/a.png': IMAGE });
  expect(await build(desk)).toMatchObject({ status: 1, stderr: expect.stringContaining('a.png is in the way') });
  expect([textOf(desk, 'site/game/public/a.png'), existsSync(desk.at('site/index.html'))]).toEqual(['mine', true]);
});

test('a rebuild removes nothing through a link, or outside its folder', async () => {
  const desk = await deskWith({ ...GAME, 'diary.txt': 'mine' });
  await build(desk);
  rmSync(desk.at('site/game'), { recursive: true });
  symlinkSync(desk.at('game'), desk.at('site/game'), 'junction');
  expect((await build(desk)).status).toBe(1);
  desk.write({ 'other/.lanternfall-build.json': '["../diary.txt"]' });
  await build(desk, 'other');
  expect([textOf(desk, 'game/maps/grass.png'), textOf(desk, 'diary.txt')]).toEqual([IMAGE, 'mine']);
});

test.each([
  ['papers', 'did not write'],
  ['papers/index.html', 'is a file'],
  ['game', 'holds the game'],
  ['.', 'holds the game'],
  ['game/public/site', "among the game's own files"],
])('--out %s is refused, and nothing changes', async (out, cause) => {
  const desk = await deskWith({ ...GAME, 'papers/index.html': 'mine' });
  const before = readdirSync(desk.cwd, { recursive: true });
  expect(await build(desk, out)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  expect(readdirSync(desk.cwd, { recursive: true })).toEqual(before);
});

test('a game that lacks an image is not built', async () => {
  const desk = await deskWith(GAME);
  rmSync(desk.at('game/maps/grass.png'));
  const { status, stderr } = await build(desk);
  expect(slashed(stderr)).toMatch(/^error: game\/maps\/grass.tsx .*maps\/grass.png is missing.*\n$/);
  expect([status, existsSync(desk.at('site'))]).toEqual([1, false]);
});

test('a game with an error that only check finds is not built, and one with a warning is', async () => {
  const desk = await deskWith({ ...GAME, 'game/public/data/quests.json': '{ "a": 1 }' });
  expect(await build(desk)).toMatchObject({ status: 1, stderr: expect.stringContaining('quests.json (line 1, a)') });
  expect(existsSync(desk.at('site'))).toBe(false);
  desk.write({ 'game/public/data/quests.json': '{}', 'game/maps/attic.tmx': map() });
  expect(await build(desk)).toMatchObject({ status: 0, stderr: expect.stringMatching(/^warning: .*attic.tmx/) });
});
