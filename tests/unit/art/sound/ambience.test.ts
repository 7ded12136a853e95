import { expect, test } from 'vitest';
import { renderAmbience } from '../../../../src/art/sound/ambience/beds.ts';
import { AMBIENCES } from '../../../../src/art/sound/ambience/places.ts';
import { loudnessOf, peakOf } from '../../../../src/art/sound/synth/measure.ts';
import { samplesIn } from '../../../../src/art/sound/synth/signal.ts';

test('rain is as loud across its seam as anywhere, and far from clipping', () => {
  const loop = renderAmbience(AMBIENCES.rain);
  const second = samplesIn(1);
  const seam = new Float32Array([...loop.subarray(-second), ...loop.subarray(0, second)]);
  expect(Math.abs(loudnessOf(seam) - AMBIENCES.rain.loudness)).toBeLessThan(1.5);
  expect(peakOf(loop)).toBeLessThan(0.4);
});

test('the marsh is at its level, far from clipping, and steps no further at its seam than just beside it', () => {
  const loop = renderAmbience(AMBIENCES.marsh);
  const steps = (samples: Float32Array) => samples.subarray(1).map((value, index) => value - (samples[index] ?? 0));
  const seam = Math.abs((loop.at(0) ?? 1) - (loop.at(-1) ?? 0));
  expect(seam).toBeLessThan(peakOf(steps(loop.subarray(0, samplesIn(0.05)))));
  expect(loudnessOf(loop)).toBeCloseTo(AMBIENCES.marsh.loudness, 1);
  expect(peakOf(loop)).toBeLessThan(0.4);
}, 30_000);
