import { z } from 'zod';
import type { FileSource } from '../../../tiled/files.ts';
import { GAME_FILE, openDataFile } from '../data-file.ts';
import { text } from '../definitions/parts.ts';
import { membersOf, wordsIn } from '../json.ts';
import type { ProblemList } from '../problem-list.ts';
import { id } from '../reference.ts';
import { suggest } from '../suggest.ts';
import { packFolder, packOf, PACKS_FOLDER } from './folders.ts';
import { LayeredFile } from './layered-file.ts';

export const packSchema = z.strictObject({
  name: text,
  description: text.optional(),
  removesMaps: z.array(text).default([]).describe('The ids of maps, from the layers beneath, that it takes away.'),
});

export interface Pack {
  id: string;
  /** Its pack.json, unless that is not even JSON. */
  manifest?: LayeredFile;
  removesMaps: string[];
}

/** The packs that game.json switches on, in order. */
export async function readPacks(files: FileSource, problems: ProblemList): Promise<Pack[]> {
  const game = await problems.attempt(() => openDataFile(files, GAME_FILE));
  const named = wordsIn(membersOf(game?.written).get('packs'), ['packs']);
  if (!game || named.length === 0) return [];
  const present = new Set((await files.list(PACKS_FOLDER)).flatMap((path) => packOf(path) ?? []));
  const packs: Pack[] = [];
  // The schema of game.json speaks of a name that is no id.
  for (const { name, path } of named.filter((it) => id.safeParse(it.name).success)) {
    if (packs.some((pack) => pack.id === name)) {
      problems.add(game.problemAt(path, `The pack "${name}" is listed twice.`, 'Keep one.'));
    } else if (present.has(name)) packs.push(await readPack(files, name, problems));
    else problems.add(game.problemAt(path, `There is no pack "${name}" in ${PACKS_FOLDER}.`, suggest(name, present)));
  }
  return packs;
}

async function readPack(files: FileSource, name: string, problems: ProblemList): Promise<Pack> {
  const file = await problems.attempt(() => openDataFile(files, `${packFolder(name)}/pack.json`));
  const manifest = file && new LayeredFile(file);
  const read = manifest?.read(packSchema);
  problems.add(...(read?.problems ?? []));
  return { id: name, manifest, removesMaps: read?.value?.removesMaps ?? [] };
}
