import { expect, test } from 'vitest';
import { describeGap, describeTime } from '../../../src/screens/words/trial-times.ts';
import { Catalogue } from '../../../src/services/catalogue.ts';

const { say } = new Catalogue(() => undefined);

test('ticks are shown as minutes, seconds and hundredths', () => {
  const times = [0, 1, 3599, 3600, 39_723].map((ticks) => describeTime(say, ticks));
  expect(times).toEqual(['0:00.00', '0:00.02', '0:59.98', '1:00.00', '11:02.05']);
});

test('a gap is signed, and is the difference of the times as they are shown', () => {
  const gaps = [2, 1, 91].map((ticks) => describeGap(say, ticks, 2)?.text);
  expect(gaps).toEqual(['0.00', '-0.01', '+1.49']);
  expect(describeGap(say, 5, undefined)).toBeUndefined();
});
