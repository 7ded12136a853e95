import { expect, test } from 'vitest';
import { loadMap } from '../../../src/tiled/load-map.ts';
import { MemoryFiles } from '../../../src/tiled/memory-files.ts';
import { element, fixtures, layer, load, refusal, things, tileset, tmj, tmx } from './support.ts';

const xmlGroups = (depth: number) => tmx('<group>'.repeat(depth) + layer('1,2,3,4') + '</group>'.repeat(depth));
const jsonGroups = (depth: number) =>
  tmj({ layers: ['*'] }).replace('"*"', '{"type":"group","layers":['.repeat(depth) + ']}'.repeat(depth));

test.each(['isometric', 'staggered', 'hexagonal', 'oblique'])('a map that is %s is told so', async (orientation) => {
  expect(await refusal(tmx('', { orientation }))).toContain(`orientation is "${orientation}"`);
  expect(await refusal(tmj({ orientation }))).toContain(`orientation is "${orientation}"`);
});

test.each(['harbour.tmx', 'harbour.tmj'])('%s is called truncated wherever it is cut', async (name) => {
  const whole = Buffer.from(
    Buffer.from(fixtures('harbour')[name] ?? [])
      .toString()
      .trimEnd(),
  );
  for (let length = 1; length < whole.length; length++) {
    expect(await refusal({ [name]: whole.subarray(0, length) }), `cut at ${length}`).toContain('truncated');
  }
});

test('a file cut within its tile data is placed on its last line', async () => {
  expect(await refusal('<map><layer><data encoding="csv">\n1,2,\n3')).toContain('(line 3): The file is truncated');
});

test.each([
  ['closes itself', '<map width="1" height="1" tilewidth="8" tileheight="8" />'],
  ['has a space in its end tag', tmx().replace('</map>', '</map >')],
  ['is followed by a comment', `${tmx()}<!-- end -->`],
])('a map that %s is not taken for truncated', async (_, map) => {
  expect((await load(map)).layers).toEqual([]);
});

test('a syntax error is placed on its line, counting the lines of tile data', async () => {
  expect(await refusal(tmx(`${layer('\n1,2,\n3,4\n')}\n<group name=x/>`))).toMatch(/\(line 5\): The XML is not valid/);
  expect(await refusal('{"layers":[{"data":[1,\n2,\n3]}],\n"width" 2}')).toMatch(/\(line 4\).*colon expected/);
});

test.each([
  ['', 'The file is empty'],
  ['\0\0\0\0', 'The file is empty'],
  ['version https://git-lfs', 'neither XML nor JSON: it begins "version https://git-lfs"'],
  ['{"width": 2,\n}', '(line 2): The JSON is not valid: a comma follows the last item'],
  ['{"layers": [{}, ]}', 'a comma follows the last item'],
  ['<html></html>', 'not a Tiled map'],
  ['[1, 2]', 'not a Tiled map'],
  [tileset(), 'This is a Tiled tileset, not a map'],
  [tmx('', { tilewidth: 0 }), '"tilewidth" must be a whole number from 1'],
  [tmj({ height: undefined }), '"height" is missing'],
  [tmj({ layers: [7] }), '"layers" must be a list of objects'],
  [tmj({ layers: [{ type: 'fog' }] }), 'type is "fog"'],
  [
    tmx(things('<object id="3" x="1,5" y="2"/>')),
    '(layer "Things", object 3 at 1,5,2): "x" must be a number, not "1,5"',
  ],
])('%j is refused with its cause', async (map, cause) => {
  expect(await refusal(map)).toContain(cause);
});

test('a missing map is named', async () => {
  await expect(loadMap(new MemoryFiles({}), 'maps/lost.tmx')).rejects.toThrow('maps/lost.tmx: The file is missing.');
});

test('every missing tileset and template is named at once, each once', async () => {
  const tilesets = '<tileset firstgid="1" source="a.tsx"/><tileset firstgid="9" source="../b.tsj"/>';
  const objects = things('<object id="1" template="c.tx"/><object id="2" template="c.tx"/>');
  expect((await refusal({ 'maps/m.tmx': tmx(tilesets + objects) })).split('\n')).toEqual([
    expect.stringContaining('maps/m.tmx: The tileset maps/a.tsx is missing.'),
    expect.stringContaining('maps/m.tmx: The tileset b.tsj is missing.'),
    expect.stringContaining('(layer "Things", object 1 at 0,0): The template maps/c.tx is missing.'),
  ]);
});

test('bad objects beside a bad tileset leave no rejection unhandled', async () => {
  const map = tmj({ tilesets: [{ source: 'lost.tsx' }], layers: [{ type: 'objectgroup', objects: 7 }] });
  expect(await refusal(map)).toContain('"objects" must be a list');
});

test('a map that names itself as its tileset is refused', async () => {
  expect(await refusal(tmx('<tileset firstgid="1" source="map.tmx"/>'))).toContain('map, not a tileset');
});

test.each([
  ['its size', tmx('', { width: 8001, height: 8000 })],
  ['its layers together', tmx(layer('').repeat(5), { width: 4000, height: 4000 })],
  ['one layer', tmj({ layers: [{ type: 'tilelayer', width: 1e9, height: 1e9, data: [] }] })],
  ['a chunk', tmx(layer(element('chunk', { x: 0, y: 0, width: 9000, height: 9000 })), { infinite: 1 })],
])('a map is refused for more than 64 million cells in %s', async (_, map) => {
  expect(await refusal(map)).toContain('the limit is 64 million cells');
});

test('a file too large to hold as text is refused', async () => {
  expect(await refusal({ 'm.tmx': new Uint8Array(500_000_001) })).toContain('m.tmx: The file is too large');
});

test('the declared size of an infinite map is no limit', async () => {
  expect((await load(tmx('', { infinite: 1, width: 99_999, height: 99_999 }))).infinite).toBe(true);
});

test.each([xmlGroups, jsonGroups])('groups nest 64 deep and no deeper (%#)', async (groups) => {
  await load(groups(64));
  for (const depth of [65, 1000, 100_000]) expect(await refusal(groups(depth))).toContain('64 nested groups');
});

test('a property cannot nest without end', async () => {
  const list = `${'<item type="list">'.repeat(99)}${'</item>'.repeat(99)}`;
  const xml = tmx(`<properties><property name="a" type="list">${list}</property></properties>`);
  const value = `${'{"a":'.repeat(50_000)}1${'}'.repeat(50_000)}`;
  const json = tmj({ properties: [{ name: 'a', type: 'class', value: '*' }] }).replace('"*"', value);
  for (const map of [xml, json, '['.repeat(100_000)]) expect(await refusal(map)).toContain('nested too deeply');
});

test.each(['<!ENTITY a "ha"><!ENTITY b "&a;&a;&a;">', '<!ENTITY b SYSTEM "other.txt">', '<!-- <b> --><!ENTITY b "">'])(
  'XML entities are refused: %s',
  async (entities) => {
    expect(await refusal(`<!DOCTYPE map [${entities}]>${tmx('', { class: '&b;' })}`)).toContain('entity expansion');
  },
);
