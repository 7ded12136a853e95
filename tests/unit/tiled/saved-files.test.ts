import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../src/tiled/decode-text.ts';
import { firstObject, fixtures, load, refusal, things, tileset, tmx, warnings } from './support.ts';

const HARBOUR = fixtures('harbour');
const textOf = (name: string) => Buffer.from(HARBOUR[name] ?? []).toString();
const loadAs = (content: string | Uint8Array) => load({ map: content, ...HARBOUR });
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const using = (source: string) => tmx(`<tileset firstgid="1" source="${source}"/>`);

test('a map reads the same from TMX and from the JSON that Tiled exports', async () => {
  const comparable = async (name: string) => {
    const { files: _, ...map } = await loadAs(textOf(name));
    const plain = (key: string, value: unknown) => (value instanceof Map ? [...value] : key === 'path' ? '' : value);
    return JSON.parse(JSON.stringify(map, plain)) as unknown;
  };
  expect(await comparable('harbour.tmj')).toEqual(await comparable('harbour.tmx'));
});

test('a map lists every file that it needs', async () => {
  const { files, warnings: found } = await loadAs(textOf('harbour.tmx'));
  expect(files).toEqual(['buoy.tx', 'harbour.tiled-project', 'map', 'mast.png', 'shore.png', 'shore.xml']);
  expect(found).toEqual([]);
});

describe.each(['harbour.tmx', 'harbour.tmj'])('%s reads the same', (name) => {
  test.each<[string, (text: string) => string | Uint8Array]>([
    ['with a byte-order mark', (text) => `\uFEFF${text}`],
    ['with two', (text) => `\uFEFF\uFEFF${text}`],
    ['in UTF-16', (text) => utf16(`\uFEFF${text}`)],
    ['in big-endian UTF-16', (text) => utf16(`\uFEFF${text}`).swap16()],
    ['in UTF-16 without a mark', utf16],
    ['in big-endian UTF-16 without a mark', (text) => utf16(text).swap16()],
    ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['with blank lines before it and padding after it', (text) => `\n\n${text}\x1a\0\0`],
  ])('%s', async (_, save) => {
    expect(await loadAs(save(textOf(name)))).toEqual(await loadAs(textOf(name)));
  });
});

test.each<[string, (text: string) => string | Uint8Array]>([
  ['in a declared legacy encoding', (text) => Buffer.from(text.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  ['when it wrongly declares UTF-16', (text) => text.replace('UTF-8', 'UTF-16')],
  ['with a DOCTYPE', (text) => text.replace('<map ', '<!DOCTYPE map SYSTEM "map.dtd">\n<map ')],
])('TMX reads the same %s', async (_, save) => {
  expect(await loadAs(save(textOf('harbour.tmx')))).toEqual(await loadAs(textOf('harbour.tmx')));
});

test.each([
  ['windows-1252', [0x80, 0x93], '€“'],
  ['windows-1251', [0xcc, 0xe8, 0xf0], 'Мир'],
  ['Shift_JIS', [0x8a, 0x43], '海'],
])('text in %s is decoded', (encoding, bytes, text) => {
  const declaration = `<?xml version="1.0" encoding="${encoding}"?>`;
  expect(decodeText(Buffer.concat([Buffer.from(declaration), Buffer.from(bytes)]), 'a')).toBe(declaration + text);
});

test('an encoding is never guessed at', async () => {
  const latin = Buffer.from(tmx('\n<group name="Café"/>'), 'latin1');
  expect(await refusal({ 'a.tmx': latin })).toMatch(/a\.tmx \(line 2\): The text is not valid UTF-8.*Save it as UTF-8/);
  expect(await refusal('<?xml version="1.0" encoding="runes"?><map/>')).toContain('unknown encoding "runes"');
  expect(await refusal({ 'a.tmx': Uint8Array.of(0xff, 0xfe, 0, 0, 60, 0, 0, 0) })).toContain('UTF-32');
});

test('a path is relative to the file that holds it, with backslashes, spaces and any script', async () => {
  const { tilesets } = await load({
    'maps/town/m.tmx': using('..\\..\\my tiles\\地面.tsx'),
    'my tiles/地面.tsx': tileset('<image source="./../art/é.png"/>'),
  });
  expect(tilesets[0]?.tileset).toMatchObject({ path: 'my tiles/地面.tsx', image: { path: 'art/é.png' } });
});

test.each(['/home/a/', 'C:/Games/'])('a map under %s has absolute paths', async (root) => {
  const { files } = await load({
    [`${root}maps/m.tmx`]: using('../t.tsx'),
    [`${root}t.tsx`]: tileset(),
    [`${root}p.tiled-project`]: '{}',
  });
  expect(files).toEqual(['maps/m.tmx', 'p.tiled-project', 'sheet.png', 't.tsx'].map((path) => root + path));
});

test.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])('an accent written as %s finds a file named in %s, with no warning', async (written, named) => {
  const files = { 'm.tmx': using('forêt.tsx'.normalize(written)), ['forêt.tsx'.normalize(named)]: tileset() };
  expect(await warnings(files)).toEqual([]);
});

test('a path in the wrong letter case works, with a warning', async () => {
  const files = { 'm.tmx': using('Tiles/Wood.TSX'), 'tiles/wood.tsx': tileset(), 'tiles/Sheet.png': '' };
  expect((await load(files)).files).toEqual(['m.tmx', 'tiles/Sheet.png', 'tiles/wood.tsx']);
  expect(await warnings(files)).toEqual([
    expect.stringContaining('m.tmx: The path "Tiles/Wood.TSX" differs in letter case from the file tiles/wood.tsx'),
    expect.stringContaining('tiles/wood.tsx: The path "sheet.png" differs in letter case'),
  ]);
});

test('a name may hold any character', async () => {
  expect((await firstObject(tmx(things('<object name="🏮 &lt;&#233;&gt;"/>')))).name).toBe('🏮 <é>');
});
