import { uniformFloat32 } from 'pure-rand/distribution/uniformFloat32';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { bandPass } from '../synth/filters.ts';
import { loudnessOf } from '../synth/measure.ts';
import { reverberation } from '../synth/reverb.ts';
import { addInto, gainOf, samplesIn, scaled, signalOf, type Signal } from '../synth/signal.ts';

/** Long enough that a bird is not heard to repeat itself. */
const LOOP_SECONDS = 24;
const OVERLAP_SECONDS = 2;

export type Chance = () => number;

export interface Ambience {
  /** In decibels; the music is at -23. */
  loudness: number;
  reverb: number;
  /** Loops, each with how many decibels it lies below the strongest. */
  layers(chance: Chance): [loop: Signal, level: number][];
}

/** Endless noise about a frequency, which rises and falls by a share of itself so many times a loop. */
export function wash(chance: Chance, centre: number, focus: number, gusts: number, depth: number): Signal {
  const [first, second] = [bandPass(focus), bandPass(focus)];
  const noise = signalOf(LOOP_SECONDS + OVERLAP_SECONDS, (time) => {
    const turn = (2 * Math.PI * time) / LOOP_SECONDS;
    const gust = 1 + depth * (0.65 * Math.sin(turn * gusts) + 0.35 * Math.sin(turn * (gusts * 2 + 1) + 1));
    // The ends fade through each other at equal power.
    const fade = Math.min(1, time / OVERLAP_SECONDS, (LOOP_SECONDS + OVERLAP_SECONDS - time) / OVERLAP_SECONDS);
    const pitch = centre * Math.sqrt(gust);
    return second(first(chance() * 2 - 1, pitch), pitch) * gust * Math.sqrt(fade);
  });
  const loop = silence();
  addInto(loop, noise);
  return loop;
}

/** So many calls, each somewhere in its own share of the loop, and some further off than others. */
export function scattered(chance: Chance, count: number, call: () => Signal): Signal {
  const loop = silence();
  for (let index = 0; index < count; index++) {
    addInto(loop, call(), samplesIn(((index + chance()) * LOOP_SECONDS) / count), 0.3 + 0.7 * chance());
  }
  return loop;
}

export function renderAmbience(ambience: Ambience): Signal {
  const random = xoroshiro128plus(1);
  const loop = silence();
  for (const [layer, level] of ambience.layers(() => uniformFloat32(random))) {
    addInto(loop, layer, 0, gainOf(level - loudnessOf(layer)));
  }
  addInto(loop, reverberation(loop, ambience.reverb), 0, 0.5);
  return scaled(loop, gainOf(ambience.loudness - loudnessOf(loop)));
}

const silence = () => new Float32Array(samplesIn(LOOP_SECONDS));
