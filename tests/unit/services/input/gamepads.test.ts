import { expect, test } from 'vitest';
import { length } from '../../../../src/rules/vector.ts';
import { Gamepads } from '../../../../src/services/input/gamepads.ts';
import { readPads } from '../../../../src/services/input/pad.ts';
import { walkOf } from '../../../../src/services/input/stick.ts';

const reading = (down: number[] = [], axes = [0, 0], index = 0) => ({
  index,
  id: 'pad',
  isStandard: true,
  buttons: Array.from({ length: 17 }, (_, button) => down.includes(button)),
  axes,
});

function plugged(first = reading()) {
  const heard: string[] = [];
  const pads = new Gamepads({
    used: () => {},
    lost: () => heard.push('lost'),
    pressed: (control, isRepeat) => heard.push(isRepeat ? `${control} again` : control),
  });
  const hold = (now, ms = 10) => {
    for (let left = ms; left > 0; left -= 10) pads.poll([now], 10);
  };
  hold(first);
  return { pads, heard, hold };
}

test('a held button repeats after a wait, until it is let go', () => {
  const { heard, hold } = plugged();
  hold(reading([13]), 390);
  expect(heard).toEqual(['Button13']);
  hold(reading([13]), 150);
  hold(reading(), 1000);
  expect(heard).toEqual(['Button13', 'Button13 again', 'Button13 again']);
});

test('a stall is not a long hold', () => {
  const { pads, heard, hold } = plugged();
  hold(reading([13]));
  pads.poll([reading([13])], 5000);
  expect(heard).toEqual(['Button13']);
});

test('the press that wakes a gamepad does nothing else', () => {
  const { heard, hold } = plugged(reading([0]));
  hold(reading([0]), 1000);
  expect(heard).toEqual([]);
  hold(reading());
  hold(reading([0]));
  expect(heard).toEqual(['Button0']);
});

test('after a release, what is still held counts only once it has been let go', () => {
  const { pads, heard, hold } = plugged();
  hold(reading([13], [1, 0]));
  pads.release();
  hold(reading([13], [1, 0]), 1000);
  expect([heard, pads.held, pads.walk]).toEqual([['Button13', 'Stick-right'], [], { x: 0, y: 0 }]);
  hold(reading());
  hold(reading([], [1, 0]));
  expect(pads.walk).toEqual({ x: 1, y: 0 });
});

test('unplugging the one in use lets go of everything, and is told once', () => {
  const { pads, heard, hold } = plugged();
  hold(reading([13], [0, 0.4]));
  pads.poll([], 10);
  pads.poll([], 10);
  expect([heard, pads.held, pads.walk]).toEqual([['Button13', 'lost'], [], { x: 0, y: 0 }]);
});

test('a second gamepad takes over at a press, and the first may then go unremarked', () => {
  const { pads, heard, hold } = plugged();
  hold(reading([0]));
  pads.poll([reading(), reading([], [0, 0], 1)], 10);
  pads.poll([reading(), reading([1], [0, 0], 1)], 10);
  expect(pads.inUse.index).toBe(1);
  hold(reading([], [0, 0], 1));
  expect(heard).toEqual(['Button0', 'Button1']);
});

test('a stick that wavers about the threshold, or about a diagonal, presses once', () => {
  const { heard, hold } = plugged();
  for (const x of [0.62, 0.55, 0.63, 0.5]) hold(reading([], [x, 0]));
  for (const y of [0.68, 0.72, 0.69, 0.73]) hold(reading([], [0.7, y]));
  expect(heard).toEqual(['Stick-right']);
});

test('a stick walks faster the further it is pushed, and not at all in its dead zone', () =>
  expect([0.2, 0.3, 0.6, 0.9, 1.4].map((x) => length(walkOf({ x, y: 0 })))).toEqual([0, 0.5, 0.75, 1, 1]));

test('a stick walks at angles that keys cannot, and a tremble does not change them', () => {
  expect(walkOf({ x: 0.9, y: -0.37 })).toEqual({ x: 0.924, y: -0.383 });
  expect(walkOf({ x: 0.91, y: -0.35 })).toEqual({ x: 0.924, y: -0.383 });
});

test('empty places, a missing API and a refusal all read as no gamepad', () => {
  const refuse = () => {
    throw new DOMException('Blocked by a policy', 'SecurityError');
  };
  const browsers = [{ getGamepads: () => [null, { connected: false }] }, {}, { getGamepads: refuse }];
  expect(browsers.flatMap(readPads)).toEqual([]);
});
