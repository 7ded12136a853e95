import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { deskWith, slashed } from './desk.ts';
import { map, tileset } from './sample-files.ts';

const LARGE = { 'a.tmx': map('grass.tsx', { cells: Array(200_000).fill(1) }), 'grass.tsx': tileset() };

test('each painted cell is a JSON line, and no image is needed', async () => {
  const cells = [2, 0, 0xa0000001];
  const desk = await deskWith({
    'a.tmx': map('grass.tsx', { cells }).replace('Ground', '&quot;G'),
    'grass.tsx': tileset(),
  });
  expect(await desk.run('tiles', 'a.tmx')).toEqual({
    status: 0,
    stderr: '',
    stdout:
      '{"layer":"\\"G","x":0,"y":0,"tileset":"grass","id":1,"flip":""}\n' +
      '{"layer":"\\"G","x":2,"y":0,"tileset":"grass","id":0,"flip":"hd"}\n',
  });
});

test('a path in the wrong letter case works, with a warning on stderr', async () => {
  const desk = await deskWith({ 'a.tmx': map('SETS/Grass.tsx'), 'sets/grass.tsx': tileset() });
  const { status, stdout, stderr } = await desk.run('tiles', 'a.tmx');
  expect([status, JSON.parse(stdout).tileset]).toEqual([0, 'grass']);
  expect(stderr).toMatch(/^warning: a\.tmx.*letter case/);
});

test.each([
  ['maps/gone.tmx', 'missing'],
  ['maps/cut.tmx', 'truncated'],
  ['maps', 'folder'],
])('%s is refused in one line, by its path from here', async (path, cause) => {
  const desk = await deskWith({ 'maps/cut.tmx': map().slice(0, 120) });
  const { status, stdout, stderr } = await desk.run('tiles', desk.at(path));
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(slashed(stderr)).toMatch(new RegExp(`^error: ${path}.*${cause}.*\n$`));
});

test('far more than a pipe holds arrives whole', async () => {
  const { stdout } = await (await deskWith(LARGE)).run('tiles', 'a.tmx');
  expect(stdout.trimEnd().split('\n')).toHaveLength(200_000);
});

test('a reader that leaves early ends it quietly', async () => {
  const { bin, cwd } = await deskWith(LARGE);
  const child = spawn(process.execPath, [bin, 'tiles', 'a.tmx'], { cwd });
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});
