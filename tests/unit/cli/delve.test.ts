import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DiskSource } from '../../../src/cli/disk-source.ts';
import { World } from '../../../src/rules/world/world.ts';
import { loadMap } from '../../../src/tiled/load-map.ts';
import { forEachPaintedCell } from '../../../src/tiled/painted-cells.ts';
import { lanternfall } from '../../e2e/support/command.ts';
import { content, floors } from '../rules/dungeons/bundled-delve.ts';
import { newGame, scratchFolder } from './desk.ts';

function cellsOf(map) {
  const cells: string[] = [];
  forEachPaintedCell(map, (cell) => cells.push(Object.values(cell).join()));
  return cells.join('\n');
}

test('a floor is written as a map that reads back tile for tile, and is sound in its game', async () => {
  const cwd = scratchFolder();
  const out = join(cwd, 'floors/five.tmj');
  const written = await lanternfall(['delve', '--seed', 'Old Sallow', '--depth', '5', '--out', out], { cwd });
  expect(written).toMatchObject({ status: 0, stdout: expect.stringContaining('floor 5 of "old-sallow"') });

  const [map, built] = [
    await loadMap(new DiskSource(cwd), 'floors/five.tmj'),
    await floors.build({ seed: 'old-sallow', depth: 5 }),
  ];
  expect(map.warnings).toEqual([]);
  expect(cellsOf(map)).toBe(cellsOf(built.map));
  const { problems, layout } = new World('five', map, content);
  expect(problems).toEqual([]);
  expect(layout.solids.map(({ bounds }) => bounds)).toEqual(built.layout.solids.map(({ bounds }) => bounds));
  expect(layout.entities.filter(({ foe }) => foe)).toHaveLength(2);
  expect(await lanternfall(['check', out], { cwd })).toMatchObject({ status: 0 });
});

test.each([
  [['--out', 'a.tmj'], '--seed'],
  [['--seed', '?!', '--out', 'a.tmj'], '--seed'],
  [['--seed', 'a', '--depth', '0', '--out', 'a.tmj'], '--depth'],
  [['--seed', 'a', '--out', 'a.tmx'], '.tmj'],
])('delve %j is wrong usage', async (args, named) => {
  const result = await lanternfall(['delve', ...args], { cwd: scratchFolder() });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(named) });
});

test('a game with no Delve says so', async () => {
  const result = await lanternfall(['delve', await newGame(), '--seed', 'a', '--out', 'a.tmj'], {
    cwd: scratchFolder(),
  });
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('This game has no Delve') });
});
