import { expect, test } from 'vitest';
import { z } from 'zod';
import { modifiers } from '../../../src/rules/content/definitions/parts.ts';
import { targetFilter } from '../../../src/rules/content/definitions/skills.ts';
import { packSchema } from '../../../src/rules/content/packs/read-packs.ts';
import { DATA_SCHEMAS } from '../../../src/rules/content/schemas.ts';
import { formsOf } from '../../../src/rules/content/walk-schema.ts';
import { EXTERNALS } from '../../../src/rules/dialogue/externals.ts';
import { comparison } from '../../../src/rules/filters/comparison.ts';
import { filterSchema } from '../../../src/rules/filters/filter.ts';
import { nodesOf, pageOf, readPage } from './pages.ts';

/** Parts of many schemas, which are explained once. */
const SHARED = { filter: filterSchema, targetFilter, comparison, modifiers: modifiers.unwrap() };
const SCHEMAS = { ...DATA_SCHEMAS, pack: packSchema, ...SHARED };

/** The page for all that lies within a schema or a field. The longest path counts. */
const HOMES = {
  game: 'content',
  'game.chapters': 'story',
  'game.ending': 'story',
  delve: 'delve',
  'game.clock': 'world',
  'game.rested': 'world',
  heroes: 'entities',
  'heroes.stats': 'stats',
  'heroes.growth': 'stats',
  foes: 'entities',
  'foes.stats': 'stats',
  encounters: 'encounters',
  statuses: 'skills',
  temperaments: 'ai',
  people: 'entities',
  'people.routine': 'world',
  entities: 'entities',
  skills: 'skills',
  targetFilter: 'skills',
  items: 'loot',
  'items.bonus': 'stats',
  'items.use': 'crafting',
  rarities: 'loot',
  affixes: 'loot',
  patterns: 'loot',
  loot: 'loot',
  recipes: 'crafting',
  shops: 'world',
  quests: 'quests',
  pack: 'packs',
  modifiers: 'stats',
  comparison: 'filters',
  filter: 'filters',
  'filter.stats': 'stats',
  'filter.time': 'world',
  'filter.weather': 'world',
};

/** The path of every field and fixed word in a schema. Shared parts are listed only under their own names. */
function wordsIn(schema, path: string[]): string[][] {
  const forms = formsOf(schema);
  if (Object.entries(SHARED).some(([name, part]) => forms.includes(part) && path.join() !== name)) return [];
  return forms.flatMap((form) => {
    if (form instanceof z.ZodArray) return wordsIn(form.element, path);
    if (form instanceof z.ZodRecord) return [...wordsIn(form.keyType, path), ...wordsIn(form.valueType, path)];
    if (form instanceof z.ZodEnum) return form.options.map((word) => [...path, String(word)]);
    if (form instanceof z.ZodLiteral) return [[...path, String(form.value)]];
    if (!(form instanceof z.ZodObject)) return [];
    return Object.entries(form.shape).flatMap(([key, field]) => [[...path, key], ...wordsIn(field, [...path, key])]);
  });
}

const homeOf = (path: string[]) =>
  path.map((_, length) => HOMES[path.slice(0, length).join('.')]).findLast((page) => page !== undefined);

const WORDS = Object.entries(SCHEMAS).flatMap(([name, schema]) => wordsIn(schema, [name]));

/** A word in an example, or as a plain word in a sentence, explains nothing. */
function missingFrom(page, words: string[]): string[] {
  const mentioned = new Set(nodesOf(page, 'inlineCode').map(({ value }) => value));
  return [...new Set(words)].filter((word) => !mentioned.has(word));
}

test('every field has a page', () => {
  expect(WORDS.filter((path) => homeOf(path) === undefined)).toEqual([]);
});

test.each([...new Set(Object.values(HOMES))])('%s.md mentions each of its fields and conditions', async (name) => {
  const words = WORDS.filter((path) => homeOf(path) === name).flatMap((path) => path.slice(-1));
  expect(words).not.toEqual([]);
  expect(missingFrom(await readPage(`docs/${name}.md`), words)).toEqual([]);
});

test('dialogue.md gives each ink function with its parameters', async () => {
  const calls = Object.entries(EXTERNALS).map(([name, parameters]) => `${name}(${parameters})`);
  expect(missingFrom(await readPage('docs/dialogue.md'), calls)).toEqual([]);
});

test('content.md lists each data file', async () => {
  const files = Object.keys(DATA_SCHEMAS).map((name) => `${name}.json`);
  expect(missingFrom(await readPage('docs/content.md'), files)).toEqual([]);
});

test('fields are found at any depth', () => {
  expect(WORDS.map((path) => path.join('.'))).toEqual(
    expect.arrayContaining([
      'quests.stages.branches.reward.flag',
      'skills.effects.kind.push',
      'comparison.atLeast',
      'filter.wears',
      'modifiers.against',
    ]),
  );
});

test('a field that is only in prose or an example is missing', async () => {
  const page = await pageOf('page.md', 'Its `name` and weight.\n\n```json\n{ "rolls": 1 }\n```');
  expect(missingFrom(page, ['name', 'weight', 'rolls'])).toEqual(['weight', 'rolls']);
});
