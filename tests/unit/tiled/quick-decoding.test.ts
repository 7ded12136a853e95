import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextOfEither } from '../../../src/tiled/data/ascii-codes.ts';
import { decodeBase64 } from '../../../src/tiled/data/base64.ts';
import { decodeCsv } from '../../../src/tiled/data/csv.ts';
import { forAll } from '../rules/support/for-all.ts';

const bytesOf = (text: string) => new TextEncoder().encode(text);

test('numbers of every width are read as written, whatever stands between them', () => {
  const gid = fc.oneof(...[9, 99, 999, 9999, 99_999, 0xffffffff].map((most) => fc.integer({ min: 0, max: most })));
  const cells = fc.array(fc.tuple(gid, fc.constantFrom(',', ', ', ',\r\n', ',  ', ' ,')), { maxLength: 40 });
  return forAll(500, cells, (list) => {
    const text = list.flat().join('');
    for (const source of [text, bytesOf(`[${text}]`).subarray(1, -1)]) {
      expect([...decodeCsv(source, list.length)]).toEqual(list.map(([value]) => value));
    }
  });
});

test.each(['1,2:,3,4,5', '1,2/,3,4,5', '1,,3,4,5', '1,é,3,4,5', '1,2,3,4,5,6,7,8'])('%s is not five gids', (text) => {
  for (const source of [text, bytesOf(text)]) expect(() => decodeCsv(source, 5)).toThrow();
});

test('base64 of any bytes is read back, padded or not, broken into lines, and with its slashes escaped', () =>
  forAll(
    500,
    fc.tuple(fc.uint8Array({ maxLength: 60, size: 'max' }), fc.integer({ min: 1, max: 30 })),
    ([bytes, width]) => {
      const text = Buffer.from(bytes).toString('base64');
      const lines = text.replace(new RegExp(`.{${width}}`, 'g'), '$&\n');
      const inFile = bytesOf(`"${text.replaceAll('/', '\\/')}"`).subarray(1, -1);
      for (const source of [text, text.replace(/=+$/, ''), lines, inFile]) expect(decodeBase64(source)).toEqual(bytes);
    },
  ));

test('the next of two bytes is found as a plain search finds it', () =>
  forAll(1000, fc.tuple(fc.uint8Array({ maxLength: 200, size: 'max' }), fc.nat(9)), ([bytes, from]) => {
    const at = bytes.findIndex((code, index) => index >= from && (code === 34 || code === 92));
    expect(nextOfEither(bytes, 34, 92, from)).toBe(at < 0 ? Math.max(from, bytes.length) : at);
  }));
