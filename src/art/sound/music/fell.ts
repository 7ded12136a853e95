import type { Score } from '../notation/score.ts';
import { bass, bell, drum, flute, harp, horn, strings } from '../synth/instruments.ts';
import { THEME } from './title.ts';

/** B minor. A far flute over bare fifths; then the horn brings back the title's theme, on darker chords. */
export const fell: Score = {
  scale: 'B C# D E F# G A',
  barsPerMinute: 17,
  stepsPerBar: 8,
  reverb: 4,
  sections: [
    {
      chords: 'Bm | G | Bm | F#m | G | Em | Bm | Asus4 A',
      melody: {
        instrument: flute,
        level: 0,
        pan: -0.1,
        line: `
          B4  - - - F#5 - -   -   | G5 - - F#5 D5  - B4 -
          F#5 - - - B5  - -   C#6 | A5 - - -   F#5 - -  .
          B5  - - - D6  - C#6 B5  | G5 - - F#5 E5  - G5 -
          F#5 - - - D5  - -   B4  | E5 - - -   -   - .  .`,
      },
      backing: [
        { instrument: bass, level: -8, lowest: 'E2', line: '1 - - - - - - -' },
        { instrument: strings, level: -7, pan: -0.45, lowest: 'E3', line: '1 - - - - - - -' },
        { instrument: strings, level: -8, pan: 0.45, lowest: 'E3', line: '5 - - - - - - -' },
        { instrument: bell, level: -14, pan: 0.5, lowest: 'E5', line: '. . . . . . . . | . . 8 - 5 - 3 -' },
      ],
    },
    {
      chords: 'Bm7 | F#m | Em7 | D | Em | Bm | G | Asus2 F#m7',
      melody: { instrument: horn, level: 1, line: THEME },
      backing: [
        { instrument: bass, level: -6, lowest: 'D2', line: '1 - - - 1 - - -' },
        { instrument: strings, level: -7, pan: 0.35, lowest: 'F#3', line: '* - - - * - - -' },
        { instrument: harp, level: -9, pan: -0.45, lowest: 'A2', line: '1 5 8 12 10 - 8 5' },
        { instrument: drum, level: -14, lowest: 'B2', line: 'x . . . . . . . | x . . . . . o o' },
      ],
    },
  ],
};
