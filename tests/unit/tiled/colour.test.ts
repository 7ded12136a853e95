import { expect, test } from 'vitest';
import { parseColour } from '../../../src/tiled/colour.ts';

test.each([
  ['#80FF0001', { a: 128, r: 255, g: 0, b: 1 }],
  ['#010203', { a: 255, r: 1, g: 2, b: 3 }],
  ['ff00ff', { a: 255, r: 255, g: 0, b: 255 }],
  ['#f01', { a: 255, r: 255, g: 0, b: 17 }],
  ['', undefined],
  ['#12345', undefined],
])('the colour "%s" is %j', (text, colour) => {
  expect(parseColour(text)).toEqual(colour);
});
