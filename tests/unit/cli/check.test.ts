import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lanternfall, ROOT } from '../../e2e/support/command.ts';
import { endsIf, filesOf, named } from '../rules/proof/support.ts';
import { deskWith, slashed } from './desk.ts';
import { GAME, IMAGE, map, meadow, tileset } from './sample-files.ts';

const withObject = (attributes: string) =>
  map('grass.tsx', { inside: `<objectgroup name="Things"><object id="7" x="8" y="8" ${attributes}/></objectgroup>` });

async function check(files, path: string) {
  const { status, stdout, stderr } = await (await deskWith(files)).run('check', path);
  return { status, stdout: slashed(stdout), problems: slashed(stderr).split('\n').filter(Boolean) };
}

test('the bundled game has no problems, and is proved', { timeout: 120_000 }, async () => {
  const { status, stdout } = await lanternfall(['check'], { cwd: ROOT });
  expect({ status, stdout }).toEqual({
    status: 0,
    stdout: expect.stringMatching(
      /^\.: no problems\.\nProved: the ending and \d+ quests can always be reached, if battles are won\.\n$/,
    ),
  });
});

const inGame = (game) => Object.fromEntries(Object.entries(filesOf(game)).map(([path, it]) => [`game/${path}`, it]));

test('a dead end is an error, with numbered steps that each name their file and place', async () => {
  const meadow = [
    ['K.@..D'],
    { K: named('Chest', 'box', { item: 'key' }), D: named('Door', 'chute', { map: 'cellar' }) },
  ];
  const files = inGame({ maps: { meadow, cellar: [['@..P']] }, ink: endsIf('holds("key")') });
  const door = 'game/maps/meadow.tmj (layer "Things", object 3 "chute" at 88,8)';
  expect(await check(files, 'game')).toEqual({
    status: 1,
    stdout: 'game: 1 error.\nThe ending can be reached, but can also be lost.\n',
    problems: [
      expect.stringContaining(
        `error: ${door}: This door leads one way only, and then the ending can never be reached.`,
      ),
      `  1. Take the Door "chute" to cellar: ${door}`,
    ],
  });
  expect(await check(files, 'game/maps/meadow.tmj')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Whether a game can be completed is not asked of one map.'),
  });
});

test('a game that is not proven says so, and is no error', async () => {
  const files = inGame({ maps: { meadow: [['@..P']] }, ink: endsIf('TURNS() > 2') });
  expect(await check(files, 'game')).toEqual({
    status: 0,
    stdout: 'game: 1 warning.\nNot proven: the ink counts turns.\n',
    problems: ['warning: game/public/data/game.json: The game is not proven: the ink counts turns.'],
  });
});

test('problems go to stderr with paths from the current folder, and their count to stdout', async () => {
  expect(await check({ ...GAME, 'game/maps/attic.tmx': withObject('type="Chset"') }, 'game')).toEqual({
    status: 1,
    stdout: 'game: 1 error and 1 warning.\nNot proven: the errors must be mended first.\n',
    problems: [
      'error: game/maps/attic.tmx (layer "Things", object 7 at 8,8): There is no class "Chset". Did you mean "Chest"?',
      expect.stringMatching(/^warning: game\/maps\/attic.tmx: /),
    ],
  });
});

test("a game's map is judged by that game, and the rest is only counted", async () => {
  const files = { ...GAME, 'game/maps/attic.tmx': withObject('type="Chest"') };
  expect(await check(files, 'game/maps/attic.tmx')).toMatchObject({
    status: 1,
    problems: [expect.stringContaining('no object "chest"'), expect.stringMatching(/^warning/)],
  });
  expect(await check(files, 'game/maps/meadow.tmx')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('The rest of the game has 1 error and 1 warning.'),
    problems: [],
  });
});

test("a fault in a map's tileset is that map's", async () => {
  expect(await check({ ...GAME, 'game/maps/grass.tsx': '<tileset' }, 'game/maps/meadow.tmx')).toMatchObject({
    status: 1,
    problems: [expect.stringMatching(/^error: game\/maps\/grass.tsx/)],
  });
});

test('a file that a site would not carry is an error', async () => {
  const files = { ...GAME, 'game/maps/grass.tsx': tileset('.grass.png'), 'game/maps/.grass.png': IMAGE };
  expect(await check(files, 'game')).toMatchObject({ status: 1, problems: [expect.stringContaining('is hidden')] });
});

test('a lone map passes with unknown classes, but not without its image', async () => {
  const desk = await deskWith({ ...meadow('pack'), 'pack/meadow.tmx': withObject('type="Coin"') });
  expect(await desk.run('check', 'pack/meadow.tmx')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning/),
  });
  rmSync(desk.at('pack/grass.png'));
  expect(await desk.run('check', 'pack/meadow.tmx')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('The image pack/grass.png is missing.'),
  });
});

test.each([
  ['nowhere', 'no such file or folder'],
  ['pack', "not a game's folder"],
  ['pack/grass.tsx', 'tileset'],
  ['game/maps/grass.tsx', 'tileset'],
])('%s is refused with the cause', async (path, cause) => {
  expect(await check({ ...GAME, ...meadow('pack') }, path)).toMatchObject({
    status: 1,
    problems: [expect.stringMatching(`^error: ${path}.*${cause}`)],
  });
});
