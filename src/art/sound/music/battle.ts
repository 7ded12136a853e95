import type { Part, Score } from '../notation/score.ts';
import { bass, drum, flute, harp, horn, lute, shaker, snare, strings } from '../synth/instruments.ts';

const opening = `
  A4 - - E5 - - D5 E5 | C5 - B4 C5 A4 - .  .
  A4 - - F5 - - E5 F5 | D5 - C5 D5 B4 - G4 .`;
const drums: Part[] = [
  { instrument: drum, level: -7, lowest: 'A2', line: 'x . . x . . x . | x . . x . o x o' },
  {
    instrument: snare,
    level: -14,
    pan: 0.15,
    line: '. . x . . . x . | . . x . . . x . | . . x . . . x . | . . x . o o x x',
  },
  { instrument: shaker, level: -22, pan: 0.45, line: 'x o x o x o x o' },
];
const gallop: Part = { instrument: bass, level: -4, lowest: 'E2', line: '1 . 1 8 . 1 5 1' };
const ostinato: Part = { instrument: lute, level: -6, pan: -0.4, lowest: 'D3', line: '8 5 1 8 5 1 10 5' };
const swell: Part = { instrument: strings, level: -10, pan: 0.3, lowest: 'A3', line: '* - - - - - - -' };

/** In A minor, driven by beats grouped 3 + 3 + 2. The second part lifts into the main theme's call. */
export const battle: Score = {
  scale: 'A B C D E F G G#',
  barsPerMinute: 36,
  stepsPerBar: 8,
  reverb: 1.3,
  sections: [
    {
      chords: 'Am | Am | F | G | Am | C | Dm | E',
      melody: {
        instrument: horn,
        level: 0,
        line: `${opening}
          A4 - - E5 - - A5 - | G5 - E5 G5 C5  - D5 E5
          F5 - - E5 - - D5 - | E5 - -  -  G#4 - B4 -`,
      },
      backing: [...drums, gallop, ostinato],
    },
    {
      chords: 'Am | Am | F | G | Am | Dm | E | Am',
      melody: {
        instrument: horn,
        level: 0,
        line: `${opening}
          C5 - - E5 - - A5  - | A5 - F5 A5 D5 - E5 F5
          E5 - - B4 - - G#5 - | A5 - -  -  -  - .  .`,
      },
      backing: [...drums, gallop, ostinato, swell],
    },
    {
      chords: 'F | G | C | Am | Dm | F | Esus4 | E',
      melody: {
        instrument: flute,
        level: 0,
        line: `
          C5 - F5 G5 A5 - -  - | G5  - - -  D5 - G5 F5
          E5 - G5 -  C6 - B5 - | A5  - - -  E5 - -  .
          D5 - F5 G5 A5 - -  - | C6  - - A5 -  - F5 -
          B5 - -  A5 -  - E5 - | G#5 - - E5 -  - B4 .`,
      },
      backing: [
        ...drums,
        { ...gallop, line: '1 1 8 1 1 8 1 5' },
        { instrument: harp, level: -8, pan: -0.4, lowest: 'C3', line: '1 5 8 10 12 10 8 5' },
        { instrument: horn, level: -7, pan: 0.3, lowest: 'G3', line: '* - . * - . * .' },
      ],
    },
  ],
};
