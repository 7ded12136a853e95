import { type Chord, pitchOf, raisedTo } from './pitch.ts';

/** What is struck on one step, and for how many steps it is held. */
export interface Stroke {
  symbol: string;
  step: number;
  steps: number;
}

const HOLD = '-';
const REST = '.';
const DRUM_FORCES: Record<string, number> = { x: 1, o: 0.5 };

/** For each degree, which of the chord's notes it is and how many octaves up. */
const DEGREES: Record<string, [number, number]> = {
  1: [0, 0],
  3: [1, 0],
  5: [2, 0],
  8: [0, 1],
  10: [1, 1],
  12: [2, 1],
};

/** The words of each bar. A `|` or a line break ends a bar. */
export function barsOf(text: string): string[][] {
  return text
    .split(/[|\n]/)
    .map((bar) => bar.trim())
    .filter((bar) => bar !== '')
    .map((bar) => bar.split(/\s+/));
}

/** Each word is one step: `-` holds what came before, `.` is a rest, and anything else is struck. */
export function strokesOf(words: readonly string[]): Stroke[] {
  const strokes: Stroke[] = [];
  let held: Stroke | undefined;
  for (const [step, symbol] of words.entries()) {
    if (symbol === HOLD) {
      if (!held) throw new Error(`The "-" on step ${step + 1} has no note to hold.`);
      held.steps++;
    } else if (symbol === REST) {
      held = undefined;
    } else {
      held = { symbol, step, steps: 1 };
      strokes.push(held);
    }
  }
  return strokes;
}

/**
 * What a symbol sounds: a note (`F#4`), a degree of the chord (`1 3 5 8 10 12`), the whole chord (`*`),
 * or a drum's hard or soft beat (`x`, `o`). All but notes are placed from `lowest` up.
 */
export function voicingOf(symbol: string, chord: Chord, lowest: number): { pitches: number[]; force: number } {
  const force = DRUM_FORCES[symbol];
  if (force) return { pitches: [lowest], force };
  if (symbol === '*') return { pitches: chord.intervals.map((up) => raisedTo(lowest, chord.root + up)), force: 1 };
  const degree = DEGREES[symbol];
  if (!degree) return { pitches: [pitchOf(symbol)], force: 1 };
  const [index, octaves] = degree;
  return { pitches: [raisedTo(lowest, chord.root) + (chord.intervals[index] ?? 0) + 12 * octaves], force: 1 };
}
