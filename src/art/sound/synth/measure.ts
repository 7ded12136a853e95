import { highPassed } from './filters.ts';
import { samplesIn, type Signal } from './signal.ts';

const BLOCK = samplesIn(0.1);

export function peakOf(signal: Signal): number {
  return signal.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);
}

/** Roughly as the ear judges it, in decibels below full scale: deep bass counts less, and rests not at all. */
export function loudnessOf(signal: Signal): number {
  const heard = highPassed(signal, 120);
  const powers: number[] = [];
  for (let start = 0; start < heard.length; start += BLOCK) {
    powers.push(heard.subarray(start, start + BLOCK).reduce((sum, value) => sum + value * value, 0) / BLOCK);
  }
  const gate = Math.max(...powers) / 30;
  const sounding = powers.filter((power) => power >= gate);
  return 10 * Math.log10(sounding.reduce((sum, power) => sum + power, 0) / sounding.length);
}
