import { execFileSync } from 'node:child_process';
import { readFileSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { deskWith, writeFiles } from './desk.ts';
import { GAME } from './sample-files.ts';

afterEach(() => void vi.unstubAllEnvs());

/** Commits all that is in a folder, or some paths of it, and gives the short hash. */
function commit(folder: string, path = '.') {
  const settings = ['user.name=Maker', 'user.email=maker@example.com', 'commit.gpgsign=false'].flatMap((it) => [
    '-c',
    it,
  ]);
  const git = (...args: string[]) => execFileSync('git', ['-C', folder, ...settings, ...args], { stdio: 'pipe' });
  git('init');
  git('add', path);
  git('commit', '--message', 'Work');
  return String(git('rev-parse', 'HEAD')).slice(0, 7);
}

const stampIn = (page: string) =>
  Object.fromEntries([...page.matchAll(/name="build-(\w+)" content="(.*?)"/g)].map(([, name, value]) => [name, value]));

async function workshop() {
  const desk = await deskWith({ ...GAME, 'notes.txt': '' });
  const kit = dirname(dirname(desk.bin));
  for (const preset of ['release', 'test']) writeFiles(kit, { [`dist/client/${preset}/index.html`]: '<head></head>' });
  const build = async (out = 'site') => {
    expect(await desk.run('build', 'game', '--out', out)).toMatchObject({ status: 0, stderr: '' });
    const [page, worker, manifest] = ['index.html', 'service-worker.js', 'game-files.json'].map((name) =>
      readFileSync(desk.at(`${out}/${name}`), 'utf8'),
    );
    return { page, worker, version: JSON.parse(manifest).version, ...stampIn(page) };
  };
  return { desk, kit, build };
}

test("the commit is the game's, or else the kit's, or else left out", async () => {
  const { desk, kit, build } = await workshop();
  expect(await build()).not.toHaveProperty('commit');
  commit(desk.cwd, 'notes.txt');
  expect(await build(), 'a repository that the game is no part of').not.toHaveProperty('commit');
  const ofKit = commit(kit, 'package.json');
  expect((await build()).commit).toBe(ofKit);
  const ofGame = commit(desk.cwd, 'game');
  expect((await build()).commit).toBe(ofGame);
  expect(stampIn(await (await desk.play('game')).text('')).commit).toBe(ofGame);

  vi.stubEnv('PATH', join(kit, 'no-git-here'));
  expect(await build()).not.toHaveProperty('commit');
});

test("two builds of one game are the same, and the time is that of what is newest, which alters no site's version", async () => {
  const { desk, build } = await workshop();
  const first = await build('one');
  expect(await build('two')).toEqual(first);

  const later = new Date('2099-03-01T09:30:00Z');
  utimesSync(desk.at('game/maps/meadow.tmx'), later, later);
  expect(await build()).toMatchObject({ time: later.toISOString(), version: first.version });
  vi.stubEnv('SOURCE_DATE_EPOCH', '86400');
  expect((await build()).time).toBe('1970-01-02T00:00:00.000Z');
});
