export interface Word {
  text: string;
  /** Where in the line it begins, with its quote. */
  from: number;
}

/** Spaces part words, except within double quotes. A quote that is left open runs to the end. */
export const wordsOf = (line: string): Word[] =>
  [...line.matchAll(/"([^"]*)"?|\S+/g)].map(({ 0: whole, 1: quoted, index }) => ({
    text: quoted ?? whole,
    from: index,
  }));

/** As it must be typed. */
export const spelt = (word: string): string => (/\s/.test(word) ? `"${word}"` : word);
