const NATURALS: Record<string, number> = { C: 0, D: 2, E: 4, F: 5, G: 7, A: 9, B: 11 };
const ACCIDENTALS: Record<string, number> = { '': 0, '#': 1, b: -1 };

/** Semitones from the root to the chord's third (or what stands in for it), its fifth and any seventh. */
const QUALITIES: Record<string, number[]> = {
  '': [4, 7],
  m: [3, 7],
  '7': [4, 7, 10],
  m7: [3, 7, 10],
  maj7: [4, 7, 11],
  sus2: [2, 7],
  sus4: [5, 7],
};

export interface Chord {
  /** In semitones above C. */
  root: number;
  /** In semitones above the root, the root itself first. */
  intervals: number[];
}

/** The semitones above C of a name such as `F#`. */
export function pitchClass(name: string): number {
  const natural = NATURALS[name.charAt(0)];
  const accidental = ACCIDENTALS[name.slice(1)];
  if (natural === undefined || accidental === undefined) throw new Error(`"${name}" is not a note such as F# or Bb.`);
  return natural + accidental;
}

/** The MIDI number of a note such as `F#4`; `C4` is 60. */
export function pitchOf(note: string): number {
  const [, name, octave] = /^([A-G][#b]?)(\d)$/.exec(note) ?? [];
  if (!name) throw new Error(`"${note}" is not a note such as F#4.`);
  return pitchClass(name) + 12 * (Number(octave) + 1);
}

export function frequencyOf(pitch: number): number {
  return 440 * 2 ** ((pitch - 69) / 12);
}

export function chordOf(symbol: string): Chord {
  const [, root, quality = ''] = /^([A-G][#b]?)(.*)$/.exec(symbol) ?? [];
  const upper = QUALITIES[quality];
  if (!root || !upper) throw new Error(`"${symbol}" is not a chord such as D, F#m, A7 or Esus4.`);
  return { root: pitchClass(root), intervals: [0, ...upper] };
}

/** The first pitch, from `lowest` up, that has the same name as `pitch`. */
export function raisedTo(lowest: number, pitch: number): number {
  return lowest + ((((pitch - lowest) % 12) + 12) % 12);
}
