import { expect, test } from 'vitest';
import { frequencyOf, pitchOf } from '../../../../src/art/sound/notation/pitch.ts';
import { type Note, perform } from '../../../../src/art/sound/notation/score.ts';
import { harp } from '../../../../src/art/sound/synth/instruments.ts';

function notesOf(line: string, chords = 'C'): Note[] {
  const sections = [{ chords, melody: { instrument: harp, level: 0, lowest: 'A3', line }, backing: [] }];
  return perform({ scale: 'C', barsPerMinute: 30, stepsPerBar: 4, reverb: 1, sections }).parts.flatMap(
    ({ notes }) => notes,
  );
}

const pitchesOf = (line: string, chords?: string) => notesOf(line, chords).map(({ pitch }) => pitch);
const named = (notes: string) => notes.split(' ').map(pitchOf);

test('notes are at concert pitch', () => {
  expect(frequencyOf(pitchOf('A4'))).toBe(440);
  expect(named('C4 C#4 Db4 B3')).toEqual([60, 61, 61, 59]);
});

test('a dash holds a note, across a bar line too, and a dot rests', () => {
  expect(notesOf('C4 . E4 - | - . . G4', 'C | C')).toMatchObject([
    { step: 0, steps: 1 },
    { step: 2, steps: 3 },
    { step: 7, steps: 1 },
  ]);
});

test('a short line repeats, and its degrees follow the chords', () => {
  expect(pitchesOf('1 3 5 8', 'C | Am')).toEqual(named('C4 E4 G4 C5 A3 C4 E4 A4'));
});

test('two chords share a bar evenly', () => {
  expect(pitchesOf('1 1 1 1', 'F G')).toEqual(named('F4 F4 G4 G4'));
});

test('a star sounds the whole chord, within an octave of the lowest note', () => {
  expect(pitchesOf('* - - -', 'G7')).toEqual(named('G4 B3 D4 F4'));
});

test('a drum has hard and soft beats', () => {
  expect(notesOf('x . o .').map(({ force }) => force)).toEqual([1, 0.5]);
});

test.each([
  ['C4 D4 E4', 'C', 'The bar "C4 D4 E4" has 3 steps, not 4.'],
  ['1 . . . | 5 . . .', 'C | F | G', 'A line of 2 bars does not fit a section of 3'],
  ['H4 . . .', 'C', '"H4" is not a note'],
  ['1 . . .', 'Cminor', '"Cminor" is not a chord'],
  ['C4 . - .', 'C', 'The "-" on step 3 has no note to hold.'],
])('"%s" over %s is refused', (line, chords, message) => {
  expect(() => notesOf(line, chords)).toThrow(message);
});
