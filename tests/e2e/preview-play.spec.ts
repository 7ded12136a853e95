import type { Page } from '@playwright/test';
import { Picture } from '../../src/art/kit/picture.ts';
import { alike, type Rgb } from './pictures/screen.ts';
import { stageOf, test } from './pictures/stage.ts';
import { element, grid, image, tileset } from './pictures/tmx.ts';
import { expect } from './support/index.ts';

const COLOURS = { floor: [0, 64, 0], red: [255, 0, 0], blue: [0, 0, 255], pink: [255, 0, 255] } satisfies Record<
  string,
  Rgb
>;
const plain = ([r, g, b]: Rgb) => new Picture(16, 16).paint(() => ((r << 24) | (g << 16) | (b << 8) | 0xff) >>> 0);
const IMAGES = { 'sheet.png': Picture.sheet(Object.values(COLOURS).map(plain)).toPng() };

// At this size a map pixel is a pixel of the screen.
test.use({ viewport: { width: 480, height: 272 } });

/** The box round every pixel of a colour, if there is one. */
async function boxesOf(page: Page, ...colours: Rgb[]) {
  const stage = await stageOf(page);
  return colours.map((wanted) => {
    const found = stage.find((colour) => alike(colour, wanted));
    const [xs, ys] = [found.map(({ x }) => x), found.map(({ y }) => y)];
    const [left, top] = [Math.min(...xs), Math.min(...ys)];
    return found.length ? { left, top, right: Math.max(...xs) + 1, bottom: Math.max(...ys) + 1 } : undefined;
  });
}

test('in play, a layer scrolls at its own parallax', async ({ page, visit }) => {
  const { map, layer } = grid(200, 17);
  const layers = [
    layer({}, () => 1),
    layer({}, (x, y) => x === 112 && y === 1 && 2),
    layer({ parallaxx: 0.5 }, (x, y) => x === 112 && y === 3 && 3),
  ];
  await visit(map({ parallaxoriginx: 1600 }, tileset(1, {}, image('sheet.png')), layers), IMAGES);
  const lefts = async () => (await boxesOf(page, COLOURS.red, COLOURS.blue)).map((box) => box?.left);
  const [ground, far] = await lefts();
  // Short steps, so that neither tile leaves the window on a slow machine.
  await expect
    .poll(async () => {
      await page.keyboard.press('ArrowRight', { delay: 100 });
      return ground - (await lefts())[0];
    })
    .toBeGreaterThan(20);
  const [groundNow, farNow] = await lefts();
  expect(Math.abs(far - farNow - (ground - groundNow) / 2)).toBeLessThanOrEqual(1);
});

test('in play, tiles are animated', async ({ page, visit }) => {
  const { map, layer } = grid(30, 17);
  const frames = [1, 2].map((tileid) => element('frame', { tileid, duration: 170 }));
  const sheet = tileset(1, {}, image('sheet.png'), element('tile', { id: 3 }, element('animation', {}, frames)));
  const floor = layer({}, (x, y) => (x === 2 && y === 2 ? 4 : 1));
  await visit(map({}, sheet, floor), IMAGES);
  for (const colour of [COLOURS.blue, COLOURS.red, COLOURS.blue]) {
    await expect.poll(() => boxesOf(page, colour)).toEqual([{ left: 32, top: 32, right: 48, bottom: 48 }]);
  }
});

test('in play, text is drawn in its colour, aligned and wrapped in its box', async ({ page, visit }) => {
  const { map, layer } = grid(30, 17);
  const text = (x: number, words: string, style: Record<string, string | number>) =>
    element(
      'object',
      { x, y: 10, width: 100, height: 90 },
      element('text', { pixelsize: 24, bold: 1, ...style }, words),
    );
  const texts = element('objectgroup', {}, [
    text(10, 'HH', { color: '#ff0000', halign: 'right', valign: 'bottom' }),
    text(130, 'HHH HHH HHH', { color: '#0000ff', wrap: 1 }),
    text(300, 'HHH HHH HHH', { color: '#ff00ff' }),
  ]);
  const floor = layer({}, () => 1);
  await visit(map({}, tileset(1, {}, image('sheet.png')), floor, texts), IMAGES);
  const [aligned, wrapped, cut] = await boxesOf(page, COLOURS.red, COLOURS.blue, COLOURS.pink);
  // Fonts differ from machine to machine, so these are loose.
  expect([aligned.left > 60, aligned.right <= 110, aligned.top > 60, aligned.bottom <= 100]).not.toContain(false);
  expect(wrapped.bottom - wrapped.top).toBeGreaterThan(48);
  expect(cut.bottom - cut.top).toBeLessThan(30);
  expect(cut.right).toBeLessThanOrEqual(400);
});
