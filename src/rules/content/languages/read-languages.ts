import type { FileSource } from '../../../tiled/files.ts';
import { stemOf } from '../assets.ts';
import { layersOf } from '../packs/folders.ts';
import type { ProblemList } from '../problem-list.ts';
import { readTable } from '../read-table.ts';
import { checkGaps } from './check-gaps.ts';
import { languageTag, stringsSchema, type Strings } from './strings-schema.ts';

const FOLDER = 'public/data/strings';

/** Each language that the game or one of its packs has a file for, by its tag. Those that are put off are empty. */
export async function readLanguages(
  files: FileSource,
  packs: readonly string[],
  problems: ProblemList,
  putOff = false,
): Promise<Record<string, Strings>> {
  const listed = await Promise.all(layersOf(FOLDER, packs).map((folder) => files.list(folder)));
  const tags = new Set<string>();
  for (const file of listed.flat().filter((path) => /\/strings\/[^/]+\.json$/i.test(path))) {
    if (languageTag.safeParse(stemOf(file)).success) tags.add(stemOf(file));
    else {
      const cure = 'Name it for its language, as in de.json or pt-BR.json.';
      problems.add({ severity: 'warning', file, message: 'The game does not read this file.', cure });
    }
  }
  const read = async (tag: string) => [tag, putOff ? {} : await readLanguage(files, tag, packs, problems)] as const;
  return Object.fromEntries(await Promise.all([...tags].sort().map(read)));
}

export async function readLanguage(
  files: FileSource,
  tag: string,
  packs: readonly string[],
  problems: ProblemList,
): Promise<Strings> {
  const table = { name: `strings/${tag}`, schema: stringsSchema, packs };
  const { file, value = {} } = await readTable(files, table, problems);
  for (const { path, message, cure } of checkGaps(value)) if (file) problems.add(file.problemAt(path, message, cure));
  return value;
}
