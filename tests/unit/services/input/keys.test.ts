import { expect, test } from 'vitest';
import { KeyLayout } from '../../../../src/services/input/key-layout.ts';
import { Keys } from '../../../../src/services/input/keys.ts';

function keyboard() {
  const heard: number[] = [];
  let now = 0;
  const keys = new Keys(() => now);
  const down = (timeStamp: number, { repeat = true, arrives = timeStamp } = {}) => {
    now = arrives;
    keys.press({ code: 'KeyS', repeat, timeStamp }, () => heard.push(timeStamp));
  };
  down(0, { repeat: false });
  return { keys, heard, down };
}

test('repeats that come on time are all heard', () => {
  const { heard, down } = keyboard();
  for (const time of [500, 530, 560]) down(time);
  expect(heard).toEqual([0, 500, 530, 560]);
});

test('of the repeats that queue up behind a slow frame only one is heard, but every true press is', () => {
  const { heard, down } = keyboard();
  for (const time of [500, 530, 560]) down(time, { arrives: 2000 });
  for (const time of [700, 900]) down(time, { repeat: false, arrives: 2000 });
  expect(heard).toEqual([0, 500, 700, 900]);
});

test('a key that repeats after a release is not held again', () => {
  const { keys, heard, down } = keyboard();
  keys.release();
  down(500);
  expect([heard, keys.held.size]).toEqual([[0], 0]);
});

test('letting go of Meta lets go of everything', () => {
  const { keys } = keyboard();
  keys.lift({ code: 'MetaLeft', key: 'Meta' });
  expect(keys.held.size).toBe(0);
});

test('a browser that will not tell the layout has it learnt from what is typed', async () => {
  const layout = new KeyLayout({ keyboard: { getLayoutMap: () => Promise.reject(new Error('Not in a frame')) } });
  await layout.ask();
  layout.learn({ code: 'KeyW', key: 'z', shiftKey: false });
  layout.learn({ code: 'Comma', key: '.', shiftKey: true });
  layout.learn({ code: 'BracketLeft', key: 'Dead', shiftKey: false });
  expect(['KeyW', 'Comma', 'BracketLeft'].map((key) => layout.letterOn(key))).toEqual(['z', undefined, undefined]);
});
