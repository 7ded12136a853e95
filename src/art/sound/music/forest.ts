import type { Part, Score } from '../notation/score.ts';
import { bass, bell, drum, flute, harp, lute, marimba, shaker, strings } from '../synth/instruments.ts';

const chords = 'Em | A | Em | D | Em | A | G D | Em';
const tune = `
  E4 . G4 B4 . G4 | A4 .  E4  C#4 - .   | E4 .  G4 B4 .   D5 | A4 - F#4 D4 - .
  E4 . G4 B4 . G4 | A4 B4 C#5 E5  - C#5 | D5 B4 G4 A4 F#4 D4 | E4 - -   .  . .`;
const tiptoe: Part = { instrument: bass, level: -6, lowest: 'D2', line: '1 - . 5 . . | 1 - . . . 5' };
const leaves: Part = { instrument: shaker, level: -24, pan: 0.45, line: 'x . o x . o | x . o x o o' };

/** A tiptoeing jig in E Dorian: the raised sixth, C#, makes it curious and not sad. */
export const forest: Score = {
  scale: 'E F# G A B C# D',
  barsPerMinute: 33,
  stepsPerBar: 6,
  reverb: 2,
  sections: [
    {
      chords,
      melody: { instrument: marimba, level: 0, pan: 0.1, line: tune },
      backing: [
        tiptoe,
        leaves,
        { instrument: lute, level: -9, pan: -0.4, lowest: 'A2', line: '. 5 8 . 10 8' },
        { instrument: strings, level: -15, pan: 0.3, lowest: 'B4', line: '* - - * - -' },
      ],
    },
    {
      chords: 'G | D | A | Bm | G | D | A | Bm',
      melody: {
        instrument: flute,
        level: -0.5,
        line: `
          B4 - - D5 - G5 | F#5 - -   -  E5 D5  | C#5 - E5 A5  -  G5 | F#5 - -  -  - .
          G5 - - B5 - G5 | A5  - F#5 D5 -  F#5 | E5  - -  C#5 D5 E5 | F#5 - D5 B4 - .`,
      },
      backing: [
        { ...tiptoe, level: -7, line: '1 - - - - 5' },
        { instrument: harp, level: -5, pan: -0.4, lowest: 'A2', line: '1 5 8 12 10 8' },
        { instrument: strings, level: -11, pan: 0.3, lowest: 'A3', line: '* - - - - -' },
      ],
    },
    {
      chords,
      melody: { instrument: marimba, level: -0.5, pan: 0.1, line: tune },
      backing: [
        tiptoe,
        leaves,
        {
          instrument: flute,
          level: -5,
          pan: -0.25,
          line: `
            B4 - - E5 - - | E5  - - A5 - - | G5 - - E5 - - | F#5 - - - - .
            G5 - - B5 - - | C#6 - - A5 - - | B5 - - A5 - F#5 | E5 - - - - .`,
        },
        { instrument: lute, level: -9, pan: -0.4, lowest: 'A2', line: '. 5 8 . 10 8' },
        { instrument: drum, level: -14, lowest: 'E3', line: 'x . . o . o' },
        {
          instrument: bell,
          level: -13,
          pan: 0.45,
          lowest: 'D5',
          line: '. . . . . . | . . . . . . | . . . . . . | . . . 5 8 12',
        },
      ],
    },
  ],
};
