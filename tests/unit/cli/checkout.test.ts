import { spawnSync } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { systemChromium } from '../../../scripts/lib/chromium.js';
import lockFile from '../../../package-lock.json' with { type: 'json' };
import { lanternfall, ROOT } from '../../e2e/support/command.ts';
import { scratchFolder, writeFiles } from './desk.ts';
import { GAME } from './sample-files.ts';

const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json', 'vite.config.ts', 'LICENSE'];
const SOURCES = ['bin', 'scripts', 'src', 'public/art/ui'];

/** A checkout with nothing built, whose client is one line. */
function checkout() {
  const cwd = scratchFolder();
  for (const path of [...SETTINGS, ...SOURCES]) cpSync(join(ROOT, path), join(cwd, path), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  const page = '<title></title><script type="module" src="/src/main.ts"></script>';
  writeFiles(cwd, { ...GAME, 'index.html': page, 'src/main.ts': 'console.log(__BUILD__.preset);' });
  return { cwd, run: (...args) => lanternfall(args, { cwd, bin: join(cwd, 'bin/lanternfall.js') }) };
}

test('commands that start together build once, and keep stdout clean', async () => {
  const { run } = checkout();
  const results = await Promise.all([1, 2, 3].map(() => run('tiles', 'game/maps/meadow.tmx')));
  expect(results.map(({ stdout }) => JSON.parse(stdout).layer)).toEqual(['Ground', 'Ground', 'Ground']);
  expect(results.map(({ stderr }) => stderr).join('')).toBe('Building the command…\n');
});

test('only what is stale is built again, so a broken client does not stop tiles', async () => {
  const { cwd, run } = checkout();
  const build = () => run('build', 'game', '--out', 'site');
  expect((await build()).stderr).toBe('Building the command…\nBuilding the release client…\n');
  expect((await build()).stderr).toBe('');
  writeFiles(cwd, { 'src/main.ts': 'const = ;' });
  expect(await build()).toMatchObject({ status: 1, stderr: expect.stringContaining('main.ts') });
  expect(await run('tiles', 'game/maps/meadow.tmx')).toMatchObject({ status: 0, stderr: '' });
  writeFiles(cwd, { 'src/main.ts': 'console.log(1);' });
  expect(await build()).toMatchObject({ status: 0, stderr: 'Building the release client…\n' });
});

test('the lock of a build that was killed holds nobody up', async () => {
  const { cwd, run } = checkout();
  writeFiles(cwd, { 'dist/.work/cli.lock': String(spawnSync(process.execPath, ['--version']).pid) });
  expect((await run('--version')).status).toBe(0);
});

test('the lock file records no download address', () => {
  expect(Object.values(lockFile.packages).filter((entry) => 'resolved' in entry)).toEqual([]);
});

test('Chromium is found by CHROMIUM_PATH, then PATH, and is otherwise left to Playwright', () => {
  const folder = scratchFolder();
  writeFiles(folder, { 'bin/chromium': '' });
  const PATH = [folder, join(folder, 'bin')].join(delimiter);
  expect(systemChromium({ PATH, CHROMIUM_PATH: 'chosen' })).toBe('chosen');
  expect(systemChromium({ PATH })).toBe(join(folder, 'bin/chromium'));
  expect(systemChromium({ PATH: folder })).toBeUndefined();
});
