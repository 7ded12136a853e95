import { expect, test } from 'vitest';
import { Pen } from '../../../../src/art/figures/foes/modelling/pen.ts';
import { ink } from '../../../../src/art/figures/grid.ts';
import { Picture } from '../../../../src/art/kit/picture.ts';

/** Six pixels by three, with the pen at the middle of the bottom edge. */
function rowsOf(draw: (pen: Pen) => void): string[] {
  const picture = new Picture(6, 3);
  draw(Pen.on(picture, [3, 3]));
  const letterAt = (x: number, y: number) => ['#', 'k', 'M', 'Y'].find((letter) => ink(letter) === picture.get(x, y));
  return [0, 1, 2].map((y) => [0, 1, 2, 3, 4, 5].map((x) => letterAt(x, y) ?? '.').join(''));
}

test('a stamp is mirrored on the left', () => {
  expect(rowsOf((pen) => pen.both((half) => half.stamp(1, 1, '.Y/kM')))).toEqual(['......', 'Y....Y', 'Mk..kM']);
});

test('a mirrored solid is still lit from the top left', () => {
  const ball = rowsOf((pen) => pen.ball('kMY', 0, 1.5, 3, 1.5));
  expect(rowsOf((pen) => pen.scaled(-1).ball('kMY', 0, 1.5, 3, 1.5))).toEqual(ball);
  expect(ball[1]).toMatch(/^M.*k$/);
});

test('an edged part is outlined only where it stands before something', () => {
  const rows = rowsOf((pen) => pen.stroke('k', '-3,0 2,0').edged((part) => part.stroke('Y', '0,0 0,1')));
  expect(rows).toEqual(['......', '...Y..', 'kk#Y#k']);
});

test('a mistyped path is named', () => {
  expect(() => rowsOf((pen) => pen.limb('k', '0,0 1;2'))).toThrow('"1;2" is not a place, in the path "0,0 1;2".');
});
