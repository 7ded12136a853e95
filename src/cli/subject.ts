import { join, resolve } from 'node:path';
import { dataPath } from '../rules/content/data-file.ts';
import { ROOMS_FOLDER } from '../rules/content/definitions/delve.ts';
import { isInMaps } from '../rules/content/packs/folders.ts';
import { ContentError } from '../tiled/problem.ts';
import { foldersAbove, isWithin, pathFrom, statOf } from './disk-paths.ts';

export const MAPS_FOLDER = 'maps';
export const PUBLIC_FOLDER = 'public';
export const GAME_FILE = 'public/data/game.json';

/** What a `GAME or MAP` argument names. `root` and `file` are absolute. */
export type Subject =
  /** `map` is the path, from the root, of the game's map or world that was named. */
  | { kind: 'game'; root: string; map?: string }
  /** A map or world that belongs to no game. */
  | { kind: 'visit'; file: string };

const lacksOf = (folder: string) => [
  ...(statOf(join(folder, MAPS_FOLDER))?.isDirectory() ? [] : [`${MAPS_FOLDER}/`]),
  ...(statOf(join(folder, GAME_FILE))?.isFile() ? [] : [GAME_FILE]),
];

/** The absolute folder of the game that an argument names. */
export function findGame(argument: string): string {
  const file = resolve(argument);
  if (!statOf(file)) throw ContentError.of({ file, message: 'There is no such file or folder.' });
  const lacks = lacksOf(file);
  if (lacks.length === 0) return file;
  throw ContentError.of({ file, message: `This is not a game's folder: it has no ${lacks.join(' and no ')}.` });
}

export function findSubject(argument: string): Subject {
  const file = resolve(argument);
  if (!statOf(file)?.isFile()) return { kind: 'game', root: findGame(file) };
  const root = foldersAbove(file).find(
    (folder) =>
      (isWithin(join(folder, MAPS_FOLDER), file) || isInMaps(pathFrom(folder, file))) && lacksOf(folder).length === 0,
  );
  // A room of the Delve is no place of the game's, so it is looked round as a stranger's map is.
  const isRoom = root && isWithin(join(root, ROOMS_FOLDER), file) && statOf(join(root, dataPath('delve')));
  return root && !isRoom ? { kind: 'game', root, map: pathFrom(root, file) } : { kind: 'visit', file };
}
