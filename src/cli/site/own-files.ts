import { join } from 'node:path';
import { entriesOf, isWithin, pathFrom, realPathOf, statOf } from '../disk-paths.ts';
import { MAPS_FOLDER, PUBLIC_FOLDER } from '../subject.ts';
import type { Inventory } from './inventory.ts';

/** Dot-files and Tiled's sessions are about the author and the machine, not the game. */
export const isPrivate = (path: string) => /(^|\/)\.(?!\.\/)|\.tiled-session$/i.test(path);

/** Lists one of a game's folders. Gives the links that were left out for leading elsewhere. */
export function addOwnFiles(inventory: Inventory, root: string, top: string): string[] {
  const realRoot = realPathOf(root) ?? root;
  const isOwn = (realPath: string) =>
    [MAPS_FOLDER, PUBLIC_FOLDER].some((folder) => isWithin(join(realRoot, folder), realPath)) &&
    !isPrivate(pathFrom(realRoot, realPath));

  /** `trail` holds the folders on the way here, so that a link back to one of them ends the walk. */
  function add(path: string, trail: readonly string[]): string[] {
    const realPath = isPrivate(path) ? undefined : realPathOf(join(root, path));
    if (!realPath || trail.includes(realPath)) return [];
    if (!isOwn(realPath)) return [path];
    if (!statOf(realPath)?.isDirectory()) {
      inventory.add(path, realPath);
      return [];
    }
    inventory.folders.add(realPath);
    return entriesOf(realPath).flatMap(({ name }) => add(`${path}/${name}`, [...trail, realPath]));
  }

  inventory.folders.add(realRoot);
  return add(top, []);
}
