import type { Instrument } from '../synth/instruments.ts';
import { barsOf, strokesOf, voicingOf } from './line.ts';
import { chordOf, pitchOf } from './pitch.ts';

export interface Part {
  instrument: Instrument;
  /** Bars of steps, as line.ts reads them. A line shorter than its section repeats. */
  line: string;
  /** The note from which chords and their degrees are built up, or to which a drum is tuned. */
  lowest?: string;
  /** Loudness in decibels, against a melody's 0. */
  level: number;
  /** From -1 (left) to 1 (right). */
  pan?: number;
}

export interface Section {
  /** Chord symbols by the bar; several in one bar share it evenly. */
  chords: string;
  melody: Part;
  backing: Part[];
}

export interface Score {
  /** The key's notes, and any that the piece borrows. */
  scale: string;
  barsPerMinute: number;
  stepsPerBar: number;
  /** How far off the walls are: the seconds that an echo takes to die. */
  reverb: number;
  /** Played in order, then round again. */
  sections: Section[];
}

export interface Note {
  pitch: number;
  force: number;
  /** From the start of the piece. */
  step: number;
  steps: number;
}

export interface Performance {
  steps: number;
  parts: { part: Part; notes: Note[] }[];
}

/** Turns a score's text into notes. Throws when a bar has the wrong length or a word is unknown. */
export function perform({ sections, stepsPerBar }: Score): Performance {
  const performance: Performance = { steps: 0, parts: [] };
  for (const { chords, melody, backing } of sections) {
    const harmony = barsOf(chords);
    for (const part of [melody, ...backing]) {
      performance.parts.push({ part, notes: notesOf(part, harmony, stepsPerBar, performance.steps) });
    }
    performance.steps += harmony.length * stepsPerBar;
  }
  return performance;
}

function notesOf({ line, lowest = 'C4' }: Part, harmony: string[][], stepsPerBar: number, start: number): Note[] {
  const bars = barsOf(line);
  const wrong = bars.find((bar) => bar.length !== stepsPerBar);
  if (wrong) throw new Error(`The bar "${wrong.join(' ')}" has ${wrong.length} steps, not ${stepsPerBar}.`);
  if (harmony.length % bars.length !== 0) {
    throw new Error(`A line of ${bars.length} bars does not fit a section of ${harmony.length}: "${line.trim()}".`);
  }
  const words = harmony.flatMap((_, bar) => bars[bar % bars.length] ?? []);
  return strokesOf(words).flatMap(({ symbol, step, steps }) => {
    const chords = harmony[Math.floor(step / stepsPerBar)] ?? [];
    const chord = chordOf(chords[Math.floor(((step % stepsPerBar) * chords.length) / stepsPerBar)] ?? '');
    const { pitches, force } = voicingOf(symbol, chord, pitchOf(lowest));
    return pitches.map((pitch) => ({ pitch, force, step: start + step, steps }));
  });
}
