import { describe, expect, test } from 'vitest';
import { DiskSource } from '../../../src/cli/disk-source.ts';
import { starterFiles } from '../../../src/cli/starter/starter-files.ts';
import { drawn, SMALL_GAME } from '../rules/check/small-game.ts';
import { faultsInExamples } from './examples.ts';
import { pageOf, PAGES, readPage } from './pages.ts';

const disk = new DiskSource('.');
const paths = [...(await disk.list('maps')), ...(await disk.list('public'))];
const bundled = new Map(await Promise.all(paths.map(async (path) => [path, await disk.read(path)] as const)));

test.each(PAGES)('the examples of %s check clean in the bundled game', async (path) => {
  expect(await faultsInExamples(await readPage(path), bundled)).toEqual([]);
});

test("the tutorial's examples check clean in a new game", async () => {
  expect(await faultsInExamples(await readPage('docs/tutorial.md'), await starterFiles('.', 'my-game'))).toEqual([]);
});

describe('a planted fault is found', () => {
  const small = new Map(Object.entries({ ...SMALL_GAME, 'maps/meadow.tmj': drawn(['@.']) }));
  const block = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n`;
  const loot = (text) => block('json public/data/loot.json', text);
  const faultsIn = async (text) => faultsInExamples(await pageOf('page.md', text), small);

  test('and none in sound examples, which may refer to one another', async () => {
    const pack = block('jsonc public/packs/rich/data/loot.json', '{ "purse": { "rolls": 2 } }');
    expect(
      await faultsIn(loot('"bag": { "always": [{ "table": "purse" }] },') + loot('{ "purse": {} }') + pack),
    ).toEqual([]);
  });

  test.each([
    ['no language', block('', '{}'), 'page.md:1: The block names no language'],
    ['no file', block('json', '{}'), 'page.md:1: The block names no .json file'],
    ['no file, within a list', '- One\n\n  ```ink\n  Hello\n  ```', 'page.md:3: The block names no .ink file'],
    ['a file that is not read', block('json public/treasure.json', '{}'), 'No game reads public/treasure.json'],
    ['broken JSON', loot('{ "purse": }'), 'page.md:1'],
    ['a repeated id', loot('{ "purse": {}, "purse": {} }'), 'given twice'],
    ['an example under another', loot('{ "purse": { "rolls": -1 } }') + loot('{ "purse": {} }'), 'hides an earlier'],
    ['an unknown field', loot('{ "purse": { "roles": 2 } }'), 'roles'],
    ['an unknown id', loot('{ "purse": { "always": [{ "item": "unicorn" }] } }'), 'unicorn'],
    ['a flag that nothing sets', loot('{ "purse": { "when": { "flag": "never" } } }'), 'Nothing sets'],
    ['broken ink', block('ink public/data/dialogue/new.ink', '=== new ===\n-> nowhere'), 'nowhere'],
    ['an unknown id in ink', block('ink public/data/dialogue/new.ink', '=== new ===\n~ trade("moon")\n-> END'), 'moon'],
    ['a fault in a pack', block('json public/packs/rich/data/loot.json', '{ "purse": { "roles": 2 } }'), 'roles'],
  ])('%s', async (_, text, fault) => {
    expect(await faultsIn(text)).toEqual([expect.stringContaining(fault)]);
  });
});
