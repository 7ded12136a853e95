import { expect, test } from 'vitest';
import { DiskSource } from '../../../../src/cli/disk-source.ts';
import { Terrain } from '../../../../src/rules/world/terrain.ts';
import { loadMap } from '../../../../src/tiled/load-map.ts';
import { ROOT } from '../../../e2e/support/command.ts';
import { scratchFolder, writeFiles } from '../../cli/desk.ts';
import { map } from '../../cli/sample-files.ts';

test.each([
  ['water', 'outdoors.tsx', 447, false],
  ['a pool', 'cave.tsj', 255, false],
  ['foam', 'details.tsx', 95, false],
  ['undergrowth', 'outdoors.tsx', 303, true],
  ['a cave wall', 'cave.tsj', 207, true],
])('%s in %s blocks the way, and sight only if it is high', async (_, tileset, id, opaque) => {
  const folder = scratchFolder();
  writeFiles(folder, { 'a.tmx': map(`${ROOT}/maps/tilesets/${tileset}`, { cells: [id + 1] }) });
  const terrain = new Terrain(await loadMap(new DiskSource(folder), 'a.tmx'), [], false);
  expect([terrain.fits({ x: 8, y: 8 }), terrain.isOpaque({ x: 0, y: 0 })]).toEqual([false, opaque]);
});
