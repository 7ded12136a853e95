import { expect, test } from 'vitest';
import { imageSize } from '../../../src/tiled/image-size.ts';
import { fixtures } from './support.ts';

test.each(Object.entries(fixtures('images')))('%s has its size, and none when it is cut short', (_, bytes) => {
  expect(imageSize(bytes)).toEqual({ width: 21, height: 13 });
  expect(imageSize(bytes.subarray(0, 9))).toBeUndefined();
});

test.each([
  ['width="20" height="10px" stroke-width="3"', { width: 20, height: 10 }],
  ["width='1in' height='12pt'", { width: 96, height: 16 }],
  ['viewBox="0 0 30,15" width="100%"', { width: 30, height: 15 }],
  ['viewBox="0 0 30 15" width="60"', { width: 60, height: 30 }],
  ['id="sizeless"', undefined],
])('an SVG with %s is %j', (attributes, size) => {
  expect(imageSize(Buffer.from(`<?xml version="1.0"?>\n<svg ${attributes}/>`))).toEqual(size);
});

test('other files have no size', () => {
  expect([imageSize(new Uint8Array()), imageSize(Buffer.from('not a picture'))]).toEqual([undefined, undefined]);
});
