import { findMaps } from '../rules/content/find-maps.ts';
import { packOf } from '../rules/content/packs/folders.ts';
import { readPacks } from '../rules/content/packs/read-packs.ts';
import { ProblemList } from '../rules/content/problem-list.ts';
import { ContentError } from '../tiled/problem.ts';
import { DiskSource } from './disk-source.ts';
import { GAME_FILE, type Subject } from './subject.ts';

/** A map that the packs leave out of the game can be neither played nor checked as part of it. */
export async function refuseUnusedMap(subject: Subject): Promise<void> {
  if (subject.kind !== 'game' || subject.map === undefined) return;
  const disk = new DiskSource(subject.root);
  const [file, pack] = [disk.onDisk(subject.map), packOf(subject.map)];
  // Whatever else is wrong is for the command itself to say.
  const problems = new ProblemList();
  const packs = await readPacks(disk, problems);
  if (problems.sorted().length > 0) return;
  if (pack !== undefined && !packs.some(({ id }) => id === pack)) {
    const message = `The game does not use this map: the pack "${pack}" is switched off.`;
    throw ContentError.of({ file, message, cure: `Add it to "packs" in ${GAME_FILE}.` });
  }
  if (packs.length === 0) return;
  const { maps, formerMaps, removedMaps } = await findMaps(disk, problems, packs);
  const id = formerMaps.get(subject.map);
  if (id === undefined) return;
  const cause = maps.has(id) ? `${maps.get(id)} replaces it` : `${removedMaps.get(id)} removes it`;
  throw ContentError.of({ file, message: `The game does not use this map: ${cause}.` });
}
