import { eased, mixed, SAMPLE_RATE, type Signal, signalOf } from './signal.ts';
import { glide, hiss } from './sources.ts';

/** Sounds one note, held for so many seconds; it may ring on after. */
export type Instrument = (frequency: number, seconds: number) => Signal;

/** A multiple of the note's frequency, its strength, and the seconds in which it fades to about a third. */
type Overtone = [ratio: number, gain: number, fade?: number];

interface Timbre {
  overtones: Overtone[];
  attack: number;
  release: number;
  /** How far a held note wavers, as a share of its frequency. */
  vibrato?: number;
}

const HIGHEST_OVERTONE = 9000;
const VIBRATO_HERTZ = 5.2;

function instrumentOf({ overtones, attack, release, vibrato = 0 }: Timbre): Instrument {
  return (frequency, seconds) => {
    const audible = overtones.filter(([ratio]) => ratio * frequency < HIGHEST_OVERTONE);
    let phase = 0;
    return signalOf(seconds + release, (time) => {
      const waver = vibrato * eased((time - 0.15) / 0.4) * Math.sin(2 * Math.PI * VIBRATO_HERTZ * time);
      phase += (2 * Math.PI * frequency * (1 + waver)) / SAMPLE_RATE;
      let value = 0;
      for (const [ratio, gain, fade = Infinity] of audible) {
        value += gain * Math.exp(-time / fade) * Math.sin(phase * ratio);
      }
      return value * eased(time / attack) * (1 - eased((time - seconds) / release)) ** 2;
    });
  };
}

/** Harmonics of these strengths; the higher one is, the sooner it fades, as on a string. */
function harmonics(gains: number[], fade = Infinity): Overtone[] {
  return gains.map((gain, index) => [index + 1, gain, fade / (1 + index * 0.7)]);
}

/** Three players, never quite in tune with each other. */
function ensemble(instrument: Instrument, spread: number): Instrument {
  return (frequency, seconds) =>
    mixed([
      { signal: instrument(frequency, seconds), at: 0, gain: 1 },
      { signal: instrument(frequency * (1 + spread), seconds), at: 0.011, gain: 0.35 },
      { signal: instrument(frequency * (1 - spread * 0.8), seconds), at: 0.019, gain: 0.35 },
    ]);
}

const pipe = instrumentOf({
  overtones: harmonics([1, 0.3, 0.13, 0.04, 0.015], 5),
  attack: 0.045,
  release: 0.14,
  vibrato: 0.005,
});

export const flute: Instrument = (frequency, seconds) => {
  const breath = { from: frequency * 2, to: frequency * 2, seconds: seconds + 0.1, attack: 0.03 };
  return mixed([
    { signal: pipe(frequency, seconds), at: 0, gain: 1 },
    { signal: hiss(breath, 2), at: 0, gain: 0.07 },
  ]);
};

export const reed = instrumentOf({
  overtones: harmonics([1, 0.22, 0.42, 0.12, 0.14, 0.04, 0.03], 2.5),
  attack: 0.025,
  release: 0.11,
  vibrato: 0.003,
});

/** Nearly a pure tone: a small, round whistle. */
export const ocarina = instrumentOf({
  overtones: harmonics([1, 0.07, 0.09, 0.015], 3),
  attack: 0.04,
  release: 0.12,
  vibrato: 0.004,
});

/** Nasal, since its overtones are stronger than its root. */
export const bassoon = instrumentOf({
  overtones: harmonics([0.7, 1, 0.75, 0.25, 0.28, 0.1, 0.05], 4),
  attack: 0.06,
  release: 0.16,
  vibrato: 0.005,
});

/** Its reeds beat against each other, and stop short, so that repeated notes stay apart. */
export const concertina = ensemble(
  instrumentOf({ overtones: harmonics([1, 0.55, 0.5, 0.26, 0.2, 0.1, 0.06], 0.9), attack: 0.02, release: 0.05 }),
  0.004,
);

export const horn = instrumentOf({
  overtones: harmonics([1, 0.62, 0.36, 0.2, 0.1, 0.05, 0.02], 1.8),
  attack: 0.028,
  release: 0.13,
  vibrato: 0.004,
});

export const strings = ensemble(
  instrumentOf({ overtones: harmonics([1, 0.42, 0.22, 0.11, 0.05, 0.025]), attack: 0.4, release: 0.7 }),
  0.003,
);

export const harp = instrumentOf({
  overtones: harmonics([1, 0.45, 0.2, 0.11, 0.05, 0.025], 0.7),
  attack: 0.005,
  release: 0.9,
});

export const lute = instrumentOf({
  overtones: harmonics([1, 0.7, 0.45, 0.18, 0.16, 0.1, 0.05, 0.03], 0.35),
  attack: 0.004,
  release: 0.18,
});

/** Rich enough in harmonics to be heard on a laptop's speakers. */
export const bass = instrumentOf({
  overtones: harmonics([1, 0.65, 0.32, 0.15, 0.06], 1.2),
  attack: 0.01,
  release: 0.12,
});

export const bell = instrumentOf({
  overtones: [
    [1, 1, 0.8],
    [2.002, 0.28, 0.5],
    [3.01, 0.1, 0.25],
    [5.43, 0.05, 0.07],
  ],
  attack: 0.003,
  release: 1.6,
});

/** A plucked steel tooth, whose second mode is far above its first and out of tune with it. */
export const musicBox = instrumentOf({
  overtones: [
    [1, 1, 0.45],
    [2, 0.12, 0.2],
    [6.27, 0.16, 0.04],
  ],
  attack: 0.002,
  release: 0.9,
});

export const marimba = instrumentOf({
  overtones: [
    [1, 1, 0.26],
    [2, 0.08, 0.15],
    [4, 0.22, 0.05],
  ],
  attack: 0.003,
  release: 0.4,
});

/** A short, dry knock with a pitch. */
export const woodblock = instrumentOf({
  overtones: [
    [1, 1, 0.035],
    [2, 0.25, 0.02],
    [3.9, 0.1, 0.008],
  ],
  attack: 0.002,
  release: 0.08,
});

export const drip: Instrument = (frequency) => glide({ from: frequency, to: frequency * 2, seconds: 0.09 });

export const drum: Instrument = (frequency) =>
  mixed([
    { signal: glide({ from: frequency * 1.5, to: frequency * 0.6, seconds: 0.24 }), at: 0, gain: 1 },
    { signal: hiss({ from: 700, to: 250, seconds: 0.06 }), at: 0, gain: 0.3 },
  ]);

export const snare: Instrument = () =>
  mixed([
    { signal: hiss({ from: 2400, to: 1500, seconds: 0.17 }, 0.6), at: 0, gain: 1 },
    { signal: glide({ from: 220, to: 160, seconds: 0.09 }), at: 0, gain: 0.6 },
  ]);

export const shaker: Instrument = () => hiss({ from: 5200, to: 6000, seconds: 0.09, attack: 0.015 }, 1.4);
