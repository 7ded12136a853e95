import { expect, test } from 'vitest';
import { Touches } from '../../../../src/services/input/touches.ts';

function fingerDown() {
  const touches = new Touches();
  touches.press(1, { x: 100, y: 100 });
  return touches;
}

test('a finger that trembles is still a tap', () => {
  const touches = fingerDown();
  expect([touches.move(1, { x: 106, y: 95 }), touches.hasStrayed, touches.walk]).toEqual([
    undefined,
    false,
    { x: 0, y: 0 },
  ]);
});

test('a short drag strolls, a long one runs, and the way back is never longer than the stick', () => {
  const touches = fingerDown();
  const walkAt = (x: number) => touches.move(1, { x, y: 100 }) && touches.walk.x;
  expect([walkAt(118), walkAt(400), walkAt(310)]).toEqual([0.5, 1, -1]);
});

test('a second finger neither steers nor lets go', () => {
  const touches = fingerDown();
  touches.move(1, { x: 100, y: 200 });
  touches.press(2, { x: 0, y: 0 });
  touches.move(2, { x: 90, y: 0 });
  touches.lift(2);
  expect(touches.walk).toEqual({ x: 0, y: 1 });
  touches.lift(1);
  expect([touches.walk, touches.hasStrayed]).toEqual([{ x: 0, y: 0 }, true]);
});
