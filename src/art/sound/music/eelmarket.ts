import type { Part, Score } from '../notation/score.ts';
import { bass, concertina, drum, flute, horn, lute, shaker } from '../synth/instruments.ts';

const band: Part[] = [
  { instrument: bass, level: -4, lowest: 'Eb2', line: '1 - . 5 - .' },
  { instrument: lute, level: -7, pan: -0.35, lowest: 'G3', line: '. . * . . * | . . * . * *' },
  { instrument: drum, level: -12, lowest: 'Bb2', line: 'x . . o . . | x . . o . o' },
];
const tambourine: Part = { instrument: shaker, level: -22, pan: 0.45, line: 'o . o x . o' };

const verseEndChords = 'Bb | Bb | Ab | Eb | Bb | F | Bb | Bb';
const verseEnd = `
  Bb4 - Bb4 D5  -  Bb4 | F5 - F5 F5 Eb5 D5 | C5  - Ab4 C5  - Eb5 | G5  - Eb5 G5 -  Bb5
  F5  - D5  Bb4 C5 D5  | C5 - F5 A4 -   C5 | Bb4 - .   Bb4 - .   | Bb4 - -   .  .  F4`;

/** A shanty in 6/8 and B flat, with a sailor's flat seventh: a verse, a chorus to haul on, and a whistled tag. */
export const eelmarket: Score = {
  scale: 'Bb C D Eb F G A Ab E',
  barsPerMinute: 56,
  stepsPerBar: 6,
  reverb: 1.1,
  sections: [
    {
      chords: `Bb | Bb | Ab | Ab | Bb | Gm | Cm | F | ${verseEndChords}`,
      melody: {
        instrument: concertina,
        level: 0,
        pan: 0.1,
        line: `
          Bb4 - Bb4 D5 - Bb4 | F5 - F5 F5 Eb5 D5  | C5 -  Ab4 C5 - Ab4 | Eb5 - Eb5 Eb5 D5 C5
          Bb4 - Bb4 D5 - F5  | G5 - F5 D5 -   Bb4 | C5 D5 Eb5 G5 - Eb5 | C5  - -   .   .  F4
          ${verseEnd}`,
      },
      backing: band,
    },
    {
      chords: 'Eb | Eb | Bb | Bb | Gm | Dm | C7 | F | Eb | Eb | Bb | Gm | Cm | F7 | Bb | F7',
      melody: {
        instrument: concertina,
        level: 1,
        pan: 0.1,
        line: `
          G5  - .  G5 -  .   | Bb5 - G5 Eb5 -  G5 | F5  - .  F5  -  .  | D5 Eb5 F5 Bb4 -  .
          D5  - G5 G5 -  A5  | A5  - F5 D5  -  F5 | E5  - C5 G5  F5 E5 | F5 -   -  .   .  F5
          G5  - .  G5 -  .   | Bb5 - G5 Eb5 -  G5 | F5  - .  Bb5 -  .  | G5 F5  D5 Bb4 -  D5
          Eb5 - G5 C5 D5 Eb5 | C5  - A4 F4  G4 A4 | Bb4 - D5 F5  -  D5 | C5 -   .  .   F4 A4`,
      },
      backing: [
        ...band,
        tambourine,
        { instrument: horn, level: -8, pan: 0.35, lowest: 'F3', line: '5 - . 5 - . | 3 - - - - .' },
      ],
    },
    {
      chords: verseEndChords,
      melody: { instrument: flute, level: 0, pan: -0.1, line: verseEnd },
      backing: [
        ...band,
        tambourine,
        { instrument: concertina, level: -9, pan: 0.35, lowest: 'Bb3', line: '* - . * - .' },
      ],
    },
  ],
};
