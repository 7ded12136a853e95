import type { Part, Score } from '../notation/score.ts';
import { bass, bassoon, drip, marimba, reed, strings } from '../synth/instruments.ts';

const wading: Part = { instrument: bass, level: -6, lowest: 'F2', line: '1 - - - - . 5 - - .' };
const mist: Part = { instrument: strings, level: -13, pan: 0.3, lowest: 'G3', line: '* - - - - - - - . .' };
const ripples: Part = { instrument: marimba, level: -9, pan: -0.4, lowest: 'F3', line: '. . 5 8 10 . . 8 5 .' };

/** C minor in five, so that every bar is a step short. The F# and the chord of Db are the soft places. */
export const fen: Score = {
  scale: 'C D Eb F G Ab Bb B F# Db',
  barsPerMinute: 14,
  stepsPerBar: 10,
  reverb: 2.8,
  sections: [
    {
      chords: 'Cm | Ab | Cm | Fm | Ab7 | G',
      melody: {
        instrument: bassoon,
        level: 0,
        pan: 0.1,
        line: `
          G4  - - - F#4 G4  Eb4 - C4  -  | Eb4 - - - - - C4 - Eb4 F4
          G4  - - - F#4 G4  C5  - Bb4 G4 | Ab4 - - - - - G4 - F4  -
          Eb4 - - - C4  Eb4 F#4 - -   -  | G4  - - - - - -  - .   .`,
      },
      backing: [
        wading,
        mist,
        ripples,
        { instrument: drip, level: -20, pan: 0.6, lowest: 'C5', line: '. . . . . . . . . . | . . . 8 . 5 . . . .' },
      ],
    },
    {
      chords: 'Eb | Gm | Ab | Fm | Db | G',
      melody: {
        instrument: reed,
        level: 0,
        pan: -0.1,
        line: `
          Bb4 - - - Eb5 - G5  - F5  Eb5 | D5 - - - - - Bb4 - G4  -
          C5  - - - Eb5 - Ab5 - G5  Eb5 | F5 - - - - - C5  - Ab4 -
          F5  - - - Eb5 - Db5 - Ab4 -   | B4 - - - - - D5  - B4  Ab4`,
      },
      backing: [
        wading,
        mist,
        ripples,
        {
          instrument: bassoon,
          level: -8,
          pan: 0.35,
          line: `
            G3  - - - - - Bb3 - - - | Bb3 - - - C4  - D4 - - -
            Eb4 - - - - - C4  - - - | Ab3 - - - Bb3 - C4 - - -
            Db4 - - - - - F4  - - - | D4  - - - -   - B3 - - .`,
        },
      ],
    },
  ],
};
