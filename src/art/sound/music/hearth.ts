import type { Part, Score } from '../notation/score.ts';
import { bass, harp, lute, ocarina } from '../synth/instruments.ts';

const thumb: Part = { instrument: bass, level: -8, lowest: 'E2', line: '1 - - . 1 - 5 .' };

/** Three players by a fire, in F major, in a room with hardly an echo. The lute has the tune, then accompanies. */
export const hearth: Score = {
  scale: 'F G A Bb C D E B',
  barsPerMinute: 22,
  stepsPerBar: 8,
  reverb: 0.7,
  sections: [
    {
      chords: 'F | Am | Bb | F | Gm | Dm | Bb C | F',
      melody: {
        instrument: lute,
        level: 0,
        pan: -0.15,
        line: `
          A4  - C5  A4  G4 - F4  G4 | A4 - - C5 E5 - C5 -
          D5  - F5  D5  C5 - Bb4 D5 | C5 - - -  A4 - .  .
          Bb4 - D5  Bb4 A4 - G4  A4 | A4 - - D5 F5 - E5 D5
          D5  - Bb4 -   G4 - A4  G4 | F4 - - -  -  - A4 C5`,
      },
      backing: [thumb, { instrument: harp, level: -6, pan: 0.3, lowest: 'E3', line: '1 5 3 5 1 5 3 5' }],
    },
    {
      chords: 'Bb | C | Am | Dm | Gm7 | F | G7 | Csus4 C',
      melody: {
        instrument: ocarina,
        level: -1,
        pan: 0.1,
        line: `
          F5 - -  -  D5  - F5 -  | E5 - -  D5 C5 - G4  -
          E5 - -  -  C5  - E5 G5 | F5 - -  E5 D5 - .   .
          D5 - F5 D5 Bb4 - C5 D5 | C5 - A4 -  F5 - -   -
          D5 - -  C5 B4  - D5 -  | C5 - -  -  -  - Bb4 G4`,
      },
      backing: [
        thumb,
        { instrument: lute, level: -8, pan: -0.3, lowest: 'A3', line: '. . * - . . * -' },
        { instrument: harp, level: -9, pan: 0.3, lowest: 'E3', line: '1 - - 5 10 - - 5' },
      ],
    },
  ],
};
