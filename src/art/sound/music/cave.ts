import type { Part, Score } from '../notation/score.ts';
import { bass, bell, drip, drum, flute, harp, strings } from '../synth/instruments.ts';

const air: Part = { instrument: strings, level: -8, pan: -0.2, lowest: 'F3', line: '* - - - - - - .' };
const depths: Part = { instrument: bass, level: -7, lowest: 'C2', line: '1 - - - - - - -' };
const drips: Part = {
  instrument: drip,
  level: -12,
  pan: 0.55,
  line: '. . . . . . . A5 | . . . . . . . . | . . . D6 . . G5 .',
};

/** Slow and sparse, in D Phrygian: the tune keeps sinking on to the flat second, Eb. */
export const cave: Score = {
  scale: 'D Eb F G A Bb C',
  barsPerMinute: 15,
  stepsPerBar: 8,
  reverb: 4.2,
  sections: [
    {
      chords: 'Dm | Eb | Dm | Cm | Gm | Eb',
      melody: {
        instrument: bell,
        level: 0,
        pan: 0.15,
        line: `
          A4 - - - D5  - F5 -  | Eb5 - - - -   - . .
          A4 - - - D5  - F5 A5 | G5  - - - Eb5 - . .
          D5 - - - Bb4 - A4 -  | G4  - - - -   - . .`,
      },
      backing: [
        air,
        depths,
        drips,
        { instrument: harp, level: -8, pan: -0.45, lowest: 'C3', line: '. . . . . . . . | . . . 5 . 8 5 .' },
      ],
    },
    {
      chords: 'Bb | Gm | Eb | Cm | Eb | Dm',
      melody: {
        instrument: flute,
        level: -3,
        line: `
          F4  - - -  Bb4 - -   A4 | G4 - - - D4 - - .
          G4  - - -  Bb4 - Eb5 D5 | C5 - - - G4 - - .
          Bb4 - - A4 G4  - Eb4 -  | D4 - - - -  - . .`,
      },
      backing: [
        { ...air, level: -9 },
        depths,
        { ...drips, pan: -0.55 },
        { instrument: harp, level: -8, pan: 0.4, lowest: 'C3', line: '1 . 5 . . 10 . .' },
        { instrument: drum, level: -11, lowest: 'D2', line: 'x o . . . . . .' },
      ],
    },
  ],
};
