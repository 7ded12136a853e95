import { describe, expect, test } from 'vitest';
import { firstObject, refusal, SHEET, things, TILESET, tileset, tmj, tmx } from './support.ts';

const jsonObject = (object: object) => tmj({ layers: [{ type: 'objectgroup', objects: [object] }] });
const POINTS = [
  { x: 0, y: 0 },
  { x: -1.5, y: 20 },
];

test.each([
  ['', {}, { kind: 'rectangle' }],
  ['<ellipse/>', { ellipse: true }, { kind: 'ellipse' }],
  ['<capsule/>', { capsule: true }, { kind: 'capsule' }],
  ['<point/>', { point: true, ellipse: false }, { kind: 'point' }],
  ['<polygon points="0,0 -1.5,2e1"/>', { polygon: POINTS }, { kind: 'polygon', points: POINTS }],
  ['<polyline points=" 0,0\n-1.5,20 "/>', { polyline: POINTS }, { kind: 'polyline', points: POINTS }],
])('the shape "%s" reads the same in both formats', async (xml, json, shape) => {
  expect((await firstObject(tmx(things(`<object>${xml}</object>`)))).shape).toEqual(shape);
  expect((await firstObject(jsonObject(json))).shape).toEqual(shape);
});

test('text has its style, and defaults for the rest', async () => {
  const text = '<text fontfamily="Serif" italic="1" valign="bottom">two\n lines</text>';
  expect((await firstObject(tmx(things(`<object>${text}</object>`)))).shape).toMatchObject({
    style: {
      text: 'two\n lines',
      fontFamily: 'Serif',
      italic: true,
      verticalAlign: 'bottom',
      pixelSize: 16,
      colour: { r: 0, g: 0, b: 0, a: 255 },
    },
  });
});

test.each(['type', 'class'])('the class may be in "%s"', async (key) => {
  expect((await firstObject(jsonObject({ [key]: 'Door' }))).className).toBe('Door');
});

test("a tile object has its flips, and its tile's size and class unless it has its own", async () => {
  const tiles = tileset(`${SHEET}<tile id="1" class="Chest"/>`, { firstgid: 1 });
  expect(await firstObject(tmx(tiles + things(`<object gid="${0xc0000002}" opacity="0.5"/>`)))).toMatchObject({
    shape: { kind: 'tile', tile: { id: 1, flipH: true, flipV: true, flipD: false } },
    width: 16,
    height: 16,
    opacity: 0.5,
    className: 'Chest',
  });
});

describe('a template', () => {
  const lamp = { name: 'lamp', type: 'Lamp', gid: 12, width: 8, height: 9, rotation: 45, visible: false };
  const instance = (attributes: string) => ({
    'maps/m.tmx': tmx(TILESET + things(`<object id="3" template="../kit/lamp.tj" x="1" y="2" ${attributes}/>`)),
    'kit/lamp.tj': JSON.stringify({ type: 'template', tileset: { firstgid: 10, source: 'kit.tsx' }, object: lamp }),
    'kit/kit.tsx': tileset(SHEET, { name: 'kit' }),
  });

  test('gives what the object leaves out, and counts its gid in its own tileset', async () => {
    expect(await firstObject(instance(''))).toMatchObject({
      id: 3,
      x: 1,
      y: 2,
      name: 'lamp',
      className: 'Lamp',
      width: 8,
      height: 9,
      rotation: 45,
      visible: false,
      shape: { tile: { id: 2, tileset: { name: 'kit' } } },
    });
  });

  test("yields to the object, whose own gid counts in the map's tilesets", async () => {
    expect(await firstObject(instance('name="mine" gid="2" width="20" rotation="0" visible="1"'))).toMatchObject({
      name: 'mine',
      width: 20,
      rotation: 0,
      visible: true,
      shape: { tile: { id: 1, tileset: { name: 'sheet' } } },
    });
  });

  test('must hold an object', async () => {
    expect(await refusal({ ...instance(''), 'kit/lamp.tj': '<template/>' })).toContain('holds no object');
  });
});
