import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../../e2e/support/command.ts';

const BROWSER = ['tools', 'game', 'modes', 'screens', 'stage', 'services', 'framework', 'rules', 'tiled'];
const NODE = ['cli', 'server', 'art'];
const SHARED = ['framework', 'rules', 'tiled'];
const PURE = ['rules', 'tiled'];

const importOf = (specifier) => `export { thing } from '${specifier}';`;
const use = (expression) => `export const value = ${expression};`;
const inEach = (parts, rule, ...codes) => parts.flatMap((part) => codes.map((code) => [`src/${part}`, code, rule]));
const partImports = (from, parts, rule) => inEach(from, rule, ...parts.map((part) => importOf(`../${part}/thing.ts`)));
const without = (parts, left) => parts.filter((part) => !left.includes(part));

const DIRECTION = 'import-direction';
const violations = [
  ...BROWSER.flatMap((part, index) => partImports([part], [...BROWSER.slice(0, index), ...NODE], DIRECTION)),
  ...partImports(['framework'], PURE, DIRECTION),
  ...partImports(NODE, without(BROWSER, SHARED), DIRECTION),
  ...inEach(BROWSER, DIRECTION, importOf('node:fs'), importOf('path'), importOf('../main.ts')),
  ...inEach(without([...BROWSER, ...NODE], ['stage']), DIRECTION, importOf('phaser')),
  ...inEach([...PURE, ...NODE], DIRECTION, importOf('lit-html'), importOf('lit-html/directives/map.js')),
  ...inEach(['rules'], DIRECTION, use(`import('../stage/thing.ts')`), `export type T = import('phaser').Scene;`),
  ['src/rules/combat/deep', `import type { T } from '../../../modes/thing.ts';\nexport type U = T[];`, DIRECTION],
  ['src/game', importOf('../../tests/thing.ts'), DIRECTION],
  ['src/unplaced', use('1'), DIRECTION],
  ['src', importOf('node:fs'), DIRECTION],
  ['src', importOf('./cli/thing.ts'), DIRECTION],

  ...inEach(['game', 'framework'], 'no-restricted-globals', use('process.env'), use('Buffer.alloc(1)')),
  ...inEach([...PURE, ...NODE], 'no-undef', use('document.body'), use('window.name')),
  ...inEach(PURE, 'no-undef', ...['process', 'performance', 'setTimeout', 'setInterval', 'crypto', 'fetch'].map(use)),
  ...inEach(PURE, 'no-restricted-globals', use('Date.now()'), use('new Intl.Collator()'), use('globalThis.Date')),
  ...inEach(
    PURE,
    'no-restricted-properties',
    ...['random', 'sin', 'cos', 'pow', 'hypot', 'atan2', 'exp', 'log', 'log2'].map((name) => use(`Math.${name}(2)`)),
    'export const { random } = Math;',
    use(`'a'.localeCompare('b')`),
    use('(1000).toLocaleString()'),
  ),
  ...inEach(PURE, 'no-exponent', use('2 ** 3'), use('(n: number) => (n **= 2)')),

  ...['src/screens', 'src/rules', 'tests/e2e'].flatMap((folder) => [
    [folder, use('(node: Element) => (node.innerHTML = "")'), 'no-restricted-properties'],
    [folder, importOf('lit-html/directives/unsafe-html.js'), 'no-restricted-imports'],
  ]),
  ['src/screens', use('html`<p .innerHTML=${text}></p>`'), 'no-markup-binding'],
  ['tests/e2e', 'await page.waitForTimeout(1);', 'no-restricted-properties'],
  ...['test.only', 'test.skip', 'describe.only', 'test.describe.skip', 'test.fixme'].map((call) => [
    'tests/unit',
    `${call}('name', () => {});`,
    'no-partial-run',
  ]),
];

const allowed = [
  ...without(BROWSER, ['framework']).flatMap((part) => partImports([part], BROWSER.slice(BROWSER.indexOf(part)))),
  ...partImports(NODE, SHARED),
  ...inEach(NODE, undefined, importOf('node:fs'), use('process.argv')),
  ...inEach(PURE, undefined, use('Math.floor(Math.sqrt(2))'), use('new TextDecoder()')),
  ['src', importOf('phaser')],
  ['src/stage', importOf('phaser')],
  ['src/stage', use('Math.sin(Date.now()) ** 2')],
  ['src/framework', importOf('lit-html')],
  ['src/rules/combat', importOf('../game/a-folder-of-the-rules.ts')],
  ['tests/unit', use('(intro) => intro.skip()')],
];

const plants = [...violations, ...allowed];
let diagnostics;

beforeAll(() => {
  const copy = realpathSync(mkdtempSync(join(tmpdir(), 'lanternfall-lint-')));
  for (const path of ['package.json', '.oxlintrc.json', 'scripts/lint']) {
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  }
  plants.forEach(([folder, code], index) => {
    mkdirSync(join(copy, folder), { recursive: true });
    writeFileSync(join(copy, folder, `plant-${index}.ts`), code);
  });
  const oxlint = join(ROOT, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format', 'json'], { cwd: copy, encoding: 'utf8' });
  diagnostics = JSON.parse(stdout).diagnostics;
  return () => rmSync(copy, { recursive: true });
}, 60_000);

function rulesBrokenBy(folder, code) {
  const index = plants.findIndex((plant) => plant[0] === folder && plant[1] === code);
  return diagnostics
    .filter(({ filename, severity }) => basename(filename) === `plant-${index}.ts` && severity === 'error')
    .map((diagnostic) => /\((.*)\)/.exec(diagnostic.code)?.[1]);
}

test.each(violations)('in %s, the linter catches %s', (folder, code, rule) => {
  expect(rulesBrokenBy(folder, code)).toContain(rule);
});

test.each(allowed)('in %s, the linter allows %s', (folder, code) => {
  expect(rulesBrokenBy(folder, code)).toEqual([]);
});
