import { frequencyOf } from '../notation/pitch.ts';
import { type Note, type Part, perform, type Score } from '../notation/score.ts';
import { loudnessOf } from '../synth/measure.ts';
import { reverberation } from '../synth/reverb.ts';
import { addInto, gainOf, mixed, samplesIn, scaled, type Signal } from '../synth/signal.ts';

/** Every piece is brought to this, in decibels, which leaves room for effects above it. */
export const MUSIC_LOUDNESS = -23;
const REVERB_GAIN = 0.42;
const RIGHT_SKEW = 30;
const SEAM_SEARCH = samplesIn(0.04);

/** The left and right of a loop: what rings past its end sounds over its start. */
export function renderMusic(score: Score): [Signal, Signal] {
  const { steps, parts } = perform(score);
  const stepSeconds = 60 / score.barsPerMinute / score.stepsPerBar;
  const length = samplesIn(steps * stepSeconds);
  const left = new Float32Array(length);
  const right = new Float32Array(length);
  for (const { part, notes } of parts) {
    const track = played(part, notes, stepSeconds, score.stepsPerBar);
    const gain = gainOf(part.level - loudnessOf(track));
    const angle = (((part.pan ?? 0) + 1) * Math.PI) / 4;
    addInto(left, track, 0, gain * Math.cos(angle));
    addInto(right, track, 0, gain * Math.sin(angle));
  }
  addInto(left, reverberation(left, score.reverb), 0, REVERB_GAIN);
  addInto(right, reverberation(right, score.reverb, RIGHT_SKEW), 0, REVERB_GAIN);

  const gain = gainOf(MUSIC_LOUDNESS - (loudnessOf(left) + loudnessOf(right)) / 2);
  const seam = quietestSeam(left, right);
  const cut = (channel: Signal): Signal => {
    const loop = new Float32Array(length);
    addInto(loop, scaled(channel, gain), length - seam);
    return loop;
  };
  return [cut(left), cut(right)];
}

function played({ instrument }: Part, notes: Note[], stepSeconds: number, stepsPerBar: number): Signal {
  const sounded = new Map<string, Signal>();
  return mixed(
    notes.map(({ pitch, force, step, steps }) => {
      const key = `${pitch} ${steps}`;
      const signal = sounded.get(key) ?? instrument(frequencyOf(pitch), steps * stepSeconds);
      sounded.set(key, signal);
      return { signal, at: step * stepSeconds, gain: force * accentOf(step % stepsPerBar, stepsPerBar) };
    }),
  );
}

/** A player leans on the start of a bar, and a little on its middle. */
function accentOf(step: number, stepsPerBar: number): number {
  if (step === 0) return 1;
  return step * 2 === stepsPerBar ? 0.9 : 0.8;
}

/**
 * Where, just before the first beat, both channels pass nearest to zero. A browser resamples a file as if
 * silence lay beyond its ends, so a loop cut anywhere else ticks.
 */
function quietestSeam(left: Signal, right: Signal): number {
  const sizeAt = (index: number): number => Math.abs(left[index] ?? 0) + Math.abs(right[index] ?? 0);
  const jumpAt = (index: number): number => sizeAt(index - 1) + sizeAt(index);
  let best = left.length - 1;
  for (let index = left.length - SEAM_SEARCH; index < left.length; index++) {
    if (jumpAt(index) < jumpAt(best)) best = index;
  }
  return best;
}
