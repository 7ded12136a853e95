import { z } from 'zod';
import type { FileSource } from '../../tiled/files.ts';
import { ContentError, type Problem } from '../../tiled/problem.ts';
import { referencesInInk } from '../dialogue/externals.ts';
import { assetCollisions, findAssets } from './assets.ts';
import { checkDefinitions } from './check-definitions.ts';
import { checkDelve } from './check-delve.ts';
import { checkReference, type Catalogue } from './check-reference.ts';
import type { Content } from './content.ts';
import { filtersIn } from './filters-in.ts';
import { findMaps } from './find-maps.ts';
import { asTable } from './json.ts';
import { readLanguages } from './languages/read-languages.ts';
import { idleRemovalsIn, removalsIn, slipsIn } from './packs/check-patches.ts';
import type { LayeredFile } from './packs/layered-file.ts';
import { readPacks } from './packs/read-packs.ts';
import { ProblemList } from './problem-list.ts';
import { unreadDialogue } from './put-off.ts';
import { readDialogue } from './read-dialogue.ts';
import { readTable, soundIn } from './read-table.ts';
import { referencesIn } from './reference.ts';
import { DATA_SCHEMAS, type GameData } from './schemas.ts';

export interface ContentOptions {
  /** A stranger's map or world is being visited, so the game's own maps need not be there. */
  visiting?: boolean;
  /** It is known to be sound, so no references are followed, and the dialogue and languages are left to `put-off.ts`. */
  isChecked?: boolean;
}

/** As much of a game as can be read. */
export interface Draft {
  /** Only when there is no error. */
  content?: Content;
  catalogue: Catalogue;
  worlds: Content['worlds'];
  /** The data files that are JSON at least, by name. */
  data: Partial<Record<keyof GameData, LayeredFile>>;
  /** The ids of the packs that are switched on. */
  packs: string[];
  ink: ReadonlyMap<string, string>;
  problems: Problem[];
}

/** Reads a game, and throws with every error that it finds. */
export async function loadContent(files: FileSource, options: ContentOptions = {}): Promise<Content> {
  const { content, problems } = await readContent(files, options);
  if (!content) throw new ContentError(problems.filter(({ severity }) => severity === 'error'));
  return content;
}

/** A fault in one file, or in one definition, hides none elsewhere, and is not laid to those that refer to it. */
export async function readContent(files: FileSource, options: ContentOptions = {}): Promise<Draft> {
  const { visiting = false, isChecked = false } = options;
  const problems = new ProblemList();
  const layers = await readPacks(files, problems);
  const packs = layers.map(({ id }) => id);
  const read = async ([name, schema]: [string, z.ZodType]) => ({
    name,
    schema,
    ...(await readTable(files, { name, schema, packs }, problems)),
  });
  const [tables, languages, { ink, story, knots }, { removedMaps, worlds, ...found }, paths] = await Promise.all([
    Promise.all(Object.entries(DATA_SCHEMAS).map(read)),
    readLanguages(files, packs, problems, isChecked),
    isChecked ? unreadDialogue() : readDialogue(files, packs, problems),
    findMaps(files, problems, visiting ? [] : layers),
    files.list('public'),
  ]);
  const byName = <T>(pick: (table: (typeof tables)[number]) => T) =>
    Object.fromEntries(tables.map((table) => [table.name, pick(table)]));
  const sound = byName(({ file, schema, value }) =>
    value === undefined && schema instanceof z.ZodRecord ? soundIn(file, schema.valueType) : value,
  );
  const removals = new Map([...removedMaps].map(([id, file]) => [`maps ${id}`, file]));
  for (const { name, file } of tables) {
    if (!file || name === 'game' || name === 'delve') continue;
    for (const removal of removalsIn(file)) removals.set(`${name} ${removal.id}`, removal.file.path);
    problems.add(...idleRemovalsIn(file), ...slipsIn(file, sound[name] ?? {}));
  }
  problems.add(...assetCollisions(paths, packs));
  const named = { ...found, removals, assets: findAssets(paths, packs) };
  const catalogue = { ...byName(({ file }) => asTable(file?.written)), ...named, story: knots && { knots } };

  for (const { file, schema, value } of isChecked ? [] : tables) {
    for (const reference of referencesIn(schema, value ?? file?.written)) {
      const fault = visiting && reference.kind === 'map' ? undefined : checkReference(catalogue, reference);
      if (file && fault) problems.add(file.problemAt(reference.path, fault.message, fault.cure));
    }
  }
  for (const [file, text] of ink) {
    for (const { line, ...reference } of referencesInInk(text)) {
      const fault = checkReference(catalogue, reference);
      if (fault) problems.add({ severity: 'error', file, place: `line ${line}`, ...fault });
    }
  }
  const data: Draft['data'] = byName(({ file }) => file);
  const { delve }: Partial<GameData> = sound;
  const faults = [
    ...(isChecked ? [] : checkDefinitions(sound, [...filtersIn(data)])),
    ...(delve && !visiting ? checkDelve(delve, [...found.rooms.keys()]) : []),
  ];
  for (const { table, path, message, cure } of faults) {
    if (data[table]) problems.add(data[table].problemAt(path, message, cure));
  }
  const logo = asTable(data.game?.written)?.logo;
  if (data.game && typeof logo === 'string' && (await files.locate(`public/${logo}`)) === undefined) {
    problems.add(data.game.problemAt(['logo'], `There is no file public/${logo}.`));
  }

  const draft = { catalogue, worlds, data, packs, ink, problems: problems.sorted() };
  if (!story || draft.problems.some(({ severity }) => severity === 'error')) return draft;
  const definitions = byName(({ value }) => value) as GameData;
  return { ...draft, content: { ...definitions, ...named, worlds, story, languages } };
}
