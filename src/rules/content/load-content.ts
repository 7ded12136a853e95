import type { z } from 'zod';
import { decodeText } from '../../tiled/decode-text.ts';
import type { FileSource } from '../../tiled/files.ts';
import { extensionOf } from '../../tiled/paths.ts';
import { ContentError, type Problem } from '../../tiled/problem.ts';
import { compileStory, type CompiledStory } from '../dialogue/compile-story.ts';
import { itemsNamedIn } from '../dialogue/externals.ts';
import { findAssets } from './assets.ts';
import { checkReference } from './check-reference.ts';
import type { Content } from './content.ts';
import { DataFile } from './data-file.ts';
import { findMaps } from './find-maps.ts';
import { stringsSchema } from './interface-text.ts';
import { ProblemList } from './problem-list.ts';
import { referencesIn } from './reference.ts';
import { DATA_SCHEMAS, type GameData } from './schemas.ts';

export const GAME_FILE = 'public/data/game.json';
const DIALOGUE_FOLDER = 'public/data/dialogue';
const STRINGS_FILE = 'public/data/strings/en.json';

export interface ContentOptions {
  /** A stranger's map or world is being visited, so the game's own maps need not be there. */
  visiting?: boolean;
}

/** Reads a game, and throws with every problem that it finds. */
export async function loadContent(files: FileSource, options: ContentOptions = {}): Promise<Content> {
  const { content, problems } = await readContent(files, options);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (!content || errors.length > 0) throw new ContentError(errors);
  return content;
}

/** Reads as much of a game as can be read. There is no content only when a file cannot be understood at all. */
export async function readContent(
  files: FileSource,
  { visiting = false }: ContentOptions = {},
): Promise<{ content?: Content; problems: Problem[] }> {
  const problems = new ProblemList();
  const readText = async (path: string) => decodeText(await files.read(path), path);
  const readData = <Schema extends z.ZodType>(path: string, schema: Schema) =>
    problems.attempt(async () => {
      const absent = path !== GAME_FILE && (await files.locate(path)) === undefined;
      const file = new DataFile(path, absent ? '{}' : await readText(path));
      return { file, schema, value: file.read(schema) };
    });
  const inkPaths = (await files.list(DIALOGUE_FOLDER)).filter((path) => extensionOf(path) === '.ink');
  const ink = new Map<string, string>();
  const readStory = async (): Promise<CompiledStory> => {
    const texts = await Promise.all(inkPaths.map(readText));
    inkPaths.forEach((path, index) => ink.set(path, texts[index] ?? ''));
    return compileStory(ink);
  };

  const [tables, strings, story, places] = await Promise.all([
    Promise.all(Object.entries(DATA_SCHEMAS).map(([name, schema]) => readData(`public/data/${name}.json`, schema))),
    readData(STRINGS_FILE, stringsSchema),
    problems.attempt(readStory),
    findMaps(files, problems),
  ]);
  if (!strings || !story || tables.includes(undefined)) return { problems: problems.sorted() };

  const data = Object.fromEntries(Object.keys(DATA_SCHEMAS).map((name, index) => [name, tables[index]?.value]));
  const assets = findAssets(await files.list('public'));
  const content: Content = { ...(data as GameData), ...places, assets, story, strings: strings.value };
  problems.add(...story.warnings);
  for (const { file, schema, value } of tables.filter((table) => table !== undefined)) {
    for (const reference of referencesIn(schema, value)) {
      const fault = visiting && reference.kind === 'map' ? undefined : checkReference(content, reference);
      if (fault) problems.add(file.problemAt(reference.path, fault.message, fault.cure));
    }
  }
  for (const [file, text] of ink) {
    for (const { name, line } of itemsNamedIn(text)) {
      const fault = checkReference(content, { kind: 'item', name });
      if (fault) problems.add({ severity: 'error', file, place: `line ${line}`, ...fault });
    }
  }
  const { logo } = content.game;
  if (logo !== undefined && (await files.locate(`public/${logo}`)) === undefined) {
    problems.add({ severity: 'error', file: GAME_FILE, place: 'logo', message: `There is no file public/${logo}.` });
  }
  return { content, problems: problems.sorted() };
}
