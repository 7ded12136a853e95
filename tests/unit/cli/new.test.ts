import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { namesFor } from '../../../src/cli/starter/names.ts';
import { BIN, lanternfall } from '../../e2e/support/command.ts';
import { newGame, scratchFolder, writeFiles } from './desk.ts';
import { playThrough } from './play-through.ts';

const jsonAt = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

test('a new game is named for its folder, and has no problems', async () => {
  const game = await newGame("far/the $& miller's_café");
  const settings = jsonAt(game, 'public/data/game.json');
  expect(settings).toMatchObject({ id: 'the-miller-s-cafe', title: "The $& Miller's Café" });
  expect(readFileSync(join(game, 'README.md'), 'utf8')).toContain(`# ${settings.title}\n`);
  expect([settings.logo, existsSync(join(game, 'public/art/ui'))]).toEqual([undefined, false]);
  expect(await lanternfall(['check', '.'], { cwd: game })).toMatchObject({
    status: 0,
    stdout: '.: no problems.\nProved: the ending and 1 quest can always be reached, if battles are won.\n',
  });
});

test('it can be finished at every difficulty, with its chest opened and its foe beaten', async () => {
  const game = await newGame();
  for (const difficulty of ['story', 'normal', 'hard']) {
    const { activity, flags, bag, beaten } = await playThrough(game, difficulty);
    expect([activity.kind, flags, beaten]).toEqual(['finished', ['asked', 'lamp-lit', 'thanked'], { wolf: 2 }]);
    expect(bag.map(({ kind }) => kind)).toContain('charm');
  }
});

test("its Tiled project's commands lead to this copy of Lanternfall", async () => {
  const game = await newGame();
  const { commands } = jsonAt(game, 'maps/game.tiled-project');
  expect(commands.map((command) => join(game, command.arguments.split('"')[1]))).toEqual([BIN, BIN]);
});

test('an empty folder will do, but a file or a folder with anything in it is left alone', async () => {
  const cwd = scratchFolder();
  writeFiles(cwd, { 'full/.keep': '' });
  for (const [path, cause] of [
    ['full', 'is not empty'],
    ['full/.keep', 'is a file'],
    ['full/.keep/below', 'not a directory'],
  ]) {
    expect(await lanternfall(['new', path], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
    });
  }
  expect(readdirSync(join(cwd, 'full'))).toEqual(['.keep']);
  mkdirSync(join(cwd, 'empty'));
  expect((await lanternfall(['new', '.'], { cwd: join(cwd, 'empty') })).status).toBe(0);
});

test('folders named in any script give sound ids that differ', () => {
  const ids = ['灯', '森', 'маяк', '!!!', '-2 fast-'].map((name) => namesFor(name).id);
  expect(ids.filter((id) => /^[a-z0-9][a-z0-9-]*$/.test(id))).toEqual([...new Set(ids)]);
});
