import { SAMPLE_RATE, type Signal } from './signal.ts';

/** A gentle slope, 6 dB an octave. Call it with each sample in turn. */
export function lowPass(cutoff: number): (value: number) => number {
  const pull = 1 - Math.exp((-2 * Math.PI * cutoff) / SAMPLE_RATE);
  let level = 0;
  return (value) => (level += (value - level) * pull);
}

export function highPassed(signal: Signal, cutoff: number): Signal {
  const low = lowPass(cutoff);
  return signal.map((value) => value - low(value));
}

/** A state-variable band-pass, which stays stable while its centre moves. A greater `focus` is a narrower band. */
export function bandPass(focus: number): (value: number, centre: number) => number {
  let bandState = 0;
  let lowState = 0;
  return (value, centre) => {
    const tuning = Math.tan((Math.PI * centre) / SAMPLE_RATE);
    const band = (bandState + tuning * (value - lowState)) / (1 + tuning * (tuning + 1 / focus));
    bandState = 2 * band - bandState;
    lowState += 2 * tuning * band;
    return band;
  };
}
