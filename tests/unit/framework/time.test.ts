import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FixedStep } from '../../../src/framework/fixed-step.ts';
import { NoticeQueue } from '../../../src/framework/notice-queue.ts';
import { ScriptPlayer } from '../../../src/framework/script-player.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);

describe('a fixed step', () => {
  function ticksIn(frames) {
    const step = new FixedStep(60);
    return frames.map((ms) => step.ticksIn(ms));
  }

  test('keeps within half a tick of the clock at any frame rate', () => {
    const frames = fc.array(fc.double({ min: 0, max: 250, noNaN: true }), { maxLength: 200, size: 'max' });
    const drift = (lengths) => Math.abs(sum(ticksIn(lengths)) - sum(lengths) * 0.06);
    fc.assert(
      fc.property(frames, (lengths) => {
        expect(drift(lengths)).toBeLessThan(0.5001);
      }),
      { seed: 1 },
    );
  });

  test('gives one tick to each of frames that jitter', () => {
    expect(ticksIn([16, 17.4, 16.1, 17.2, 16])).toEqual([1, 1, 1, 1, 1]);
  });

  test('makes up only a quarter of a second after a stall', () => {
    expect(ticksIn([60_000, 0])).toEqual([15, 0]);
  });
});

describe('a script player', () => {
  function playing(...names) {
    const [player, log] = [new ScriptPlayer(), []];
    function* swing(name) {
      log.push(`${name} winds up`);
      yield 100;
      yield { ms: 200, at: (progress) => log.push(`${name} at ${progress}`) };
    }
    for (const name of names) player.add(swing(name));
    const advance = (ms) => (player.advance(ms), log.splice(0));
    return { player, log, advance };
  }

  test('waits, then animates, and carries spare time into the next script', () => {
    const { advance } = playing('mace', 'bow');
    expect([50, 100, 350].map(advance)).toEqual([
      ['mace winds up'],
      ['mace at 0.25'],
      ['mace at 1', 'bow winds up', 'bow at 0.5'],
    ]);
  });

  test('is idle only once the last script has ended', () => {
    const { player } = playing('mace');
    expect([0, 299, 1].map((ms) => (player.advance(ms), player.idle))).toEqual([false, false, true]);
  });

  test('skips to the end without missing the end of any step', () => {
    expect(playing('mace', 'bow').advance(Infinity)).toEqual([
      'mace winds up',
      'mace at 1',
      'bow winds up',
      'bow at 1',
    ]);
  });

  test('finishes a step of no length at once', () => {
    const { player, log, advance } = playing();
    player.add([{ ms: 0, at: (progress) => log.push(progress) }].values());
    expect(advance(0)).toEqual([1]);
  });

  test('does not save up the time in which it was idle', () => {
    const { player, log, advance } = playing('mace');
    advance(5000);
    player.add([{ ms: 100, at: (progress) => log.push(progress) }].values());
    expect(advance(10)).toEqual([0.1]);
  });
});

describe('a notice queue', () => {
  function queueOf(...notices) {
    const shown = [];
    const queue = new NoticeQueue(1000, (notice) => shown.push(notice));
    for (const notice of notices) queue.add(notice);
    return { queue, showingAfter: (ms) => (queue.update(ms), shown.at(-1)) };
  }

  test('shows one after another, each for its time, and then none', () => {
    expect([0, 999, 1, 999, 1].map(queueOf('gold', 'charm').showingAfter)).toEqual([
      'gold',
      'gold',
      'charm',
      'charm',
      undefined,
    ]);
  });

  test('gives each its full time, after a long frame or a long quiet', () => {
    const { queue, showingAfter } = queueOf('gold', 'charm');
    expect([9000, 999, 1, 9000].map(showingAfter)).toEqual(['charm', 'charm', undefined, undefined]);
    queue.add('goal');
    expect(showingAfter(999)).toBe('goal');
  });
});

test.each([NaN, -5000])('a frame of %d ms is no time at all', (ms) => {
  const step = new FixedStep(60);
  expect([step.ticksIn(ms), step.ticksIn(50)]).toEqual([0, 3]);
});
