import { expect, test } from 'vitest';
import { forEachPaintedCell } from '../../../src/tiled/painted-cells.ts';
import { element, firstLayer, layer, load, SHEET, TILESET, tileset, tmj, tmx, warnings } from './support.ts';

const sets = (name: string, value: string) => `<properties><property name="${name}" value="${value}"/></properties>`;

test('a map has its render order, background, parallax origin and class', async () => {
  const attributes = { renderorder: 'left-down', backgroundcolor: '#80ff0001', parallaxoriginx: 8.5, class: 'Cave' };
  expect(await load(tmx('', { version: '1.10', ...attributes }))).toMatchObject({
    renderOrder: 'left-down',
    background: { a: 128, r: 255, g: 0, b: 1 },
    parallaxOrigin: { x: 8.5, y: 0 },
    className: 'Cave',
    bounds: { x: 0, y: 0, width: 2, height: 2 },
  });
});

test.each(['right-down', 'right-up', 'left-down', 'left-up'])('the render order may be %s', async (renderorder) => {
  expect((await load(tmj({ renderorder }))).renderOrder).toBe(renderorder);
});

test('JSON from before `type` was written is still a map', async () => {
  expect(await load(tmj({ type: undefined, version: 1 }))).toMatchObject({ className: '', renderOrder: 'right-down' });
});

test('in groups offsets add, and opacity, tint and parallax multiply', async () => {
  const look = { offsetx: 3, offsety: -1.5, opacity: 0.5, parallaxx: 0.5, tintcolor: '#80ff8000' };
  const inner = element('group', { name: 'Inner', ...look }, element('objectgroup', { ...look, offsetx: 1 }));
  expect((await load(tmx(element('group', { name: 'Outer', visible: 0, offsetx: 10 }, inner)))).layers).toMatchObject([
    {
      groups: ['Outer', 'Inner'],
      visible: false,
      offset: { x: 14, y: -3 },
      opacity: 0.25,
      parallax: { x: 0.25, y: 1 },
      tint: { a: 64, r: 255, g: 64, b: 0 },
    },
  ]);
});

test("a layer inherits its group's properties and blend mode, unless it has its own", async () => {
  const inside = `<objectgroup/><objectgroup mode="add">${sets('floor', 'attic')}</objectgroup>`;
  expect((await load(tmx(`<group mode="multiply">${sets('floor', 'cellar')}${inside}</group>`))).layers).toMatchObject([
    { blendMode: 'multiply', properties: { floor: 'cellar' } },
    { blendMode: 'add', properties: { floor: 'attic' } },
  ]);
});

test('layers of all kinds keep their order', async () => {
  const { layers } = await load(tmx(`<imagelayer/><group><objectgroup/></group>${layer('0,0,0,0')}<imagelayer/>`));
  expect(layers.map(({ kind }) => kind)).toEqual(['image', 'objects', 'tiles', 'image']);
});

test('an image layer repeats, has a colour key, and in old files is moved by x and y', async () => {
  const map = await load(
    tmx('<imagelayer x="5" y="6" repeaty="1"><image source="s.jpg" trans="00ff00"/></imagelayer>'),
  );
  expect(firstLayer(map, 'image')).toMatchObject({
    offset: { x: 5, y: 6 },
    repeatX: false,
    repeatY: true,
    image: { path: 's.jpg', transparent: { r: 0, g: 255, b: 0, a: 255 } },
  });
});

test('an image layer may have no image', async () => {
  const map = await load(tmj({ layers: [{ type: 'imagelayer', image: '' }] }));
  expect(firstLayer(map, 'image').image).toBeUndefined();
});

test('a colour that cannot be read is ignored, with a warning', async () => {
  expect(await warnings(tmx('<objectgroup tintcolor="dusk"/>'))).toEqual([expect.stringContaining('not a colour')]);
});

test('painted cells name their layer, tileset, id and flips, in hidden layers too', async () => {
  const second = tileset(SHEET, { name: 'second', firstgid: 9 });
  const cells = layer(`8,0,${0xa0000009},${0xf000000a}`);
  const lines: string[] = [];
  const map = await load(tmx(`${second}${TILESET}<group name="G" visible="0">${cells}</group>`));
  forEachPaintedCell(map, (cell) => lines.push(JSON.stringify(cell)));
  expect(lines).toEqual([
    '{"layer":"Ground","x":0,"y":0,"tileset":"sheet","id":7,"flip":""}',
    '{"layer":"Ground","x":0,"y":1,"tileset":"second","id":0,"flip":"hd"}',
    '{"layer":"Ground","x":1,"y":1,"tileset":"second","id":1,"flip":"hvd"}',
  ]);
});
