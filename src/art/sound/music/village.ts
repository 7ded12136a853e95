import type { Part, Score } from '../notation/score.ts';
import { bass, flute, harp, lute, reed, shaker, strings } from '../synth/instruments.ts';

const oom: Part = { instrument: bass, level: -5, lowest: 'E2', line: '1 - - . . . | 1 - - . 5 .' };
const pahPah: Part = { instrument: lute, level: -6, pan: -0.35, lowest: 'G3', line: '. . * . * .' };

/** A waltz in G major. */
export const village: Score = {
  scale: 'G A B C D E F# C#',
  barsPerMinute: 44,
  stepsPerBar: 6,
  reverb: 1.5,
  sections: [
    {
      chords: 'G | G | C | G | Am | Em | C | D | G | G | C | Em | Am | D7 | G | G',
      melody: {
        instrument: reed,
        level: 0,
        pan: 0.1,
        line: `
          D5 - - B4 D5 -  | G5  - -  -  D5 -   | E5 - G5 -  E5 C5 | D5 - -  -  B4 -
          C5 - - B4 A4 C5 | B4  - E5 -  G5 -   | E5 - -  D5 C5 B4 | A4 - -  -  .  .
          D5 - - B4 D5 -  | G5  - -  A5 B5 -   | C6 - B5 A5 G5 -  | B5 - G5 -  E5 -
          A5 - - G5 E5 -  | F#5 - D5 -  E5 F#5 | G5 - -  -  -  -  | .  . G4 A4 B4 D5`,
      },
      backing: [oom, pahPah, { instrument: shaker, level: -25, pan: 0.4, line: '. . x . x . | . . x . x o' }],
    },
    {
      chords: 'Em | Bm | C | G | Am | Em | A7 | D | C | D | Bm | Em | Am | D7 | G | D7',
      melody: {
        instrument: flute,
        level: 0,
        pan: 0.1,
        line: `
          E5 - -  - F#5 G5 | F#5 - D5 -   B4  -  | C5  - -   - D5 E5 | D5  - B4 -   G4 -
          A4 - C5 - E5  -  | G5  - -  F#5 E5  -  | C#5 - E5  - G5 -  | F#5 - -  -   .  .
          G5 - -  - E5  G5 | A5  - -  -   F#5 A5 | B5  - F#5 - D5 -  | G5  - -  F#5 E5 -
          C5 - E5 - A5  -  | F#5 - -  E5  D5  C5 | B4  - -   - G4 -  | A4  - .  .   B4 C5`,
      },
      backing: [
        oom,
        { ...pahPah, level: -8 },
        { instrument: harp, level: -9, pan: 0.4, lowest: 'C3', line: '1 5 8 10 12 10' },
        { instrument: strings, level: -13, lowest: 'B3', line: '* - - - - -' },
      ],
    },
  ],
};
