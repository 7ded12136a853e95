import type { Score } from '../notation/score.ts';
import { bass, bell, flute, harp, strings } from '../synth/instruments.ts';

/** The first eight bars of the tune, which the fell takes up again. */
export const THEME = `
  A4  - D5  E5 F#5 - -   -  | E5  - C#5 - A4 - - .
  B4  - D5  E5 G5  - F#5 E5 | F#5 - -   - -  - . .
  G5  - F#5 E5 B4  - E5  -  | F#5 - E5 D5 B4 - - .
  B4  - D5  -  G5  - F#5 -  | E5  - -   - -  - . .`;

/** The main theme, in D major. Its rising call (A D E F#) returns in the battle and the fanfares. */
export const title: Score = {
  scale: 'D E F# G A B C# Bb',
  barsPerMinute: 20,
  stepsPerBar: 8,
  reverb: 2.4,
  sections: [
    {
      chords: 'D | F#m | G | D | Em | Bm | G | Asus4 A',
      melody: {
        instrument: flute,
        level: 0,
        line: THEME,
      },
      backing: [
        { instrument: harp, level: -4, pan: -0.35, lowest: 'B2', line: '1 5 8 10 12 10 8 5' },
        { instrument: strings, level: -11, pan: 0.3, lowest: 'A3', line: '* - - - * - - -' },
        { instrument: bass, level: -8, lowest: 'D2', line: '1 - - - - - - -' },
        {
          instrument: bell,
          level: -11,
          pan: 0.4,
          line: `
            . . . . . . . . | . . . . . . . . | . . . . . . . . | . . . . A5 D6 E6  F#6
            . . . . . . . . | . . . . . . . . | . . . . . . . . | . . . . E6 -  C#6 A5`,
        },
      ],
    },
    {
      chords: 'Bm | G | D | A | G | Gm | D A | D',
      melody: {
        instrument: flute,
        level: 1,
        line: `
          F#5 - B5 -  -  - A5  F#5 | G5  - - - D5 - E5  G5
          F#5 - A5 -  -  - F#5 D5  | E5  - - - -  . C#5 A4
          B4  - D5 E5 G5 - B5  -   | Bb5 - - - G5 - D5  E5
          F#5 - -  D5 E5 - -   C#5 | D5  - - - -  - .   .`,
      },
      backing: [
        { instrument: harp, level: -4, pan: -0.35, lowest: 'G2', line: '1 5 10 12 8 12 10 5' },
        { instrument: strings, level: -8, pan: 0.3, lowest: 'A3', line: '* - - - * - - -' },
        { instrument: bass, level: -7, lowest: 'D2', line: '1 - - - 1 - 5 -' },
        {
          instrument: bell,
          level: -11,
          pan: 0.4,
          line: `
            D6 - - - . . . . | B5 - - - . . . . | D6 - - - . . . . | C#6 - - -  E6  - .  .
            D6 - - - . . . . | D6 - - - . . . . | A5 - - - . . . . | .   . . A5 F#6 - D6 -`,
        },
      ],
    },
  ],
};
