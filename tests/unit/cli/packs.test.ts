import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadContent } from '../../../src/rules/content/load-content.ts';
import { Atlas } from '../../../src/rules/world/atlas.ts';
import { pack, switchedOn } from '../rules/check/small-game.ts';
import { deskWith, slashed } from './desk.ts';
import { GAME, IMAGE, map, tileset } from './sample-files.ts';

const DUNE = 'public/packs/dunes/maps/meadow.tmx';

/** A game whose one map a pack replaces, with a tileset that only that pack uses. */
function deskWithPacks(...packs: string[]) {
  const files = {
    ...switchedOn(...packs),
    ...pack('dunes', { 'maps/meadow.tmx': map('../../../../sets/sand.tsx') }),
    'sets/sand.tsx': tileset('sand.png'),
    'sets/sand.png': IMAGE,
  };
  return deskWith({ ...GAME, ...Object.fromEntries(Object.entries(files).map(([path, it]) => [`game/${path}`, it])) });
}

test("a pack's map opens in its game, and is served and built with all that it refers to", async () => {
  const desk = await deskWithPacks('dunes');
  const site = await desk.play(`game/${DUNE}`);
  const files = await site.source();
  expect((await site.manifest()).open).toBe(DUNE);
  expect((await new Atlas(files, await loadContent(files)).load('meadow')).map.files).toContain('sets/sand.png');
  expect((await desk.run('build', 'game', '--out', 'site')).status).toBe(0);
  expect([DUNE, 'sets/sand.png'].filter((path) => !existsSync(desk.at(`site/game/${path}`)))).toEqual([]);
});

test("a pack's map is checked against its game", async () => {
  const desk = await deskWithPacks('dunes');
  const inside = '<objectgroup><object id="1" type="Person" x="8" y="8"/></objectgroup>';
  desk.write({ [`game/${DUNE}`]: map('../../../../sets/sand.tsx', { inside }) });
  const { status, stderr } = await desk.run('check', `game/${DUNE}`);
  expect([status, slashed(stderr)]).toEqual([1, expect.stringMatching(`error: game/${DUNE} .*"person" is missing`)]);
});

test.each([
  [[], DUNE, 'the pack "dunes" is switched off'],
  [['dunes'], 'maps/meadow.tmx', `${DUNE} replaces it`],
])('with the packs %j, %s is neither checked nor played', async (packs, path, cause) => {
  const desk = await deskWithPacks(...packs);
  for (const command of [['check'], ['play', '--no-open', '--port', '0']]) {
    expect(await desk.run(...command, `game/${path}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
    });
  }
});
