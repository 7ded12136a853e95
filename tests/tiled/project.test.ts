import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { newGame, scratchFolder, writeFiles } from '../unit/cli/desk.ts';
import { apartIn } from './real-tiled.ts';

/** An extension that runs one of the project's commands on a map, once Tiled has opened it. */
const EXTENSION = `tiled.activeAssetChanged.connect((asset) => asset && tiled.executeCommand('Check this map'));`;

/** Loaded into the command by Node, since Tiled shows what a command prints only in its own window. */
const witness = (report: string) => `
  const said = [];
  console.log = console.error = (line) => said.push(line);
  process.on('exit', () => require('node:fs').writeFileSync(${JSON.stringify(report)}, said.join('\\n')));`;

test("Tiled opens a new game's project, and its command checks the open map", async () => {
  const [game, home] = [await newGame('my game'), scratchFolder()];
  const report = join(home, 'report.txt');
  writeFiles(home, {
    'mapeditor.org/tiled.conf': '[Install]\nCheckForUpdates=false\nDisplayNews=false\n',
    'tiled/extensions/check.js': EXTENSION,
    'witness.cjs': witness(report),
  });
  // A map named on the command line would open before the project does.
  const session = { project: 'my-game.tiled-project', activeFile: 'arch.tmx', openFiles: ['arch.tmx'] };
  writeFiles(game, { 'maps/my-game.tiled-session': JSON.stringify(session) });
  const env = { ...apartIn(home), NODE_OPTIONS: `--require ${JSON.stringify(join(home, 'witness.cjs'))}` };
  const editor = spawn('tiled', ['--new-instance', join(game, 'maps', session.project)], { env, stdio: 'ignore' });
  const closed = once(editor, 'close');
  onTestFinished(async () => {
    editor.kill();
    await closed;
  });
  await expect
    .poll(() => existsSync(report) && readFileSync(report, 'utf8'), { timeout: 60_000 })
    .toContain(`${join('maps', 'arch.tmx')}: no problems.`);
});
