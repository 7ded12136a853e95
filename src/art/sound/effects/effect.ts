import { barsOf, strokesOf } from '../notation/line.ts';
import { frequencyOf, pitchOf } from '../notation/pitch.ts';
import { highPassed } from '../synth/filters.ts';
import type { Instrument } from '../synth/instruments.ts';
import { loudnessOf, peakOf } from '../synth/measure.ts';
import { reverberation } from '../synth/reverb.ts';
import { eased, gainOf, mixed, samplesIn, scaled, type Signal } from '../synth/signal.ts';

/** A sound, how strong it is beside the effect's others, and the second at which it starts. */
export type Layer = [signal: Signal, gain?: number, at?: number];

export interface Effect {
  /** In decibels; the music is at -23. What is heard often is kept low. */
  loudness: number;
  /** The seconds that its echo takes to die. */
  reverb?: number;
  layers(): Layer[];
}

/** Leaves room for the music and another effect at the same moment. */
export const EFFECT_CEILING = 0.6;
const REVERB_GAIN = 0.3;
const INAUDIBLE = gainOf(-54);
const FADE_OUT = samplesIn(0.01);

/** A few notes, written as in a score. */
export function phrase(instrument: Instrument, stepSeconds: number, line: string): Signal {
  const signal = mixed(
    strokesOf(barsOf(line).flat()).map(({ symbol, step, steps }) => ({
      signal: instrument(frequencyOf(pitchOf(symbol)), steps * stepSeconds),
      at: step * stepSeconds,
      gain: 1,
    })),
  );
  return scaled(signal, 1 / peakOf(signal));
}

/** The start of a sound, played in reverse. It swells from silence, since the cut would click. */
export function backwards(signal: Signal, seconds: number): Signal {
  const reversed = signal.slice(0, samplesIn(seconds)).toReversed();
  return reversed.map((value, index) => value * eased((index * 2) / reversed.length));
}

export function renderEffect(effect: Effect): Signal {
  const dry = mixed(effect.layers().map(([signal, gain = 1, at = 0]) => ({ signal, gain, at })));
  const layers = [{ signal: dry, at: 0, gain: 1 }];
  if (effect.reverb) layers.push({ signal: reverberation(dry, effect.reverb), at: 0, gain: REVERB_GAIN });
  const sound = trimmed(highPassed(mixed(layers), 30));
  return scaled(sound, Math.min(gainOf(effect.loudness - loudnessOf(sound)), EFFECT_CEILING / peakOf(sound)));
}

function trimmed(signal: Signal): Signal {
  const floor = peakOf(signal) * INAUDIBLE;
  const end = signal.findLastIndex((value) => Math.abs(value) > floor);
  return signal.slice(0, end + 1).map((value, index) => value * eased((end - index) / FADE_OUT));
}
