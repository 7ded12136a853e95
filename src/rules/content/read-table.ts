import { z } from 'zod';
import type { FileSource } from '../../tiled/files.ts';
import { DataFile, dataPath, GAME_FILE, openDataFile } from './data-file.ts';
import { membersOf } from './json.ts';
import { collisionsIn } from './packs/check-patches.ts';
import { layersOf } from './packs/folders.ts';
import { LayeredFile } from './packs/layered-file.ts';
import type { ProblemList } from './problem-list.ts';

export interface Table<Schema extends z.ZodType> {
  /** Absent when one of its layers is not JSON. */
  file?: LayeredFile;
  /** Absent when anything in it is wrong. */
  value?: z.output<Schema>;
}

/** One data file, with those of its name in the packs laid over it. Only game.json need be there. */
export async function readTable<Schema extends z.ZodType>(
  files: FileSource,
  { name, schema, packs }: { name: string; schema: Schema; packs: readonly string[] },
  problems: ProblemList,
): Promise<Table<Schema>> {
  const open = async (path: string) =>
    path !== GAME_FILE && (await files.locate(path)) === undefined
      ? new DataFile(path, '{}')
      : problems.attempt(() => openDataFile(files, path));
  const layers = await Promise.all(layersOf(dataPath(name), packs).map(open));
  const [base, ...overlays] = layers.filter((layer) => layer !== undefined);
  if (!base || layers.includes(undefined)) return {};
  const file = new LayeredFile(base, overlays);
  const read = file.read(schema);
  problems.add(...read.problems, ...collisionsIn(file));
  for (const overlay of base.path === GAME_FILE ? overlays : []) {
    if (!membersOf(overlay.written).has('packs')) continue;
    problems.add(overlay.problemAt(['packs'], 'A pack cannot choose the packs.', `List them in ${GAME_FILE}.`));
  }
  return { file, value: read.value };
}

/** The definitions of a file that are sound in themselves, though they may refer to what is not there. */
export const soundIn = <Entry extends z.core.$ZodType>(file: LayeredFile | undefined, entry: Entry) =>
  Object.fromEntries(
    [...membersOf(file?.written)].flatMap(([id, written]) => {
      const result = z.safeParse(entry, written);
      return result.success ? [[id, result.data] as const] : [];
    }),
  );
