import { readFile } from 'node:fs/promises';
import { images } from './pictures/images.ts';
import { BLEND_MODES, BLENDED, LAYER_SCENES } from './pictures/layer-scenes.ts';
import { VIEW } from './pictures/scene.ts';
import { Screen } from './pictures/screen.ts';
import { TILE_SCENES } from './pictures/tile-scenes.ts';
import { writeMap } from './pictures/tmx.ts';
import { test as base, expect, reach } from './support/index.ts';

const test = base.extend<{ preview: (map: string, corner?: { x: number; y: number }) => Promise<Screen> }>({
  preview: ({ page, serve, scratch }, use) =>
    use(async (map, { x, y } = VIEW) => {
      await page.goto(`${await serve(await writeMap(scratch, map, images()))}?preview=${x},${y}`);
      await reach(page, 'preview');
      return new Screen(await page.screenshot());
    }),
});

test.use({ viewport: { width: VIEW.width, height: VIEW.height } });

const tiledPicture = async (name: string) =>
  new Screen(await readFile(new URL(`pictures/fixtures/${name}.png`, import.meta.url)));

for (const { name, shows, map, tolerance = 0 } of [...TILE_SCENES, ...LAYER_SCENES]) {
  test(`as Tiled does, the preview draws ${shows}`, async ({ preview }) => {
    const wrong = (await preview(map)).differencesFrom(await tiledPicture(name));
    expect(wrong.length, `pixels unlike ${name}.png, from ${JSON.stringify(wrong[0])}`).toBeLessThanOrEqual(tolerance);
  });
}

test('every blend mode mixes colours as a canvas does', async ({ page, preview }) => {
  const shown = await preview(BLENDED, { x: 0, y: 0 });
  const { 'sheet.png': sheet, 'glass.png': glass } = images();
  const expected = await page.evaluate(
    async ({ files, modes, width, height }) => {
      const [floor, over] = await Promise.all(files.map((file) => createImageBitmap(new Blob([new Uint8Array(file)]))));
      const canvas = new OffscreenCanvas(width, height);
      const pen = canvas.getContext('2d');
      const draw = (from: ImageBitmap, id: number, x: number, y: number) =>
        pen.drawImage(from, (id % 4) * 16, (id >> 2) * 16, 16, 16, x * 16, y * 16, 16, 16);
      pen.fillRect(0, 0, width, height);
      for (let y = 0; y < 14; y++) for (let x = 0; x < 20; x++) draw(floor, (x + y * 3) % 8, x, y);
      modes.forEach((globalCompositeOperation, y) => {
        Object.assign(pen, { globalCompositeOperation, globalAlpha: 0.8 });
        for (let x = 0; x < 16; x++) draw(over, x % 8, x, y);
      });
      return [...new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer())];
    },
    { files: [[...sheet], [...glass]], modes: Object.values(BLEND_MODES), ...VIEW },
  );
  const wrongRows = new Set(shown.differencesFrom(new Screen(new Uint8Array(expected))).map(({ y }) => y >> 4));
  expect([...wrongRows].map((row) => Object.keys(BLEND_MODES)[row] ?? 'no mode')).toEqual([]);
});
