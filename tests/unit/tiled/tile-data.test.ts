import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeBase64 } from '../../../src/tiled/data/base64.ts';
import { element, firstLayer, gidBytes, layer, load, painted, refusal, TILESET, tmj, tmx } from './support.ts';

const GIDS = [1, 0, 0x80000002, 0xf0000003];
const CELLS = ['0,0=1', '0,1=2147483650', '1,1=4026531843'];
const SQUARE = { width: 16, height: 16 };
const FIRST_CHUNK = { x: 0, y: 0, ...SQUARE };

/** One frame of raw or run blocks, with a header that names no size. */
function zstd(blocks: (Uint8Array | number)[], window = 0x58): Buffer {
  const parts = blocks.flatMap((block, index) => {
    const header = Buffer.alloc(3);
    const kindAndSize = typeof block === 'number' ? (block << 3) | 2 : block.length << 3;
    header.writeUIntLE(kindAndSize | Number(index === blocks.length - 1), 0, 3);
    return [header, typeof block === 'number' ? Buffer.of(0) : block];
  });
  return Buffer.concat([Buffer.of(0x28, 0xb5, 0x2f, 0xfd, 0, window), ...parts]);
}

const PACKERS: [string, (bytes: Buffer) => Buffer][] = [
  ['', (bytes) => bytes],
  ['zlib', (bytes) => deflateSync(bytes)],
  ['gzip', (bytes) => gzipSync(bytes)],
  ['zstd', (bytes) => zstd([bytes])],
];

const packedMap = (compression: string, bytes: Buffer, size = {}) =>
  tmx(layer(`\n   ${bytes.toString('base64')}\n  `, { encoding: 'base64', compression }), size);
const jsonMap = (fields: object, infinite = false) =>
  tmj({ infinite, layers: [{ type: 'tilelayer', name: 'Ground', ...fields }] });
const infiniteMap = (...chunks: [x: number, y: number, width: number, height: number, csv: string][]) =>
  tmx(layer(chunks.map(([x, y, width, height, csv]) => element('chunk', { x, y, width, height }, csv)).join('\n')), {
    infinite: 1,
  });

describe.each(PACKERS)('base64 with compression "%s"', (compression, pack) => {
  const packed = pack(gidBytes(GIDS));
  const data = packed.toString('base64');
  const area = { x: 0, y: 0, width: 2, height: 2 };

  test('reads the same in both formats, whole or in chunks', async () => {
    const encoding = { encoding: 'base64', compression };
    expect(await painted(packedMap(compression, packed))).toEqual(CELLS);
    expect(await painted(tmx(layer(element('chunk', area, data), encoding), { infinite: 1 }))).toEqual(CELLS);
    expect(await painted(jsonMap({ ...encoding, data }))).toEqual(CELLS);
    expect(await painted(jsonMap({ ...encoding, chunks: [{ ...area, data }] }, true))).toEqual(CELLS);
  });

  test.each([3, 5])('is refused with %i cells in a layer of four', async (count) => {
    const bytes = pack(Buffer.alloc(count * 4));
    expect(await refusal(packedMap(compression, bytes))).toMatch(/layer "Ground".*wrong length/);
  });

  test('is refused when cut short', async () => {
    expect(await refusal(packedMap(compression, packed.subarray(0, -6)))).toMatch(/wrong length|truncated/);
  });

  test('reads a large layer', async () => {
    const gids = fc.sample(fc.integer({ min: 1, max: 70_000 }), { numRuns: 128 * 128, seed: 1 });
    const map = await load(packedMap(compression, pack(gidBytes(gids)), { width: 128, height: 128 }));
    const { cells } = firstLayer(map, 'tiles');
    expect(gids.map((_, index) => cells.get(index % 128, index >> 7))).toEqual(gids);
  });
});

describe('plain data', () => {
  test.each([
    ['CSV', tmx(layer('\n1,0,\n2147483650,4026531843\n'))],
    ['CSV with CRLF, spaces and a last comma', tmx(layer('\r\n1 , 0,\r\n 2147483650,4026531843,\r\n'))],
    ['CSV in a CDATA section', tmx(layer(`<![CDATA[${GIDS.join()}]]>`))],
    ['CSV with a comment and a character reference', tmx(layer('1,0,<!-- row -->&#10;2147483650,4026531843'))],
    ['tile elements', tmx(layer('\n<tile gid="1"/>\n<tile/><tile gid="2147483650" /><tile gid="4026531843"/>', {}))],
    ['tile elements by another tool', tmx(layer(GIDS.map((gid) => `<tile gid='${gid}'></tile>`).join(''), {}))],
    ['a JSON array', jsonMap({ data: GIDS })],
    ['a JSON array of signed numbers', jsonMap({ data: GIDS.map((gid) => gid | 0) })],
    ['a JSON array of decimals', jsonMap({ data: GIDS }).replace('[1,0,', '[1,0.0,')],
  ])('%s', async (_, map) => {
    expect(await painted(map)).toEqual(CELLS);
  });

  test('a cell with flips but no tile is empty', async () => {
    expect(await painted(tmx(layer('2147483648,0,0,5')))).toEqual(['1,1=5']);
  });

  test.each([255, 256, 65_535, 65_536])('gid %i survives narrow storage', async (gid) => {
    expect(await painted(tmx(layer(`0,${gid},0,0`)))).toEqual([`1,0=${gid}`]);
  });

  test('cells outside a finite layer are empty, and do not wrap round', async () => {
    const { cells } = firstLayer(await load(tmx(layer('1,2,3,4'))), 'tiles');
    expect([cells.get(2, 0), cells.get(-1, 1), cells.get(0, 2), cells.get(1, 1)]).toEqual([0, 0, 0, 4]);
  });

  test('what only looks like data, in a comment or a property, is left alone', async () => {
    const note = '<properties><property name="note"><![CDATA[<data>1,2</data>]]></property></properties>';
    expect((await load(tmx(`<!-- <data> -->${note}${layer('1,2,3,4')}`))).properties.note).toBe('<data>1,2</data>');
    const value = '"data":[1,2]';
    expect((await load(tmj({ properties: [{ name: 'note', value }] }))).properties.note).toBe(value);
  });

  test.each([
    ['1,2,3', 'holds 3 cells, and its size calls for 4'],
    ['1,2,3,4,5', 'holds 5 cells'],
    ['', 'holds 0 cells'],
    ['<tile/><tile/>', 'holds 2 cells'],
    ['1,two,3,4', 'Value 2 of the data, "two", is not a tile number'],
    ['1,,3,4', 'Value 2'],
    ['1,2 3,4', 'Value 2'],
    ['1,2,3,4é', 'Value 4'],
    ['1,2,-1,4', 'Value 3'],
    ['1,2,3,4294967296', 'Value 4'],
  ])('"%s" is refused', async (data, cause) => {
    expect(await refusal(tmx(layer(data)))).toContain(cause);
  });
});

describe('encoded data', () => {
  test('base64 decodes whatever was encoded, however its lines are broken', () => {
    fc.assert(
      fc.property(fc.uint8Array(), fc.integer({ min: 1, max: 9 }), (bytes, line) => {
        const text = Buffer.from(bytes).toString('base64');
        expect(decodeBase64(text.replace(new RegExp(`.{${line}}`, 'g'), '$&\r\n'))).toEqual(bytes);
      }),
      { seed: 1 },
    );
  });

  test.each([
    ['a size and a checksum', 'KLUv/WQAAx0BANAAAAAAAQAAAAIAAAADAAAABAAAAAUAAAAGAAIA3X9W4ADGQneqAA=='],
    ['neither', 'KLUv/QAAHQEA0AAAAAABAAAAAgAAAAMAAAAEAAAABQAAAAYAAgDdf1bgAMY='],
    ['a window of a gigabyte', 'KLUv/QSgHQEA0AAAAAABAAAAAgAAAAMAAAAEAAAABQAAAAYAAgDdf1bgAMZCd6oA'],
  ])('a zstd frame with %s is read', async (_, data) => {
    const map = jsonMap({ encoding: 'base64', compression: 'zstd', chunks: [{ ...FIRST_CHUNK, data }] }, true);
    const { cells } = firstLayer(await load(map), 'tiles');
    const indices = Array.from({ length: 256 }, (_, index) => index);
    expect(indices.map((index) => cells.get(index % 16, index >> 4))).toEqual(indices.map((index) => index % 7));
  });

  test.each([
    ['zlib', () => deflateSync(Buffer.alloc(40_000_000))],
    ['zlib', () => deflateSync(Buffer.alloc(1000), { level: 0 })],
    ['gzip', () => gzipSync(Buffer.alloc(1_000_000))],
    ['zstd', () => zstd(Array<number>(50_000).fill(131_072))],
    ['zstd', () => zstd([131_072], 0xa7)],
    ['zstd', () => Buffer.of(0x28, 0xb5, 0x2f, 0xfd, 0xa0, 0, 0, 0, 0x70, 1, 0, 0)],
  ])('a %s bomb is refused', async (compression, bomb) => {
    expect(await refusal(packedMap(compression, bomb()))).toContain("inflates past the layer's size of 4 cells");
  });

  test.each([
    ['zlib', deflateSync],
    ['gzip', gzipSync],
  ])('%s data that fails its checksum is refused', async (compression, pack) => {
    const packed = pack(gidBytes(GIDS), { level: 0 });
    packed.fill(9, 16, 17);
    expect(await refusal(packedMap(compression, packed))).toContain(`The ${compression} data is damaged`);
  });

  test('an unknown encoding or compression is named', async () => {
    expect(await refusal(tmx(layer('00', { encoding: 'hex' })))).toContain('encoding "hex" is unknown');
    expect(await refusal(packedMap('lzma', gidBytes(GIDS)))).toContain('compression "lzma" is unknown');
    expect(await refusal(tmx(layer('AAA*', { encoding: 'base64' })))).toContain('not valid base64');
  });
});

describe('an infinite map', () => {
  test('has chunks that are negative, of any size, and outside its declared size', async () => {
    const map = infiniteMap([-3, -1, 3, 1, '1,0,2'], [15, 40, 2, 2, '0,0,3,4']);
    expect(await painted(map)).toEqual(['-3,-1=1', '-1,-1=2', '15,41=3', '16,41=4']);
    expect((await load(map)).bounds).toEqual({ x: -3, y: -1, width: 20, height: 43 });
  });

  test('holds chunks that are billions of cells apart', async () => {
    const far = 2_000_000_000;
    const { cells } = firstLayer(await load(infiniteMap([-far, -far, 1, 1, '1'], [far, far, 1, 1, '2'])), 'tiles');
    expect([cells.get(-far, -far), cells.get(0, 0), cells.get(far, far)]).toEqual([1, 0, 2]);
    expect(cells.get(far + 2 ** 32, far)).toBe(0);
  });

  test('gives back whatever was painted, near or far', async () => {
    const coordinate = fc.oneof(fc.integer({ min: -20, max: 20 }), fc.integer({ min: -900, max: 900 }));
    const spots = fc.uniqueArray(fc.tuple(coordinate, coordinate), { selector: String, minLength: 1 });
    await fc.assert(
      fc.asyncProperty(spots, async (places) => {
        const map = infiniteMap(...places.map<Parameters<typeof infiniteMap>[0]>(([x, y]) => [x, y, 1, 1, '7']));
        const { cells } = firstLayer(await load(map), 'tiles');
        expect(places.every(([x, y]) => cells.get(x, y) === 7)).toBe(true);
        const rowByRow = places.toSorted(([ax, ay], [bx, by]) => ay - by || ax - bx);
        expect(await painted(map)).toEqual(rowByRow.map(([x, y]) => `${x},${y}=7`));
      }),
      { seed: 1 },
    );
  });

  test('may have an empty layer, and then keeps its declared size', async () => {
    for (const map of [tmx(TILESET + layer('\n'), { infinite: 1 }), jsonMap({ chunks: [], ...SQUARE }, true)]) {
      expect(await painted(map)).toEqual([]);
      expect((await load(map)).bounds).toEqual({ x: 0, y: 0, width: 2, height: 2 });
    }
  });

  test('names a chunk of the wrong length', async () => {
    expect(await refusal(infiniteMap([-16, 0, 2, 2, '1']))).toContain('(layer "Ground", chunk at -16,0)');
  });
});
