import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { encode } from 'fast-png';
import { element, grid, image, tileset } from './pictures/tmx.ts';
import { drop } from './support/drop.ts';
import { expect, reach, test } from './support/index.ts';
import { button, leaderOf, start, stateOf } from './support/inspect.ts';

const [SIDE, TILE] = [12, 32];

/** A field of large tiles, with a wall down one column on a layer named Collision. */
async function writeField(folder: string, name: string, wallAt?: number) {
  const { map, layer } = grid(SIDE, SIDE);
  const size = { tilewidth: TILE, tileheight: TILE };
  const data = new Uint8Array(TILE * TILE * 3).fill(120);
  await mkdir(join(folder, 'art'), { recursive: true });
  await writeFile(join(folder, 'art/herbe été.png'), encode({ width: TILE, height: TILE, data, channels: 3 }));
  const text = map(
    size,
    tileset(1, size, image('art/herbe été.png')),
    layer({ name: 'Ground' }, () => 1),
    layer({ name: 'Collision', visible: 0 }, (x) => x === wallAt && 1),
    element('objectgroup', {}, element('object', { id: 1, name: 'Player', x: 80, y: 80 })),
  );
  await writeFile(join(folder, name), text);
  return join(folder, name);
}

async function expectToBeStoppedByTheWall(page: Page) {
  await reach(page, 'explore');
  expect((await stateOf(page)).party).toMatchObject([{ position: { x: 80, y: 80 } }]);
  await page.keyboard.down('ArrowRight');
  // The wall's face, less the radius of a hero who has grown with the tiles.
  await expect
    .poll(() => leaderOf(page))
    .toMatchObject({ walking: false, position: { x: expect.closeTo(6 * TILE - 10) } });
}

test("a stranger's map is walked at once, by its own start and walls", async ({ page, serve, scratch }) => {
  await page.goto(await serve(await writeField(scratch, 'field.tmx', 6)));
  await expectToBeStoppedByTheWall(page);
});

test("a map's folder can be dropped on the title", async ({ page, scratch }) => {
  await writeField(join(scratch, 'my maps'), 'field.tmx', 6);
  await start(page, '?screen=title', 'title');
  await drop(page, join(scratch, 'my maps'));
  await expectToBeStoppedByTheWall(page);
});

test('a dropped folder of several maps asks which', async ({ page, scratch }) => {
  for (const name of ['east.tmx', 'west.tmx']) await writeField(join(scratch, 'fields'), name);
  await start(page, '?screen=title', 'title');
  await drop(page, join(scratch, 'fields'));
  await button(page, 'fields/west.tmx').click();
  await reach(page, 'explore');
  expect((await stateOf(page)).map).toBe('visit/fields/west.tmx');
});

test('a drop with no map in it says so', async ({ page, scratch }) => {
  await writeFile(join(scratch, 'notes.txt'), 'no map');
  await start(page, '?screen=title', 'title');
  await drop(page, join(scratch, 'notes.txt'));
  await expect(page.getByRole('alert')).toContainText(/notes\.txt\s+No Tiled map/);
});

test('a map that is dropped without its image names it, and there is a way back', async ({ page, scratch }) => {
  const map = await writeField(scratch, 'field.tmx');
  await start(page, '?screen=title', 'title');
  await drop(page, map);
  await expect(page.getByRole('alert')).toContainText('herbe été.png');
  await button(page, 'Back to title').click();
  await reach(page, 'title');
});

test("one walks between a world's neighbouring maps, both ways", async ({ page, serve, scratch }) => {
  const side = SIDE * TILE;
  const maps = ['west.tmx', 'east.tmx'].map((fileName, index) => ({
    fileName,
    x: index * side,
    y: 0,
    width: side,
    height: side,
  }));
  for (const { fileName } of maps) await writeField(scratch, fileName);
  await writeFile(join(scratch, 'fields.world'), JSON.stringify({ type: 'world', maps }));
  await page.goto(await serve(join(scratch, 'fields.world')));
  await reach(page, 'explore');

  for (const [key, map] of [
    ['ArrowRight', /east\.tmx$/],
    ['ArrowLeft', /west\.tmx$/],
  ] as const) {
    await page.keyboard.down(key);
    await expect.poll(async () => (await stateOf(page)).map).toMatch(map);
    await page.keyboard.up(key);
    expect((await leaderOf(page)).position.y).toBeCloseTo(80);
  }
});
