import { renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DiskSource } from '../../src/cli/disk-source.ts';
import { checkGame } from '../../src/rules/check/check-game.ts';
import { loadContent } from '../../src/rules/content/load-content.ts';
import { Atlas } from '../../src/rules/world/atlas.ts';
import { forEachPaintedCell } from '../../src/tiled/painted-cells.ts';
import { newGame } from '../unit/cli/desk.ts';
import { playThrough } from '../unit/cli/play-through.ts';
import { bundledGame, tiled } from './real-tiled.ts';

/** Each map as the rules see it, and the end of a whole game on them. */
async function howItPlays(game: string) {
  const files = new DiskSource(game);
  const content = await loadContent(files);
  const atlas = await new Atlas(files, content).loadAll();
  const maps = [...content.maps.keys()].map((id) => {
    const { map, layout, properties } = atlas.get(id);
    const cells: string[] = [];
    forEachPaintedCell(map, (cell) => cells.push(JSON.stringify(cell)));
    return { id, layout, properties, cells: cells.sort() };
  });
  return { maps, problems: (await checkGame(files)).problems, end: await playThrough(game) };
}

describe.each([
  ['the bundled game', bundledGame],
  ['a new game', newGame],
])('%s', (_, make) => {
  test.each([
    ['tmx', 'tmx', []],
    ['json', 'tmj', []],
    ['tmx', 'tmx', ['--detach-templates', '--embed-tilesets']],
  ])('plays the same when Tiled saves every map as %s (.%s) %j', async (format, extension, flags) => {
    const game = await make();
    const before = await howItPlays(game);
    for (const [id, path] of (await loadContent(new DiskSource(game))).maps) {
      const folder = join(game, dirname(path));
      await tiled(...flags, '--export-map', format, join(game, path), join(folder, 'saved'));
      rmSync(join(game, path));
      renameSync(join(folder, 'saved'), join(folder, `${id}.${extension}`));
    }
    expect(before.end.activity.kind).toBe('finished');
    expect(await howItPlays(game)).toEqual(before);
  });
});
