/** Nothing here is bright enough to need more, and the files are smaller for it. */
export const SAMPLE_RATE = 32_000;

export type Signal = Float32Array;

export function samplesIn(seconds: number): number {
  return Math.round(seconds * SAMPLE_RATE);
}

/** Draws a signal from its value at each moment, asked for in order. */
export function signalOf(seconds: number, valueAt: (time: number) => number): Signal {
  return new Float32Array(samplesIn(seconds)).map((_, index) => valueAt(index / SAMPLE_RATE));
}

/** Whatever runs past the target's end comes round to its start, which is what closes a loop. */
export function addInto(target: Signal, source: Signal, offset = 0, gain = 1): void {
  for (let index = 0; index < source.length; index++) {
    const at = (offset + index) % target.length;
    target[at] = (target[at] ?? 0) + (source[index] ?? 0) * gain;
  }
}

/** Lays signals over each other, each from its own moment. */
export function mixed(layers: readonly { signal: Signal; at: number; gain: number }[]): Signal {
  const mix = new Float32Array(Math.max(...layers.map(({ signal, at }) => samplesIn(at) + signal.length)));
  for (const { signal, at, gain } of layers) addInto(mix, signal, samplesIn(at), gain);
  return mix;
}

export function scaled(signal: Signal, gain: number): Signal {
  return signal.map((value) => value * gain);
}

export function gainOf(decibels: number): number {
  return 10 ** (decibels / 20);
}

/** Eases from 0 to 1 as `progress` does, and stays there. */
export function eased(progress: number): number {
  const clamped = Math.min(1, Math.max(0, progress));
  return clamped * clamped * (3 - 2 * clamped);
}
