import { fileKind } from '../../tiled/file-kind.ts';
import type { FileSource } from '../../tiled/files.ts';
import { loadWorld } from '../../tiled/load-world.ts';
import { VISIT_FOLDER } from '../../tiled/manifest.ts';
import type { TiledWorld } from '../../tiled/model.ts';
import { stemOf } from './assets.ts';
import type { Content } from './content.ts';
import { dataPath } from './data-file.ts';
import { ROOMS_FOLDER } from './definitions/delve.ts';
import { layersOf } from './packs/folders.ts';
import { MapStack } from './packs/map-stack.ts';
import type { Pack } from './packs/read-packs.ts';
import type { ProblemList } from './problem-list.ts';

export interface FoundMaps extends Pick<Content, 'maps' | 'worlds'> {
  rooms: ReadonlyMap<string, string>;
  /** The id of each map that a pack replaces or removes, by the path that it had. */
  formerMaps: ReadonlyMap<string, string>;
  /** For the id of each map that a pack removes, the file that does so. */
  removedMaps: ReadonlyMap<string, string>;
}

/** A game's map is known by its file's name, and a visited one by its path. */
export async function findMaps(
  files: FileSource,
  problems: ProblemList,
  packs: readonly Pack[] = [],
): Promise<FoundMaps> {
  const ids = packs.map(({ id }) => id);
  const folders = layersOf('maps', ids);
  const [visited, layers, delves] = await Promise.all([
    mapFilesIn(files, VISIT_FOLDER),
    Promise.all(folders.map((folder) => mapFilesIn(files, folder))),
    Promise.all(layersOf(dataPath('delve'), ids).map((path) => files.locate(path))),
  ]);
  // A game with no Delve may keep what it likes in a folder of that name.
  const roomFolders = delves.some(Boolean) ? layersOf(ROOMS_FOLDER, ids) : [];
  const isRoom = (file: string) => roomFolders.some((folder) => file.startsWith(`${folder}/`));
  const [stack, rooms] = [new MapStack(problems), new MapStack(problems)];
  layers.forEach((layer, index) => {
    const pack = packs[index - 1];
    if (pack) stack.removeFor(pack);
    for (const file of layer.maps) (isRoom(file) ? rooms : stack).addMap(stemOf(file), file);
    for (const file of layer.worlds) stack.addWorld(file);
  });

  const worlds: TiledWorld[] = [];
  for (const path of stack.worlds) {
    const world = await problems.attempt(() => loadWorld(files, path));
    if (world) worlds.push(stack.updated(world));
  }
  for (const path of visited.worlds) {
    // A stranger's broken world should not keep anyone from the map that they asked for.
    const world = await loadWorld(files, path).catch(() => undefined);
    if (world) worlds.push(world);
  }
  const maps = new Map([...stack.maps, ...visited.maps.map((path) => [path, path] as const)]);
  return { maps, rooms: rooms.maps, worlds, formerMaps: stack.former, removedMaps: stack.removed };
}

async function mapFilesIn(files: FileSource, folder: string): Promise<{ maps: string[]; worlds: string[] }> {
  const paths = await files.list(folder);
  const kinds = await Promise.all(paths.map((path) => fileKind(files, path)));
  const ofKind = (kind: string) => paths.filter((_, index) => kinds[index] === kind);
  return { maps: ofKind('map'), worlds: ofKind('world') };
}
