import type { Part, Score } from '../notation/score.ts';
import { bass, bell, harp, musicBox, woodblock } from '../synth/instruments.ts';

const escapement: Part = { instrument: woodblock, level: -19, pan: 0.5, line: 'B5 . E5 . B5 E5 .' };
const weight: Part = { instrument: bass, level: -9, lowest: 'E2', line: '1 - - . 5 - .' };
const comb: Part = { instrument: musicBox, level: -6, pan: -0.35, lowest: 'A3', line: '1 5 3 5 8 5 3' };

const opening = `
  E6  - B5 - G#5 B5 E6  | F#6 -   C#6 - A#5 C#6 F#6
  D#6 - B5 - G#5 B5 D#6 | E6  D#6 C#6 - G#5 -   -
  C#6 - A5 - E5  A5 C#6 | B5  -   G#5 - E6  D#6 E6`;

/** A music box in E major and 7/8: a wheel with a tooth missing. The A# makes it glitter. */
export const glass: Score = {
  scale: 'E F# G# A B C# D# A# C',
  barsPerMinute: 31,
  stepsPerBar: 7,
  reverb: 2.6,
  sections: [
    {
      chords: `
        E | F# | G#m | C#m | A | E | F#7 | B
        E | F# | G#m | C#m | A | E | B7  | E`,
      melody: {
        instrument: musicBox,
        level: 0,
        pan: 0.1,
        line: `
          ${opening}
          C#6 - A#5 - F#5 G#5 A#5 | B5 - - - . . .
          ${opening}
          A5  - F#5 - D#6 C#6 D#6 | E6 - - - . . .`,
      },
      backing: [comb, weight, escapement],
    },
    {
      chords: 'C#m | G#m | A | E | Am | E | F#7 | B7',
      melody: {
        instrument: bell,
        level: 0,
        pan: 0.1,
        line: `
          G#5 - -   - C#6 D#6 E6  | D#6 - -   - B5 -   -
          A5  - -   - C#6 E6  F#6 | G#6 - -   - E6 -   -
          E6  - C6  - A5  B5  C6  | B5  - G#5 - E5 F#5 G#5
          A#5 - C#6 - E6  -   C#6 | D#6 - B5  - A5 B5  D#6`,
      },
      backing: [
        { ...comb, line: '8 5 3 1 3 5 8' },
        weight,
        escapement,
        { instrument: harp, level: -11, pan: 0.35, lowest: 'E3', line: '* - - - . . .' },
      ],
    },
  ],
};
