import { describe, expect, test } from 'vitest';
import { fell } from '../../../../src/art/sound/music/fell.ts';
import { MUSIC_LOUDNESS, renderMusic } from '../../../../src/art/sound/music/render-music.ts';
import { SCORES } from '../../../../src/art/sound/music/scores.ts';
import { title } from '../../../../src/art/sound/music/title.ts';
import { barsOf } from '../../../../src/art/sound/notation/line.ts';
import { chordOf, pitchClass, pitchOf } from '../../../../src/art/sound/notation/pitch.ts';
import { perform } from '../../../../src/art/sound/notation/score.ts';
import { flute, shaker, snare, strings } from '../../../../src/art/sound/synth/instruments.ts';
import { loudnessOf, peakOf } from '../../../../src/art/sound/synth/measure.ts';
import { samplesIn } from '../../../../src/art/sound/synth/signal.ts';

describe.each(Object.entries(SCORES))('%s', (_, score) => {
  test('lasts between 35 and 60 seconds', () => {
    const seconds = (perform(score).steps / score.stepsPerBar / score.barsPerMinute) * 60;
    expect(seconds).toBeGreaterThanOrEqual(35);
    expect(seconds).toBeLessThanOrEqual(60);
  });

  test('keeps to its scale', () => {
    const scale = score.scale.split(' ').map(pitchClass);
    const tuned = perform(score).parts.filter(({ part }) => ![shaker, snare].includes(part.instrument));
    const notes = tuned.flatMap((played) => played.notes);
    expect(notes.filter(({ pitch }) => !scale.includes(pitch % 12))).toEqual([]);
  });

  test('starts no bar of its melody a semitone above a note of the chord', () => {
    const clashes = score.sections.flatMap(({ chords, melody }) =>
      barsOf(melody.line).filter(([first = '.'], bar) => {
        if ('.-'.includes(first)) return false;
        const { root, intervals } = chordOf(barsOf(chords)[bar]?.[0] ?? '');
        return intervals.some((interval) => (pitchOf(first) - root - interval) % 12 === 1);
      }),
    );
    expect(clashes).toEqual([]);
  });

  test('has at least two different tunes', () => {
    expect(new Set(score.sections.map(({ melody }) => melody.line)).size).toBeGreaterThan(1);
  });

  test('is as loud as all music, never clips, and loops without a tick or a gap', { timeout: 120_000 }, () => {
    const second = samplesIn(1);
    for (const channel of renderMusic(score)) {
      expect(Math.abs(loudnessOf(channel) - MUSIC_LOUDNESS)).toBeLessThan(1.5);
      expect(peakOf(channel)).toBeLessThan(0.7);
      expect(peakOf(Float32Array.of(channel.at(-1) ?? 1, channel.at(0) ?? 1))).toBeLessThan(0.015);
      for (const side of [channel.subarray(-second), channel.subarray(0, second)]) {
        expect(Math.abs(loudnessOf(side) - MUSIC_LOUDNESS)).toBeLessThan(8);
      }
    }
  });
});

test("the fell brings back the title's tune, on other chords", () => {
  const [opening] = title.sections;
  const reprise = fell.sections.find(({ melody }) => melody.line === opening?.melody.line);
  expect(reprise).toBeDefined();
  expect(reprise?.chords).not.toBe(opening?.chords);
});

describe('a rendered loop', () => {
  const channels = renderMusic({
    scale: 'C E G',
    barsPerMinute: 30,
    stepsPerBar: 4,
    reverb: 1,
    sections: [
      {
        chords: 'C',
        melody: { instrument: flute, level: 0, line: '. E5 G5 -' },
        backing: [{ instrument: strings, level: -6, pan: 0.3, line: '. . * -' }],
      },
    ],
  });

  test('is exactly as long as its bars, and at the level of all music', () => {
    for (const channel of channels) {
      expect(channel.length).toBe(samplesIn(2));
      expect(Math.abs(loudnessOf(channel) - MUSIC_LOUDNESS)).toBeLessThan(2);
    }
  });

  test('starts with the ring of its last notes', () => {
    for (const channel of channels) expect(peakOf(channel.subarray(0, samplesIn(0.1)))).toBeGreaterThan(0.02);
  });

  test('is cut where both channels are near zero', () => {
    for (const channel of channels) {
      expect(peakOf(Float32Array.of(channel.at(-1) ?? 1, channel.at(0) ?? 1))).toBeLessThan(0.015);
    }
  });
});
