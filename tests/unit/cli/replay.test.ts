import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { loadGame } from '../../../src/cli/load-game.ts';
import { newGame as newState } from '../../../src/rules/new-game.ts';
import { writeRecording } from '../../../src/rules/recording/recording-file.ts';
import { lanternfall, ROOT } from '../../e2e/support/command.ts';
import { RecordedPlay } from '../rules/recording/support.ts';
import { newGame, scratchFolder, slashed } from './desk.ts';

async function recordingOf(folder: string) {
  const game = await loadGame(folder);
  const play = new RecordedPlay({ ...game, state: newState(game.content, { seed: 1 }) });
  for (let count = 0; count < 1500; count++) play.do(play.autopilotsCommand());
  return play.recorder.run();
}

/** A new game, a recording of it, and a way to replay any bytes on it. */
async function desk() {
  const game = await newGame();
  const cwd = dirname(game);
  const recording = await recordingOf(game);
  const replay = async (bytes: Uint8Array | string = writeRecording(recording), args = ['game']) => {
    writeFileSync(join(cwd, 'run.lfrec'), bytes);
    return lanternfall(['replay', 'run.lfrec', ...args], { cwd });
  };
  const edit = (path: string, change: (text: string) => string) =>
    writeFileSync(join(game, path), change(readFileSync(join(game, path), 'utf8')));
  return { game, cwd, recording, replay, edit };
}

/** One line, and so no stack trace. */
const refusal = (cause: string) => ({
  status: 1,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^error: run\\.lfrec: .*${cause}.*\\n$`)),
});

test('with no game named, a recording is played on the bundled one', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'run.lfrec'), writeRecording(await recordingOf(ROOT)));
  expect(await lanternfall(['replay', 'run.lfrec'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^run\.lfrec: ends in the recorded state .* \d+ commands and \d+ ticks\.\n$/),
  });
});

test('line endings and the layout of JSON make no other content, but a number does', async () => {
  const { game, replay, edit } = await desk();
  for (const path of readdirSync(game, { recursive: true, encoding: 'utf8' })) {
    if (/^public.data.*\.json$/.test(path)) edit(path, (text) => JSON.stringify(JSON.parse(text), undefined, '\t'));
    if (/\.(json|ink|tmx|tsx|tx)$/.test(path)) edit(path, (text) => text.replaceAll('\n', '\r\n'));
  }
  expect(await replay()).toMatchObject({ status: 0 });
  edit('public/data/game.json', (text) => JSON.stringify({ ...JSON.parse(text), gold: 12_345 }));
  expect(await replay()).toEqual(refusal('other content.*public/data/game.json'));
});

test('each fault is one line that names the file and the cause', async () => {
  const { recording, replay } = await desk();
  const file = writeRecording(recording);
  const changed = (change: object) => replay(writeRecording({ ...recording, ...change }));
  expect(await replay('Dear diary')).toEqual(refusal('not a Lanternfall recording'));
  expect(await replay(file.subarray(0, -9))).toEqual(refusal('cut short'));
  expect(await replay(file.with(40, ~file[40]))).toEqual(refusal('damaged'));
  expect(await replay(file, [])).toEqual(refusal('another game'));
  expect(await changed({ commands: [3] })).toEqual(refusal('at step 1 the rules refuse "tick"'));
  expect(await changed({ commands: [] })).toEqual(refusal('ends in another state'));
  expect(await changed({ start: { ...recording.start, bag: null } })).toEqual(refusal('damaged'));
});

test('a crash report throws again at the same step, or says that it no longer does', async () => {
  const { game, replay } = await desk();
  const { content, worlds } = await loadGame(game);
  const edition = { content, worlds: await worlds.loadAll() };
  const { state } = new RecordedPlay({ ...edition, state: newState(content, { seed: 1 }) }).arrived();
  // This stands in for a bug: walking never reads the checkpoint, and a refresh does.
  const play = new RecordedPlay({ ...edition, state: { ...state, checkpoint: null } }).wait(5);
  expect(() => play.do({ type: 'refresh' })).toThrow(TypeError);
  const report = play.recorder.report('what followed', { version: '0.1.0', details: '' });
  expect(await replay(writeRecording(report))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /from Lanternfall 0\.1\.0: TypeError.*\n.*at step 6 the rules throw.*TypeError.*\n +at /,
    ),
  });
  const cured = { ...report, start: state };
  expect(await replay(writeRecording(cured))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no longer throw at step 6'),
  });
});

test('a file that is missing, a folder or huge is named', async () => {
  const cwd = scratchFolder();
  const replay = (file: string) => lanternfall(['replay', file], { cwd });
  expect(await replay('run.lfrec')).toEqual(refusal('no such file'));
  expect(await replay('.')).toMatchObject({ status: 1, stderr: expect.stringContaining('a folder') });
  writeFileSync(join(cwd, 'run.lfrec'), 'LNTRNREC');
  truncateSync(join(cwd, 'run.lfrec'), 20_000_000);
  expect(await replay('run.lfrec')).toEqual(refusal('larger than the limit'));
});

test("a game's own faults are laid to its files", async () => {
  const { replay, edit } = await desk();
  expect(await replay(undefined, ['nowhere'])).toMatchObject({ status: 1, stderr: expect.stringContaining('nowhere') });
  edit('public/data/game.json', () => '{');
  const { status, stderr } = await replay();
  expect([status, slashed(stderr)]).toEqual([1, expect.stringMatching(/^error: game\/public\/data\/game\.json/)]);
});
