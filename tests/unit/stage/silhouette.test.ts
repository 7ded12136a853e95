import { expect, test } from 'vitest';
import { FOOT, rimOf, statureOf } from '../../../src/stage/actors/silhouette.ts';

/** `#` is solid, and `-` is a faint shadow. */
function pixels(...rows: string[]) {
  const data = rows.flatMap((row) => row.split('').flatMap((mark) => [0, 0, 0, { '#': 255, '-': 60 }[mark] ?? 0]));
  return { width: rows[0].length, height: rows.length, data: new Uint8ClampedArray(data) };
}

test("a thing's stature is that of its tallest facing at rest", () => {
  const below = Array.from({ length: FOOT }, () => '..');
  const sheet = pixels('-#', '..', '#.', ...below, '..', '#.', '#.', ...below);
  expect(statureOf(sheet, { width: 1, height: 3 + FOOT })).toBe(2);
});

test('a rim goes round a shape, and does not stray into the next frame', () => {
  const rim = rimOf(pixels('......', '..#...', '..-...'), { width: 3, height: 3 });
  const marks = rim.filter((_, index) => index % 4 === 3).map(Math.sign);
  expect(marks.join('').match(/.{6}/g)).toEqual(['001000', '010000', '001000']);
});
