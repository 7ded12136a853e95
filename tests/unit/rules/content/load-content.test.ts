import { expect, test } from 'vitest';
import { loadContent, readContent } from '../../../../src/rules/content/load-content.ts';
import { data, FIGHTER, SETTINGS, SKILL, SMALL_GAME } from '../check/small-game.ts';
import { gameWith, lines } from '../check/support.ts';

const problemsWith = async (files) => lines((await readContent(gameWith(files))).problems);
const GAME = 'public/data/game.json';
const INK = 'public/data/dialogue/story.ink';

test('a data file may have comments, trailing commas and a $schema', async () => {
  const text = `// Mine\n${JSON.stringify({ $schema: 'x.json', ...SETTINGS }).replace(/}$/, ',}')}`;
  expect((await loadContent(gameWith({ [GAME]: text }))).game).toMatchObject({ title: 'Meadow', intro: [] });
});

test.each([
  [
    { [GAME]: '{\n"id": "a"\n"title": "A" }' },
    'game.json (line 3): This is not valid JSON: comma expected. Look at or just before "title"',
  ],
  [data({ game: { ...SETTINGS, titel: 'A' } }), '"titel" means nothing here. Did you mean "title"?'],
  [data({ game: { ...SETTINGS, logo: 'gone.png' } }), 'There is no file public/gone.png.'],
  [data({ game: { ...SETTINGS, titleMap: 'medow' } }), 'Did you mean "meadow"?'],
  [data({ game: { ...SETTINGS, titleMap: '' } }), '"titleMap" is empty'],
  [data({ game: { ...SETTINGS, constructor: {} } }), '"constructor" means nothing here.'],
  [data({ skills: { poke: { ...SKILL, shape: 'lime' } } }), '"shape" cannot be "lime". Did you mean "line"?'],
  [data({ heroes: [FIGHTER] }), 'heroes.json (line 1): The file is wrong'],
  [data({ 'strings/en': { lodaing: 'Wait' } }), 'Did you mean "loading"?'],
  [{ [GAME]: SMALL_GAME[GAME].replace('{', '{ "id": "b",') }, '(line 2): "id" is given twice.'],
  [{ [INK]: '=== greeting ===\n~ give_item("spon")\n-> END' }, 'story.ink (line 2): There is no item "spon"'],
])('one fault gives one error: %#', async (files, text) => {
  expect(await problemsWith(files)).toEqual([expect.stringContaining(text)]);
  await expect(loadContent(gameWith(files))).rejects.toThrow(text);
});

test('a wrong definition hides no broken reference beside it, and still counts as defined', async () => {
  const heroes = { ann: { ...FIGHTER, light: 'bright', figure: 'anne' }, bob: { ...FIGHTER, skills: ['pike'] } };
  expect(await problemsWith(data({ heroes }))).toEqual(
    ['ann.light', 'ann.figure', 'bob.skills.0'].map((path) => expect.stringContaining(path)),
  );
});

test('ink that does not compile still says which knots there are', async () => {
  expect(await problemsWith({ [INK]: '=== greetings ===\n-> nowhere\n' })).toEqual([
    expect.stringContaining('story.ink (line 2)'),
    expect.stringContaining('Did you mean "greetings"?'),
  ]);
});

test.each(['\r\n', '\r', ' \t\n'])('ink reads the same with lines that end in %j', async (ending) => {
  const compiled = async (end) => {
    const { story } = await loadContent(
      gameWith({ [INK]: ['=== greeting ===', '* [Go.]', 'Gone.', '-> END'].join(end) }),
    );
    return story.open().ToJson();
  };
  expect(await compiled(ending)).toBe(await compiled('\n'));
});
