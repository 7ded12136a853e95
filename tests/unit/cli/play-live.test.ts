import { renameSync, rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { deskWith } from './desk.ts';
import { GAME, GAME_FILES, IMAGE, map, meadow, tileset } from './sample-files.ts';

/** Gives a function that waits for a report that a path is saved, or gone, and gives the manifest with it. */
async function listenTo(site) {
  const stream = Readable.fromWeb((await site.get('live')).body);
  onTestFinished(() => void stream.destroy());
  const lines = createInterface(stream)[Symbol.asyncIterator]();
  return async (path, { listed = true } = {}) => {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const event = line.value.startsWith('data: ') && JSON.parse(line.value.slice('data: '.length));
      if (event && event.changed.includes(path) && event.manifest.files.includes(path) === listed)
        return event.manifest;
    }
    throw new Error('The stream ended.');
  };
}

test('every save is reported, in place or by renaming', async () => {
  const desk = await deskWith(GAME);
  const site = await desk.play('game');
  const changeTo = await listenTo(site);
  for (const cells of [[2], [3]]) {
    desk.write({ 'game/maps/meadow.tmx': map('grass.tsx', { cells }) });
    await changeTo('maps/meadow.tmx');
    desk.write({ 'game/maps/.draft': `picture ${cells.join()}` });
    renameSync(desk.at('game/maps/.draft'), desk.at('game/maps/grass.png'));
    expect(await changeTo('maps/grass.png')).toEqual({ files: GAME_FILES, live: true });
    expect(await site.text('game/maps/grass.png')).toBe(`picture ${cells.join()}`);
  }
});

test('folders come, go and come back', async () => {
  const desk = await deskWith(GAME);
  const changeTo = await listenTo(await desk.play('game'));
  for (const name of ['public/new/deep/a.png', 'public/new/deep/b.png']) {
    desk.write({ [`game/${name}`]: IMAGE });
    expect((await changeTo(name)).files).toContain(name);
    rmSync(desk.at('game/public/new'), { recursive: true });
    expect((await changeTo(name, { listed: false })).files).toEqual(GAME_FILES);
  }
});

test("a pack's map is followed as the game's are", async () => {
  const desk = await deskWith({ ...GAME, 'game/sets/sand.tsx': tileset('sand.png'), 'game/sets/sand.png': IMAGE });
  const changeTo = await listenTo(await desk.play('game'));
  desk.write({ 'game/public/packs/dunes/maps/dune.tmx': map('../../../../sets/sand.tsx') });
  expect((await changeTo('sets/sand.png')).files).toContain('public/packs/dunes/maps/dune.tmx');
});

test('a visit follows what its map refers to', async () => {
  const desk = await deskWith({ ...meadow('.'), 'sets/sand.tsx': tileset('new/sand.png') });
  const site = await desk.play('meadow.tmx');
  const changeTo = await listenTo(site);
  desk.write({ 'meadow.tmx': map('sets/sand.tsx') });
  await changeTo('visit/sets/sand.tsx');
  expect((await site.get('game/visit/grass.png')).status).toBe(404);
  desk.write({ 'sets/new/sand.png': IMAGE });
  expect((await changeTo('visit/sets/new/sand.png')).files).toContain('visit/sets/new/sand.png');
});

test('a half-written map keeps the files of its last sound version', async () => {
  const desk = await deskWith(meadow('.'));
  const site = await desk.play('meadow.tmx');
  const [before, changeTo] = [await site.manifest(), await listenTo(site)];
  desk.write({ 'meadow.tmx': map().slice(0, 30) });
  expect(await changeTo('visit/meadow.tmx')).toEqual(before);
});
