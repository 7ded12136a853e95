import { describe, expect, test } from 'vitest';
import { checkImages } from '../../../src/tiled/check-images.ts';
import { cellCollision, tileSize } from '../../../src/tiled/geometry.ts';
import { MemoryFiles } from '../../../src/tiled/memory-files.ts';
import { describeProblem } from '../../../src/tiled/problem.ts';
import { tileCount } from '../../../src/tiled/tilesets.ts';
import {
  firstLayer,
  fixtures,
  layer,
  load,
  SHEET,
  things,
  TILESET,
  tileset,
  tmj,
  tmx,
  warnings,
  type Contents,
} from './support.ts';

const PNG_21_BY_13 = Buffer.from(fixtures('images')['plain.png'] ?? []);
const svg = (width: number, height: number) => `<svg width="${width}" height="${height}"/>`;

async function tilesetOf(source: string | Contents) {
  const [first] = (await load(source)).tilesets;
  if (!first) throw new Error('The map has no tileset.');
  return first.tileset;
}

async function imageProblems(contents: Contents) {
  return (await checkImages(new MemoryFiles(contents), await load(contents))).map(describeProblem);
}

test('a tileset has its offset, alignment, render size and fill mode', async () => {
  const attributes = { objectalignment: 'top', tilerendersize: 'grid', fillmode: 'preserve-aspect-fit', class: 'Wet' };
  expect(await tilesetOf(tmx(tileset(`<tileoffset x="-4" y="2"/>${SHEET}`, attributes)))).toMatchObject({
    tileOffset: { x: -4, y: 2 },
    objectAlignment: 'top',
    renderSize: 'grid',
    fillMode: 'preserve-aspect-fit',
    className: 'Wet',
  });
});

test('the margin counts once and the spacing between tiles', async () => {
  const spaced = await tilesetOf(tmx(tileset(SHEET, { margin: 2, spacing: 1 })));
  expect([52, 51].map((width) => tileCount(spaced, { width, height: 18 }))).toEqual([3, 2]);
});

test('one tileset file may be used with several firstgids', async () => {
  const entries = [9, 1].map((firstgid) => ({ firstgid, source: 't.tsx' }));
  const { tilesets } = await load({ 'm.json': tmj({ tilesets: entries }), 't.tsx': tileset() });
  expect(tilesets.map(({ firstGid }) => firstGid)).toEqual([1, 9]);
  expect(tilesets[0]?.tileset).toBe(tilesets[1]?.tileset);
});

test('before 1.2, JSON tiles and their properties are dictionaries', async () => {
  const old = {
    name: 'old',
    tilewidth: 8,
    tileheight: 8,
    image: 'old.png',
    tiles: { 3: { type: 'Water', animation: [{ tileid: 4, duration: 90 }] } },
    tileproperties: { 3: { depth: 2 }, 5: { sound: 'a.ogg' } },
    tilepropertytypes: { 3: { depth: 'int' }, 5: { sound: 'file' } },
  };
  const map = tmx('<tileset firstgid="1" source="old.json"/>');
  const { tiles } = await tilesetOf({ 'maps/m.tmx': map, 'maps/old.json': JSON.stringify(old) });
  expect([...tiles]).toMatchObject([
    [3, { className: 'Water', properties: { depth: 2 }, animation: [{ id: 4, duration: 90 }] }],
    [5, { properties: { sound: 'maps/a.ogg' } }],
  ]);
});

test("properties that Tiled 1.0 put on a tile's group of shapes are the tile's, beneath its own", async () => {
  const sets = (name: string, value: string) => `<properties><property name="${name}" value="${value}"/></properties>`;
  const group = `<objectgroup>${sets('a', 'group')}${sets('b', 'group')}</objectgroup>`;
  const tile = { objectgroup: { properties: { a: 'group', b: 'group' } } };
  const json = tmj({ tilesets: [{ tiles: { 0: tile }, tileproperties: { 0: { b: 'tile' } } }] });
  for (const map of [tmx(tileset(`${SHEET}<tile id="0">${sets('b', 'tile')}${group}</tile>`)), json]) {
    expect((await tilesetOf(map)).tiles.get(0)?.properties).toEqual({ a: 'group', b: 'tile' });
  }
});

test.each([':/automap-tiles.tsx', 'qrc:/automap-tiles.tsx'])(
  "Tiled's own tileset %s is one warning",
  async (source) => {
    const map = tmx(`${TILESET}<tileset firstgid="9" source="${source}"/>${layer('1,9,13,0')}`);
    expect(await warnings(map)).toEqual([expect.stringContaining('is built into Tiled')]);
    expect(await load(map)).toMatchObject({
      files: ['map.tmx', 'sheet.png'],
      tilesets: [{}, { firstGid: 9, tileset: { name: 'automap-tiles' } }],
    });
  },
);

describe('a collection', () => {
  test('has ids with gaps and in no order, each tile with its own size', async () => {
    const whole = '<tile id="40"><image source="a.png" width="30" height="50"/></tile>';
    const part = '<tile id="7" x="4" width="10" height="12"><image source="a.png" width="30" height="50"/></tile>';
    const collection = await tilesetOf(tmx(tileset(whole + part)));
    expect(collection.image).toBeUndefined();
    expect(tileSize(collection, 40)).toEqual({ width: 30, height: 50 });
    expect(collection.tiles.get(7)?.imageRect).toEqual({ x: 4, y: 0, width: 10, height: 12 });
  });

  test('takes a size that is not declared from the image', async () => {
    const map = tmx(tileset('<tile id="0"><image source="a.png"/></tile>'));
    expect(tileSize(await tilesetOf({ 'm.tmx': map, 'a.png': PNG_21_BY_13 }), 0)).toEqual({ width: 21, height: 13 });
  });

  test('places collision shapes by the real image, when the declared size is stale', async () => {
    const shapes = '<objectgroup><object y="9" width="21" height="4"/></objectgroup>';
    const stale = tileset(`<tile id="0"><image source="a.png" width="8" height="8"/>${shapes}</tile>`);
    const map = await load({ 'm.tmx': tmx(stale + layer('1,0,0,0')), 'a.png': PNG_21_BY_13 });
    expect(cellCollision(map, firstLayer(map, 'tiles'), 0, 0)[0]?.points[2]).toEqual({ x: 21, y: 16 });
  });

  test('may embed its images, each under a name of its own', async () => {
    const image = `<image format="png"><data encoding="base64">\n${PNG_21_BY_13.toString('base64')}\n</data></image>`;
    const map = tmx(tileset(`<tile id="0">${image}</tile><tile id="1">${image}</tile>`));
    const images = [...(await tilesetOf(map)).tiles.values()].map((tile) => tile.image);
    expect(images[0]).toMatchObject({ embedded: new Uint8Array(PNG_21_BY_13), width: 21 });
    expect(images[0]?.path).not.toBe(images[1]?.path);
    expect((await load(map)).files).toEqual(['map.tmx']);
  });
});

describe("a tile's collision shapes", () => {
  const shapes = tileset(`${SHEET}<tile id="0"><objectgroup><object template="edge.tx"/></objectgroup></tile>`);
  const files = { 'm.tmx': tmx('<tileset firstgid="1" source="t.tsx"/>'), 't.tsx': shapes };

  test('may come from a template, even one that names the same tileset', async () => {
    const edge = '<template><tileset firstgid="1" source="t.tsx"/><object width="16" height="4"/></template>';
    expect((await tilesetOf({ ...files, 'edge.tx': edge })).tiles.get(0)?.collision).toMatchObject([{ height: 4 }]);
  });

  test('are lost with a warning when their template is missing', async () => {
    expect((await tilesetOf(files)).tiles.get(0)?.collision).toEqual([]);
    expect(await warnings(files)).toEqual([expect.stringContaining('The template edge.tx is missing')]);
  });
});

describe('a tile that does not exist', () => {
  test('is one warning for a layer, with the first position', async () => {
    expect(await warnings(tmx(TILESET + layer('8,9,1,10')))).toEqual([
      expect.stringMatching(/"Ground", cell 1,0\): Tile 8 is past the end of the tileset "sheet".* 2 cells/),
    ]);
  });

  test('is found in a gap of a collection, in an object, and before every tileset', async () => {
    const collection = tileset('<tile id="2"><image source="a.png"/></tile>', { firstgid: 5 });
    expect(await warnings(tmx(collection + layer('7,6,1,0') + things('<object id="4" gid="5"/>')))).toEqual([
      expect.stringContaining('cell 1,0): Tile 1 is missing from the tileset'),
      expect.stringContaining('cell 0,1): Tile 1 is in no tileset'),
      expect.stringContaining('object 4 at 0,0): Tile 0 is missing from the tileset'),
    ]);
  });

  test('may be shown by more objects than a call takes arguments', async () => {
    const objects = Array.from({ length: 130_000 }, () => ({ gid: 1 }));
    const map = await load(tmj({ tilesets: [{ name: 'empty' }], layers: [{ type: 'objectgroup', objects }] }));
    expect(map.warnings).toHaveLength(130_000);
  });

  test('is no warning when the image has grown since its size was declared', async () => {
    expect(await warnings({ 'm.tmx': tmx(TILESET + layer('12,0,0,0')), 'sheet.png': svg(64, 48) })).toEqual([]);
  });

  test('is found by checking the images when the image has shrunk', async () => {
    expect(await imageProblems({ 'm.tmx': tmx(TILESET + layer('4,5,0,0')), 'sheet.png': svg(64, 16) })).toEqual([
      expect.stringContaining('(layer "Ground", cell 1,0): Tile 4 is past the end'),
    ]);
  });

  test('is not reported a second time by checking the images', async () => {
    expect(await imageProblems({ 'm.tmx': tmx(TILESET + layer('9,0,0,0')), 'sheet.png': svg(64, 32) })).toEqual([]);
  });
});

test("checking finds missing and unreadable images, in a template's tileset too", async () => {
  const files = {
    'm.tmx': tmx(`${things('<object template="t.tx"/>')}<imagelayer name="Sky"><image source="s.png"/></imagelayer>`),
    't.tx': '<template><tileset firstgid="1" source="t.tsx"/><object gid="1"/></template>',
    't.tsx': tileset(),
    's.png': PNG_21_BY_13.subarray(0, 50),
  };
  expect(await imageProblems(files)).toEqual([
    expect.stringContaining('t.tsx (tileset "sheet"): The image sheet.png is missing'),
    expect.stringContaining('m.tmx (layer "Sky"): The image s.png cannot be read'),
  ]);
});
