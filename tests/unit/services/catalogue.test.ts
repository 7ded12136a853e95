import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { INTERFACE_TEXT } from '../../../src/rules/content/interface-text.ts';
import { Catalogue } from '../../../src/services/catalogue.ts';

const inLanguage = (wishes: string[], languages, language = 'en') => {
  const wording = { game: { language }, languages };
  return new Catalogue(
    () => wording,
    () => wishes,
  );
};

test("a game's own wording wins, and the engine's fills the rest", () => {
  const { say } = inLanguage([], { en: { gold: '{amount} acorns' } });
  expect([say('gold', { amount: 3 }), say('back')]).toEqual(['3 acorns', 'Back']);
});

test('a value is put in as it is, whatever it holds', () => {
  const { say } = new Catalogue(() => undefined);
  expect(say('event.line', { name: '{what}$&', what: 'falls' })).toBe('{what}$& falls');
});

test("a number chooses its form by the language's own rules", () => {
  const gold = { by: 'amount', one: '{amount} moneta', few: '{amount} monety', other: '{amount} monet' };
  const { say } = inLanguage(['pl'], { pl: { gold } });
  expect([1, 2, 5, 12, 22].map((amount) => say('gold', { amount }))).toEqual([
    '1 moneta',
    '2 monety',
    '5 monet',
    '12 monet',
    '22 monety',
  ]);
});

test('words that a language lacks come with the plural rules of the one that has them', () => {
  const gold = { by: 'amount', one: 'a coin', other: '{amount} coins' };
  expect(inLanguage(['fr'], { fr: {}, en: { gold } }).say('gold', { amount: 0 })).toBe('0 coins');
});

test("the first wish that is offered wins, by a wider tag too, and else the game's own language", () => {
  const languages = { pt: { back: 'Voltar', next: 'Seguinte' }, 'pt-BR': { next: 'Próximo' }, de: { skip: 'Weiter' } };
  const tagFor = (...wishes: string[]) => inLanguage(wishes, languages, 'de').tag;
  expect([tagFor('fi', 'pt-PT', 'de'), tagFor('pt-BR'), tagFor('en-US', 'nonsense!')]).toEqual(['pt', 'pt-BR', 'de']);
  const { say } = inLanguage(['pt-BR'], languages, 'de');
  expect([say('next'), say('back'), say('skip'), say('retry')]).toEqual(['Próximo', 'Voltar', 'Weiter', 'Try again']);
});

test("the game's words are translated in gaps too, and so are the engine's that a battle carries", () => {
  const catalogue = inLanguage(['es'], { es: { 'status.wet': 'Mojado', text: { Wolf: 'Lobo' } } });
  expect(catalogue.say('event.line', { name: 'Wolf B', what: 'Wet' })).toBe('Lobo B Mojado');
  catalogue.typed = ['Wolf'];
  expect(catalogue.translate('Wolf')).toBe('Wolf');
});

test('a language is named in itself', () => {
  const catalogue = inLanguage([], { de: {}, tlh: { language: 'tlhIngan Hol' } });
  expect(catalogue.offered.map((tag) => catalogue.nameOf(tag))).toEqual(['English', 'Deutsch', 'tlhIngan Hol']);
});

test('every string is used, since each key is a promise to authors', () => {
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.ts'));
  const code = sources.map((path) => readFileSync(`src/${path}`, 'utf8')).join('\n');
  const families = [...code.matchAll(/(?:say\(|wordsOf\(|Fault\(|key =)\s*`([\w.-]+)\$\{/g)].map(
    ([, prefix]) => prefix,
  );
  const isUsed = (key) => code.includes(`'${key}'`) || families.some((prefix) => key.startsWith(prefix));
  expect(Object.keys(INTERFACE_TEXT).filter((key) => !isUsed(key))).toEqual([]);
});
