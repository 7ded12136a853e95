import { expect, test } from 'vitest';
import { clearOf } from '../../../src/stage/actors/in-front.ts';

test('a mark steps aside from a face, and otherwise stays where it is', () => {
  const feet = { x: 100, y: 100 };
  expect(clearOf(feet, { x: 98, y: 86 }, 1).x).toBeLessThan(88);
  expect(clearOf(feet, { x: 98, y: 60 }, 1)).toEqual({ x: 98, y: 60 });
});
