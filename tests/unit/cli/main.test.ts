import { expect, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { deskWith } from './desk.ts';

test('--version prints the version alone', async () => {
  expect(await (await deskWith()).run('--version')).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
});

test('--help lists the commands, and after a command describes that one', async () => {
  const desk = await deskWith();
  expect((await desk.run('--help')).stdout).toMatch(/lanternfall play[^]*lanternfall tiles/);
  expect(await desk.run('tiles', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage.*tiles/),
  });
});

test.each([
  ['', 'Name a command'],
  ['dance', "no command 'dance'"],
  ['tiles', 'Name a map'],
  ['tiles a.tmx b.tmx', "'b.tmx'"],
  ['play --loud', "'--loud'"],
  ['play --port', '--port'],
  ['play --port 70000', "not '70000'"],
  ['play --port eighty', "not 'eighty'"],
  ['play --preset constructor', "no preset 'constructor'"],
  ['build', '--out'],
  ['check a b', "'b'"],
  ['check --fix', "'--fix'"],
  ['new', 'Name a folder'],
  ['replay', 'Name a recording'],
  ['replay a b c', "'c'"],
])('"lanternfall %s" is wrong usage', async (line, cause) => {
  const { status, stdout, stderr } = await (await deskWith()).run(...line.split(' ').filter(Boolean));
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr.split('\n')[0]).toContain(cause);
  expect(stderr).toContain('Usage: lanternfall');
});
