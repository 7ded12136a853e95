import { suggest } from '../../rules/content/suggest.ts';

/** A line of the console. One with a term is a row of a table. */
export interface Line {
  text: string;
  term?: string;
  look?: 'typed' | 'mistake';
}

export type Answer = string | Line[];

export interface ConsoleCommand {
  name: string;
  summary: string;
  /** What may follow the name, and what that does. */
  forms: Record<string, string>;
  /** How many words may follow the name. */
  mostWords: number;
  /** What the next word may be, after those that follow the name already. */
  choices?(before: readonly string[]): Iterable<string> | Promise<Iterable<string>>;
  run(words: readonly string[]): Answer | Promise<Answer>;
}

/** Why a command did nothing. Anything else that one throws is a bug, and stops the game. */
export class Mistake extends Error {}

/** A mistake in a command's shape, which is answered with its forms. */
export class WrongUse extends Mistake {}

/** The known name that was typed, in any case. */
export function oneOf<Name extends string>(what: string, word: string | undefined, known: Iterable<Name>): Name {
  if (word === undefined) throw new WrongUse(`Which ${what}?`);
  const names = [...known];
  const name = names.find((it) => it === word) ?? names.find((it) => it.toLowerCase() === word.toLowerCase());
  if (name !== undefined) return name;
  const longer = word ? names.filter((it) => it.toLowerCase().includes(word.toLowerCase())) : [];
  const cure =
    longer.length === 1 ? `Did you mean "${longer.join()}"?` : suggest(word, longer.length > 0 ? longer : names);
  throw new Mistake(`There is no ${what} "${word}". ${cure}`);
}

export const isWhole = (word = ''): boolean => /^-?\d{1,9}$/.test(word);

export function countFrom(word: string, most: number): number {
  if (isWhole(word) && Number(word) >= 1 && Number(word) <= most) return Number(word);
  throw new Mistake(`"${word}" is not a whole number from 1 to ${most}.`);
}

export const SWITCH = ['on', 'off'] as const;

/** With no word, a switch is thrown the other way. */
export const switchedTo = (word: string | undefined, isOn: boolean): boolean =>
  word === undefined ? !isOn : oneOf('setting', word, SWITCH) === 'on';

/** Choices for each word in turn, where none depends on those before it. */
export const inTurn =
  (...lists: Iterable<string>[]) =>
  (before: readonly string[]): Iterable<string> =>
    lists[before.length] ?? [];
