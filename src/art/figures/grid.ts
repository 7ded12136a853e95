import { tone, type Colour, type RampName } from '../kit/palette.ts';
import { Picture } from '../kit/picture.ts';

export type Key = Readonly<Record<string, Colour>>;

/** Gives each letter a step of a ramp, dark to light, starting at `from`. */
export function slots(letters: string, name: RampName, from = 0): Key {
  return Object.fromEntries(letters.split('').map((letter, i) => [letter, tone(name, from + i)]));
}

/** The letters that mean the same in every grid. */
export const INKS: Key = {
  ...slots('#%', 'ink'),
  ...slots('12345', 'stone'),
  ...slots('67890', 'earth'),
  ...slots('oyY', 'gold'),
  ...slots('qrRO', 'red'),
  ...slots('nbBiI', 'water'),
  ...slots('fFgGl', 'leaf'),
  ...slots('uvV', 'violet'),
  ...slots('PQW', 'glow'),
  ...slots('jJkmM', 'gloam'),
  ...slots('dDN', 'midnight'),
};

export function ink(letter: string, key = INKS): Colour {
  const colour = key[letter];
  if (colour === undefined) throw new Error(`No colour for the letter "${letter}".`);
  return colour;
}

/** One of the grids that stand side by side in the text, parted by spaces. */
export function cel(text: string, index = 0, key = INKS): Picture {
  const rows = text.trim().split('\n');
  const cut = rows.map((row) => row.trim().split(/ +/)[index] ?? '');
  const ragged = cut.findIndex((row) => row === '' || row.length !== cut[0]?.length);
  if (ragged >= 0) throw new Error(`Row ${ragged + 1} of grid ${index + 1} has the wrong width:\n${text}`);
  return Picture.fromGrid(cut.join('\n'), key);
}

export function cels(text: string, key = INKS): Picture[] {
  const [firstRow = ''] = text.trim().split('\n');
  return firstRow.split(/ +/).map((_, index) => cel(text, index, key));
}

/** Side-by-side grids under their names, which are given in the same order. */
export function named(names: string, text: string): [string, Picture][] {
  return names.split(' ').map((name, index) => [name, cel(text, index)]);
}
