import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DiskSource } from '../../../../src/cli/disk-source.ts';
import { loadGame } from '../../../../src/cli/load-game.ts';
import { pseudo } from '../../../../src/cli/strings/pseudo.ts';
import { INTERFACE_TEXT } from '../../../../src/rules/content/interface-text.ts';
import { phrasesOfGame } from '../../../../src/rules/content/languages/game-phrases.ts';
import { phrasesInInk } from '../../../../src/rules/content/languages/ink-phrases.ts';
import { PhraseBook } from '../../../../src/rules/content/languages/phrase-book.ts';
import { readContent } from '../../../../src/rules/content/load-content.ts';
import { beginConversation, continueConversation } from '../../../../src/rules/dialogue/conversation.ts';
import { newGame } from '../../../../src/rules/new-game.ts';
import { data, pack, switchedOn } from '../check/small-game.ts';
import { gameWith, lines } from '../check/support.ts';
import { forAll } from '../support/for-all.ts';
import { Play } from '../support/play.ts';

describe('a phrase book', () => {
  const book = new PhraseBook(
    Object.entries({
      Axe: 'Hacha',
      Wolf: 'Lobo',
      Undone: '',
      'Keen {1}': '{1} de buen filo',
      '{1} of Embers': '{1} de ascuas',
      '{1} gave {2} away.': 'Regaló {2} {1}.',
      '{1}': 'loop {1}',
    }),
  );

  test.each([
    ['Keen Axe', 'Hacha de buen filo'],
    ['Keen Axe of Embers', 'Hacha de buen filo de ascuas'],
    ['Wolf C', 'Lobo C'],
    ['{2}$& gave Axe away.', 'Regaló Hacha {2}$&.'],
    ['Plan B', 'Plan B'],
    ['Undone', 'Undone'],
    ['constructor', 'constructor'],
  ])('turns "%s" into "%s"', (text, words) => expect(book.translate(text)).toBe(words));
});

test.each([
  ['maud: Hello, {leader()}. # wave', ['Hello, {1}.']],
  ['Note: this is narration. -> END', ['Note: this is narration.']],
  ['* (ask) {not flag("a")} Well[?], then.', ['Well?', 'Well, then.']],
  ['maud: {&One.|Two, {x}.}', ['One.', 'Two, {1}.']],
  ['{x > 1:Big|Small} dog', ['{1} dog', 'Big', 'Small']],
  [
    '{\n- x == 1: maud: First.\n- maud: Second.\n- else:\n  Third.\n}\n- Gathered: all.',
    ['First.', 'Second.', 'Third.', 'Gathered: all.'],
  ],
  ['=== knot ===\nVAR a = "b"\n~ set_flag("c")\n// No.\n{flag("d"): -> knot}\n-> END', []],
  ['+ [Yes]\n- ~ end_game()', ['Yes']],
])('the phrases of %j', (ink, phrases) => expect(phrasesInInk(ink, (id) => id === 'maud')).toEqual(phrases));

describe("a language's file", () => {
  const read = (files: object) => readContent(gameWith(files));
  const faultsIn = async (strings: object, name = 'de') =>
    lines((await read(data({ [`strings/${name}`]: strings }))).problems).join('\n');

  test('comes from a pack, over what the game has of that language', async () => {
    const { content } = await read({
      ...switchedOn('german'),
      ...data({ 'strings/de': { back: 'Zurück', text: { Ann: 'Anna' } } }),
      ...pack('german', { 'data/strings/de.json': { next: 'Weiter', text: { Poke: 'Piks' } } }),
    });
    expect(content.languages).toEqual({ de: { back: 'Zurück', next: 'Weiter', text: { Ann: 'Anna', Poke: 'Piks' } } });
  });

  test.each([
    [{ gold: '{amout} Gold' }, /de\.json.*gold.*no gap \{amout\}\. It has \{amount\}/],
    [{ gold: { by: 'count', other: 'Gold' } }, /gold\.by.*no gap \{count\}/],
    [{ gold: { by: 'amount', one: 'Gold' } }, /"other" is missing/],
    [{ back: { by: 'x', other: 'Zurück' } }, /"back" is wrong/],
    [{ text: { Hello: 'Hallo {1}' } }, /no gap \{1\}\. It has none/],
  ])('is refused for %j', async (strings, fault) => expect(await faultsIn(strings)).toMatch(fault));

  test('that is not named for a language is warned of', async () => {
    expect(await faultsIn({}, 'German')).toMatch(/German\.json.*does not read this file.*de\.json/);
  });
});

describe('the bundled game', async () => {
  const { content, worlds } = await loadGame('.');
  const { ink } = await readContent(new DiskSource('.'));
  const phrases = phrasesOfGame(
    content,
    [...content.maps.keys()].map((id) => worlds.get(id)),
    ink.values(),
  );

  test('is all in Spanish, with nothing left over', () => {
    const { text, ...wordings } = content.languages.es;
    expect(Object.keys(wordings).sort()).toEqual(Object.keys(INTERFACE_TEXT).sort());
    expect(Object.keys(text).sort()).toEqual(phrases.toSorted());
  });

  test('says nothing that is not among its phrases, whatever has happened', async () => {
    const book = new PhraseBook(phrases.map((it) => [it, pseudo(it)]));
    const flags = [...new Set([...[...ink.values()].join().matchAll(/flag\("([\w-]+)"/g)].map(([, flag]) => flag))];
    const heard = new Set<string>();
    const talk = ([knot, set, choices]) => {
      const { game, state } = new Play({ content, worlds, state: newGame(content, { seed: 1 }) }).arrived();
      const context = { ...game, tell: () => {} };
      state.flags = set;
      beginConversation(context, knot);
      for (const choice of choices) {
        if (state.activity.kind !== 'talking') break;
        const { text, choices: offered } = state.activity.line;
        for (const words of [text, ...offered]) heard.add(words);
        state.directions = [];
        continueConversation(context, state.activity, offered.length > 0 ? choice % offered.length : undefined);
      }
    };
    const choices = fc.array(fc.nat(9), { minLength: 15, maxLength: 15 });
    await forAll(300, fc.tuple(fc.constantFrom(...content.story.knots), fc.subarray(flags), choices), talk);
    expect(heard.size).toBeGreaterThan(50);
    expect([...heard].filter((words) => /[a-z]/i.test(book.translate(words)))).toEqual([]);
  });
});

test('a pseudo-translation keeps its gaps, has no plain letter, and is longer', () => {
  expect(pseudo('Sold {item} for {amount}.')).toBe('«Šółð {item} řóóř {amount}.»');
});
