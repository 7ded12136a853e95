import { expect, test } from 'vitest';
import { oneOf } from '../../../src/tools/console/command.ts';
import { History } from '../../../src/tools/console/history.ts';
import { Prompt } from '../../../src/tools/console/prompt.ts';
import { Shell } from '../../../src/tools/console/shell.ts';
import { ContentError } from '../../../src/tiled/problem.ts';

const PLACES = ['north gate', 'north well', 'mill', 'old-mill', 'marsh'];

const go = {
  name: 'go',
  summary: 'Goes',
  forms: { PLACE: 'Goes there' },
  mostWords: 1,
  choices: (before) => (before.length === 0 ? PLACES : []),
  run: ([word]) => `At ${oneOf('place', word, PLACES)}.`,
};
const failing = (name: string, error: Error) => ({ ...go, name, run: () => Promise.reject(error) });
const shell = new Shell([
  go,
  failing('read', ContentError.of({ file: 'a.tmx', message: 'Bad.' })),
  failing('gong', new Error('bug')),
]);

const memory =
  (kept = new Map()) =>
  () => ({ getItem: (key) => kept.get(key) ?? null, setItem: (key, text) => kept.set(key, text) });

test.each([
  ['  GO   Mill ', ['At mill.']],
  ['go "north gate"', ['At north gate.']],
  ['', []],
  ['ho mill', ['There is no command "ho". Did you mean "go"?']],
  ['go mrash', ['There is no place "mrash". Did you mean "marsh"?']],
  ['go well', ['There is no place "well". Did you mean "north well"?']],
  ['go north', ['There is no place "north". Choose from: north gate, north well.']],
  ['go', ['Which place?', 'go PLACE']],
  ['go mill now', ['"now" is a word too many.', 'go PLACE']],
  ['help', ['go', 'read', 'gong', 'help']],
  ['help go', ['go PLACE']],
  ['read', [expect.stringMatching(/a\.tmx.*Bad\./)]],
  ['constructor', [expect.stringContaining('There is no command "constructor".')]],
])('"%s" is answered', async (line, answer) => {
  expect((await shell.run(line)).map(({ term, text }) => term ?? text)).toEqual(answer);
});

test('a bug in a command is not passed off as a mistake', () => expect(shell.run('gong')).rejects.toThrow('bug'));

test.each([
  ['re', [1], ['read ']],
  ['help r', [1], ['help read ']],
  ['go ma', [1], ['go marsh ']],
  ['go d-m', [1], ['go old-mill ']],
  ['go m', [1, 1, 1, -1], ['go marsh', 'go mill', 'go marsh', 'go mill']],
  ['go m', [-1], ['go mill']],
  ['go n', [1, 1, 1], ['go "north ', 'go "north gate"', 'go "north well"']],
  ['go "north w', [1], ['go "north well" ']],
  ['go x', [1], ['go x']],
  ['toString ', [1], ['toString ']],
])('Tab completes "%s"', async (typed, steps, lines) => {
  const prompt = new Prompt(shell, new History(memory()));
  void prompt.type(typed);
  for (const [index, step] of steps.entries()) {
    await prompt.complete(step);
    expect(prompt.line).toBe(lines[index]);
  }
});

test('a completion that comes late leaves alone what has been typed since', async () => {
  const prompt = new Prompt(shell, new History(memory()));
  void prompt.type('go ma');
  await Promise.all([prompt.complete(1), prompt.type('go mi')]);
  expect([prompt.line, prompt.offer.choices]).toEqual(['go mi', ['mill']]);
});

test('the history has each line once, outlasts the page, and gives back what was being typed', () => {
  const storage = memory();
  const earlier = new History(storage);
  for (const line of ['one', 'two', '', 'one']) earlier.add(line);
  const history = new History(storage);
  let line = 'dra';
  expect([-1, -1, -1, 1, 1, 1].map((by) => (line = history.step(by, line)))).toEqual([
    'one',
    'two',
    'two',
    'one',
    'dra',
    'dra',
  ]);
});

test('the history works in a browser that keeps nothing', () => {
  const history = new History(() => {
    throw new Error('Blocked');
  });
  history.add('one');
  expect(history.step(-1, '')).toBe('one');
});
