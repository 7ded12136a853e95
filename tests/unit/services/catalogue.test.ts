import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { INTERFACE_TEXT } from '../../../src/rules/content/interface-text.ts';
import { Catalogue } from '../../../src/services/catalogue.ts';

test("a game's own wording wins, and the engine's fills the rest", () => {
  const { say } = new Catalogue(() => ({ gold: '{amount} acorns' }));
  expect([say('gold', { amount: 3 }), say('back')]).toEqual(['3 acorns', 'Back']);
});

test('a value is put in as it is, whatever it holds', () => {
  const { say } = new Catalogue(() => undefined);
  expect(say('event.line', { name: '{what}$&', what: 'falls' })).toBe('{what}$& falls');
});

test('every string is used, since each key is a promise to authors', () => {
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.ts'));
  const code = sources.map((path) => readFileSync(`src/${path}`, 'utf8')).join('\n');
  const families = [...code.matchAll(/(?:say\(|wordsOf\(content,)\s*`([\w.-]+)\$\{/g)].map(([, prefix]) => prefix);
  const isUsed = (key) => code.includes(`'${key}'`) || families.some((prefix) => key.startsWith(prefix));
  expect(Object.keys(INTERFACE_TEXT).filter((key) => !isUsed(key))).toEqual([]);
});
