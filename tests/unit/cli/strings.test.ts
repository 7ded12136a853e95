import { expect, test } from 'vitest';
import { lanternfall } from '../../e2e/support/command.ts';
import { newGame, writeFiles } from './desk.ts';

test('a game is printed for translating, and again with what has been done, and the result checks clean', async () => {
  const cwd = await newGame();
  const print = async (...flags: string[]) =>
    JSON.parse((await lanternfall(['strings', '.', ...flags], { cwd })).stdout);
  const whole = await print();
  expect(whole).toMatchObject({ back: 'Back', text: { Nan: 'Nan' } });

  writeFiles(cwd, { 'public/data/strings/de.json': '{ "back": "Zurück", "text": { "Nan": "Oma", "Gone": "Weg" } }' });
  expect(await print('--language', 'de')).toEqual({ ...whole, back: 'Zurück', text: { ...whole.text, Nan: 'Oma' } });
  expect(await lanternfall(['strings', '.', '--language', 'fr'], { cwd })).toMatchObject({ status: 2, stdout: '' });

  writeFiles(cwd, { 'public/data/strings/en-XA.json': JSON.stringify(await print('--pseudo')) });
  expect(await lanternfall(['check', '.'], { cwd })).toMatchObject({ status: 0, stderr: '' });
});
