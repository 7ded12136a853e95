import type { Page } from '@playwright/test';
import { Picture } from '../../src/art/kit/picture.ts';
import type { Rgb, Screen } from './pictures/screen.ts';
import { stageOf, test } from './pictures/stage.ts';
import { grid, image, tileset } from './pictures/tmx.ts';
import { expect } from './support/index.ts';

const [DARK, LIGHT, MARK, NEIGHBOUR] = [0x006000ff, 0x00a000ff, 0x00ff00ff, 0xff00ffff];
const SHOTS = 3;
const { map, layer } = grid(200, 200);

/** A green chequer of single pixels with a mark in its corner, in the middle of a magenta sheet. */
function chequer(size: number) {
  const tile = new Picture(size, size).paint((x, y) => ((x + y) % 2 ? LIGHT : DARK)).fill(0, 0, 1, 1, MARK);
  const sheet = new Picture(size * 3, size * 3).paint(() => NEIGHBOUR).draw(tile, size, size);
  return { 'sheet.png': sheet.toPng() };
}

function field(cell: number, tile = cell, attributes = {}) {
  return map(
    { tilewidth: cell, tileheight: cell },
    tileset(1, { tilewidth: tile, tileheight: tile }, image('sheet.png')),
    layer(attributes, () => 5),
  );
}

/** Pixels that show a gap or a neighbour in the sheet, away from the hero in the middle. */
function seamsIn(screen: Screen) {
  const nearHero = (x: number, y: number) =>
    Math.abs(x / screen.width - 0.5) < 0.2 && Math.abs(y / screen.height - 0.5) < 0.25;
  const isGreen = ([r, g, b]: Rgb) => r === 0 && b === 0 && g >= 0x60;
  return screen.find((colour, x, y) => !isGreen(colour) && !nearHero(x, y));
}

/** Each size that a map pixel has along the top and left edges. Those that the window cuts are left out. */
function pixelSizesIn(screen: Screen) {
  const runsOf = (length: number, greenAt: (along: number) => number) => {
    const starts = Array.from({ length }, (_, at) => at).filter((at) => at > 0 && greenAt(at) !== greenAt(at - 1));
    return starts.slice(1).map((start, index) => start - starts[index]);
  };
  const across = runsOf(screen.width, (x) => screen.at(x, 0)[1]);
  return [...new Set([...across, ...runsOf(screen.height, (y) => screen.at(0, y)[1])])];
}

/** Walks until the map has been seen in several places, and gives every shot that was taken. */
async function scroll(page: Page, keys: string[]): Promise<Screen[]> {
  const shots: Screen[] = [];
  const places = new Set<string>();
  for (const key of keys) await page.keyboard.down(key);
  const look = async () => {
    const shot = await stageOf(page);
    shots.push(shot);
    const corner = Array.from({ length: 128 * 128 }, (_, at) => shot.at(at % 128, at >> 7)[1]);
    return places.add(corner.join()).size;
  };
  await expect.poll(look, { intervals: [0], message: 'places at which the map was seen' }).toBe(SHOTS);
  for (const key of keys) await page.keyboard.up(key);
  return shots;
}

const CASES = [
  { deviceScaleFactor: 1, viewport: { width: 853, height: 487 } },
  { deviceScaleFactor: 1.25, viewport: { width: 701, height: 403 } },
  { deviceScaleFactor: 1.5, viewport: { width: 767, height: 455 } },
  { deviceScaleFactor: 2, viewport: { width: 619, height: 391 } },
];

for (const options of CASES) {
  const { width, height } = options.viewport;
  test.describe(`in a window of ${width}×${height} at a pixel ratio of ${options.deviceScaleFactor}`, () => {
    test.use(options);

    test('a map scrolls with no seams and with even pixels, and again once resized', async ({ page, visit }) => {
      await visit(field(16, 16, { offsetx: 0.5, parallaxy: 0.7 }), chequer(16));
      const shots = await scroll(page, ['ArrowRight', 'ArrowDown']);
      await page.setViewportSize({ width: width - 86, height: height + 42 });
      await expect.poll(async () => seamsIn(await stageOf(page)).length).toBe(0);
      for (const shot of [...shots, ...(await scroll(page, ['ArrowLeft']))]) {
        expect(seamsIn(shot).slice(0, 5)).toEqual([]);
        expect(pixelSizesIn(shot)).toHaveLength(1);
      }
    });
  });
}

test.describe('in a small window', () => {
  test.use({ deviceScaleFactor: 1.25, viewport: { width: 533, height: 317 } });

  test('large tiles of an odd size, shown reduced, have no seams', async ({ page, visit }) => {
    await visit(field(75), chequer(75));
    for (const shot of await scroll(page, ['ArrowRight', 'ArrowUp'])) expect(seamsIn(shot).slice(0, 5)).toEqual([]);
  });

  test('both checks notice tiles that are a pixel too small', async ({ page, visit }) => {
    await visit(field(16, 15), chequer(15));
    const shot = await stageOf(page);
    expect(seamsIn(shot).length).toBeGreaterThan(1000);
    await visit(field(15), chequer(15));
    expect(pixelSizesIn(await stageOf(page)).length).toBeGreaterThan(1);
  });
});
