import { expect, test } from 'vitest';
import { Effects } from '../../../src/stage/effects.ts';

/** How far above the feet a number starts, and an alert floats. */
function heightsOver(stature: number, viewTop = -500) {
  const heights = [];
  const image = { setTint: () => image, setAlpha: () => image };
  const stamp = (_texture, _frame, { y }) => {
    heights.push(-y);
    return image;
  };
  const effects = new Effects({}, { timeMs: 0, view: { y: viewTop } });
  const who = { position: { x: 0, y: 0 }, sheet: { stature } };
  effects.number('7', who, 0);
  effects.alert(who);
  effects.draw({ stamp }, 1);
  return heights;
}

test.each([12, 22, 40, 66])('a number and an alert clear a figure %i pixels tall', (stature) => {
  const [number, alert] = heightsOver(stature);
  expect(number).toBeGreaterThan(stature);
  expect(alert).toBeGreaterThan(stature + 8);
});

test('they stay in view over a giant whose head is beyond it', () => {
  expect(Math.max(...heightsOver(66, -60))).toBeLessThan(50);
});
