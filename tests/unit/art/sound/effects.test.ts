import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type Effect, EFFECT_CEILING, renderEffect } from '../../../../src/art/sound/effects/effect.ts';
import { EFFECTS } from '../../../../src/art/sound/effects/effects.ts';
import { encode } from '../../../../src/art/sound/encode.ts';
import { loudnessOf, peakOf } from '../../../../src/art/sound/synth/measure.ts';
import type { SoundId } from '../../../../src/services/audio/audio.ts';

const effects: Record<SoundId, Effect> = EFFECTS;

test.each(Object.entries(effects))('%s is at its level, unclipped, centred, and silent at both ends', (_, effect) => {
  const signal = renderEffect(effect);
  expect(Math.abs(loudnessOf(signal) - effect.loudness)).toBeLessThan(2);
  expect(peakOf(signal)).toBeLessThan(EFFECT_CEILING + 0.001);
  expect(signal.reduce((sum, value) => sum + value) / signal.length).toBeCloseTo(0, 3);
  expect(signal.at(0)).toBeCloseTo(0, 3);
  expect(signal.at(-1)).toBeCloseTo(0, 3);
});

test('every effect has its file', () => {
  expect(Object.keys(effects).filter((id) => !existsSync(`public/audio/sounds/${id}.ogg`))).toEqual([]);
});

test('an effect makes the same bytes every time, noise and all', async () => {
  const make = () => encode([renderEffect(effects.hit)], 4);
  expect(await make()).toEqual(await make());
});
