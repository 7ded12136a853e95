import { highPassed, lowPass } from './filters.ts';
import { addInto, SAMPLE_RATE, samplesIn, type Signal } from './signal.ts';

/** In samples. Primes, so that the echoes do not pile up into a pitch. */
const ECHO_DELAYS = [877, 997, 1123, 1259, 1399, 1523, 1667, 1801];
const DIFFUSER_DELAYS = [409, 313, 241, 163];

/**
 * The room's answer alone, `seconds` longer than the signal: Schroeder's parallel echoes, then diffusers.
 * Two calls that differ in `skew` (samples) give a left and a right.
 */
export function reverberation(signal: Signal, seconds: number, skew = 0): Signal {
  const input = new Float32Array(signal.length + samplesIn(seconds));
  // Echoing bass is only mud.
  input.set(highPassed(signal, 250));
  const echoes = new Float32Array(input.length);
  for (const delay of ECHO_DELAYS) addInto(echoes, echoed(input, delay + skew, seconds));
  return DIFFUSER_DELAYS.reduce<Signal>((wet, delay) => diffused(wet, delay + skew), echoes);
}

function echoed(input: Signal, delay: number, seconds: number): Signal {
  const feedback = 0.001 ** (delay / SAMPLE_RATE / seconds);
  // Keeps a long room as loud as a short one.
  const gain = Math.sqrt((1 - feedback * feedback) / ECHO_DELAYS.length);
  const dull = lowPass(4500);
  const output = new Float32Array(input.length);
  for (let index = delay; index < input.length; index++) {
    output[index] = dull((input[index - delay] ?? 0) * gain + (output[index - delay] ?? 0) * feedback);
  }
  return output;
}

function diffused(input: Signal, delay: number): Signal {
  const line = new Float32Array(delay);
  return input.map((value, index) => {
    const delayed = line[index % delay] ?? 0;
    const stored = value + delayed / 2;
    line[index % delay] = stored;
    return delayed - stored / 2;
  });
}
