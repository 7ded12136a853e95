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
