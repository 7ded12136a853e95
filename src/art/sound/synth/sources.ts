import { uniformFloat32 } from 'pure-rand/distribution/uniformFloat32';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { bandPass } from './filters.ts';
import { peakOf } from './measure.ts';
import { eased, SAMPLE_RATE, scaled, type Signal, signalOf } from './signal.ts';

/** A sound that slides from one frequency to another as it swells and dies. */
export interface Slide {
  from: number;
  to: number;
  seconds: number;
  /** The seconds that it takes to swell. */
  attack?: number;
  /** How many times a second it trembles. */
  flutter?: number;
}

/** A pure tone: thumps, chirps and drips. */
export function glide(slide: Slide): Signal {
  let phase = 0;
  return shaped(slide, (frequency) => Math.sin((phase += (2 * Math.PI * frequency) / SAMPLE_RATE)));
}

/** A band of noise: breath, wind, rustles and rumbles. */
export function hiss(slide: Slide, focus = 1): Signal {
  const random = xoroshiro128plus(slide.from);
  // Two in a row, since one alone lets a harsh top through.
  const first = bandPass(focus);
  const second = bandPass(focus);
  return shaped(slide, (centre) => second(first(uniformFloat32(random) * 2 - 1, centre), centre));
}

function shaped({ from, to, seconds, attack = 0.003, flutter = 0 }: Slide, next: (hertz: number) => number): Signal {
  const signal = signalOf(seconds, (time) => {
    const left = Math.min(1, (seconds - time) / (seconds - attack));
    const tremble = 0.65 + 0.35 * Math.cos(2 * Math.PI * flutter * time);
    return next(from * (to / from) ** (time / seconds)) * eased(time / attack) * left ** 2.5 * tremble;
  });
  return scaled(signal, 1 / peakOf(signal));
}
