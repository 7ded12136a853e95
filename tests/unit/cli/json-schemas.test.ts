import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { DiskSource } from '../../../src/cli/disk-source.ts';
import { editorFiles } from '../../../src/cli/editors/json-schemas.ts';
import { ROOT } from '../../e2e/support/command.ts';
import { newGame } from './desk.ts';

const jsonAt = (...path: string[]) => parse(readFileSync(join(...path), 'utf8'), [], { allowTrailingComma: true });
const FILES = JSON.parse(JSON.stringify(Object.fromEntries(editorFiles())));

test('the committed schemas and settings are current (if not: npm run classes)', () => {
  const schemas = readdirSync(join(ROOT, 'schemas'), { recursive: true }).filter((path) => path.endsWith('.json'));
  expect(schemas).toHaveLength(Object.keys(FILES).length - 1);
  for (const [path, json] of Object.entries(FILES)) expect(jsonAt(ROOT, path), path).toEqual(json);
});

test.each([
  ['the bundled game', () => ROOT],
  ['a new game', newGame],
])('in %s each data file has a schema that accepts it, and refuses a stray field', async (_, make) => {
  const game = await make();
  const paths = (await new DiskSource(game).list('public')).filter((path) => /\/(data\/.*|pack)\.json$/.test(path));
  const settings = jsonAt(game, '.vscode/settings.json')['json.schemas'];
  expect(paths).toContain('public/data/game.json');
  for (const path of paths) {
    const { url } = settings.find(
      ({ fileMatch }) => fileMatch[0] === `/${path.replace(/(?<=(packs|strings)\/)[\w-]+/g, '*')}`,
    );
    const [written, schema] = [jsonAt(game, path), z.fromJSONSchema(jsonAt(game, url))];
    expect(schema.safeParse(written).error, path).toBeUndefined();
    expect(schema.safeParse({ ...written, stray: 1 }).success, path).toBe(false);
    if (written.$schema) expect(join(game, dirname(path), written.$schema)).toBe(join(game, url));
  }
});

const deep = (filter) => ({ it: { any: [{ not: { holds: { all: [filter] } } }] } });

test.each([
  ['conditions', deep({ tag: 'axe' }), true],
  ['conditions', deep({ tga: 'axe' }), false],
  ['foes', { wolf: { stats: { speed: 3 } } }, false],
  ['packs/foes', { wolf: { stats: { speed: 3 }, role: null }, wisp: null }, true],
  ['packs/foes', { wolf: { stats: { sped: 3 } } }, false],
  ['packs/conditions', { it: { not: { holds: { tag: null }, beaten: { count: 2 } } } }, true],
  ['packs/conditions', deep({ tag: null }), false],
  ['packs/quests', { go: { stages: [{ goal: 'A list is replaced whole' }] } }, false],
  ['packs/game', { packs: [] }, false],
])('%s, given %j: %s', (name, written, isAccepted) => {
  expect(z.fromJSONSchema(FILES[`schemas/${name}.json`]).safeParse(written).success).toBe(isAccepted);
});
