import type { z } from 'zod';
import { decodeText } from '../../tiled/decode-text.ts';
import type { FileSource } from '../../tiled/files.ts';
import { ContentError, type Problem } from '../../tiled/problem.ts';
import { referencesInInk } from '../dialogue/externals.ts';
import { findAssets } from './assets.ts';
import { checkDefinitions } from './check-definitions.ts';
import { checkReference, type Catalogue } from './check-reference.ts';
import type { Content } from './content.ts';
import { DataFile } from './data-file.ts';
import { findMaps } from './find-maps.ts';
import { stringsSchema } from './interface-text.ts';
import { ProblemList } from './problem-list.ts';
import { readDialogue } from './read-dialogue.ts';
import { referencesIn } from './reference.ts';
import { DATA_SCHEMAS, type GameData } from './schemas.ts';

export const dataPath = (name: string): string => `public/data/${name}.json`;
export const GAME_FILE = dataPath('game');
const STRINGS_FILE = dataPath('strings/en');

export interface ContentOptions {
  /** A stranger's map or world is being visited, so the game's own maps need not be there. */
  visiting?: boolean;
}

/** As much of a game as can be read. */
export interface Draft {
  /** Only when there is no error. */
  content?: Content;
  catalogue: Catalogue;
  worlds: Content['worlds'];
  /** The data files that are JSON at least, by name. */
  data: Partial<Record<keyof GameData, DataFile>>;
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
export async function readContent(files: FileSource, { visiting = false }: ContentOptions = {}): Promise<Draft> {
  const problems = new ProblemList();
  const readTable = async ([name, schema]: [string, z.ZodType]) => ({
    name,
    schema,
    ...(await readData(files, dataPath(name), schema, problems)),
  });
  const [tables, strings, { ink, story, knots }, { maps, worlds }, paths] = await Promise.all([
    Promise.all(Object.entries(DATA_SCHEMAS).map(readTable)),
    readData(files, STRINGS_FILE, stringsSchema, problems),
    readDialogue(files, problems),
    findMaps(files, problems),
    files.list('public'),
  ]);
  const byName = <T>(pick: (table: (typeof tables)[number]) => T) =>
    Object.fromEntries(tables.map((table) => [table.name, pick(table)]));
  const assets = findAssets(paths);
  const catalogue = { ...byName(({ file }) => asTable(file?.written)), maps, assets, story: knots && { knots } };

  for (const { file, schema, value } of tables) {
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
  for (const { table, path, message, cure } of checkDefinitions(byName(({ value }) => value))) {
    if (data[table]) problems.add(data[table].problemAt(path, message, cure));
  }
  const logo = asTable(data.game?.written)?.logo;
  if (data.game && typeof logo === 'string' && (await files.locate(`public/${logo}`)) === undefined) {
    problems.add(data.game.problemAt(['logo'], `There is no file public/${logo}.`));
  }

  const draft = { catalogue, worlds, data, ink, problems: problems.sorted() };
  if (!story || !strings.value || draft.problems.some(({ severity }) => severity === 'error')) return draft;
  const definitions = byName(({ value }) => value) as GameData;
  return { ...draft, content: { ...definitions, maps, worlds, assets, story, strings: strings.value } };
}

export const asTable = (value: unknown): Record<string, unknown> | undefined =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? { ...value } : undefined;

async function readData<Schema extends z.ZodType>(
  files: FileSource,
  path: string,
  schema: Schema,
  problems: ProblemList,
): Promise<{ file?: DataFile; value?: z.output<Schema> }> {
  const file = await problems.attempt(async () => {
    const absent = path !== GAME_FILE && (await files.locate(path)) === undefined;
    return new DataFile(path, absent ? '{}' : decodeText(await files.read(path), path));
  });
  const read = file?.read(schema);
  problems.add(...(read?.problems ?? []));
  return { file, value: read?.value };
}
