import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { lanternfall, ROOT } from '../../e2e/support/command.ts';
import { SMALL_GAME } from '../../support/small-game.ts';
import { scratchFolder, slashed } from '../cli/desk.ts';

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => slashed(join(folder, path)))
    .filter((path) => statSync(path).isFile());

const textOf = (paths: string[]) => paths.map((path) => readFileSync(path, 'latin1')).join('\n');

/** Those of the tools' modules that the layers keep out of their folder. */
const ELSEWHERE = [
  'src/stage/scenes/sketch-scene.ts',
  'src/stage/scenes/preview-scene.ts',
  'src/stage/time-frames.ts',
  'src/modes/explore/autopilot-controller.ts',
  'src/rules/autopilot/errands.ts',
];
const TOOLS = [...filesIn('src/tools'), ...ELSEWHERE];

async function toolsBundledIn(mode: string) {
  const { output } = await build({ root: ROOT, mode, logLevel: 'silent', build: { write: false, minify: false } });
  const bundled = output.flatMap(({ modules = {} }) =>
    Object.keys(modules).filter((id) => modules[id].renderedLength > 0),
  );
  return TOOLS.filter((path) => bundled.some((id) => slashed(id).replace(/\?.*/, '').endsWith(path)));
}

/** Every sentence and class name in the tools' sources that the rest of the engine does not have too. */
function marksOfTools() {
  const others = textOf(filesIn('src').filter((path) => !TOOLS.includes(path) && !path.startsWith('src/art/')));
  const sources = textOf(filesIn('src/tools')).replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');
  const marks = sources.match(/(?<=['`])[A-Za-z]+( [A-Za-z,]+){3,}|\btools-[a-z]+/g);
  return [...new Set(marks)].filter((mark) => !others.includes(mark));
}

async function siteOf(preset: string) {
  const out = join(scratchFolder(), 'site');
  expect(await lanternfall(['build', SMALL_GAME, '--out', out, '--preset', preset])).toMatchObject({ status: 0 });
  return { out, text: textOf(filesIn(out)) };
}

test('no module of the tools is in any chunk of a release, and every one is in the test build', async () => {
  expect(await toolsBundledIn('test')).toEqual(TOOLS);
  expect(await toolsBundledIn('release')).toEqual([]);
});

test("none of the tools' words or styles is in any file of a release, and all are in a dev site", async () => {
  const marks = marksOfTools();
  expect(marks).toEqual(expect.arrayContaining(['tools-dock', 'The heroes cannot fall', 'nobody shares a cell']));
  const [dev, release] = [await siteOf('dev'), await siteOf('release')];
  expect(marks.filter((mark) => !dev.text.includes(mark))).toEqual([]);
  expect(marks.filter((mark) => release.text.includes(mark))).toEqual([]);

  // What is kept for offline play is among the files that were searched.
  const kept = JSON.parse(/\[.*\]/.exec(readFileSync(join(release.out, 'service-worker.js'), 'utf8'))[0]);
  expect(kept.filter(({ url }) => !existsSync(join(release.out, decodeURIComponent(url))))).toEqual([]);
  expect(kept.length).toBeGreaterThan(10);
});
