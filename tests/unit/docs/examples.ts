import { checkGame } from '../../../src/rules/check/check-game.ts';
import { GAME_FILE, openDataFile } from '../../../src/rules/content/data-file.ts';
import { packFolder, packOf } from '../../../src/rules/content/packs/folders.ts';
import { ListedFiles } from '../../../src/tiled/listed-files.ts';
import { MemoryFiles } from '../../../src/tiled/memory-files.ts';
import { describeProblem } from '../../../src/tiled/problem.ts';
import { nodesOf, placeOf } from './pages.ts';

/** A game's files, by their paths. */
export type Files = ReadonlyMap<string, string | Uint8Array>;

const EXTENSIONS = { json: '.json', jsonc: '.json', json5: '.json', ink: '.ink' };

const bytesOf = (content: string | Uint8Array) => (typeof content === 'string' ? Buffer.from(content) : content);

async function jsonIn(content: string | Uint8Array = '{}', path: string) {
  const file = await openDataFile(new MemoryFiles({ [path]: content }), path);
  const [repeated] = file.repeatedKeys();
  if (repeated) throw new Error(describeProblem(repeated));
  return file.written as Record<string, unknown>;
}

/**
 * What is wrong once a page's examples are added to a game. Each names its file after its language, by its path in
 * the game. JSON may leave off its outer braces, and replaces whole what it defines, so that it borrows no field.
 * A pack that an example lies in is switched on.
 */
export async function faultsInExamples(page, game: Files): Promise<string[]> {
  const files = new Map(game);
  const faults: string[] = [];
  const added = new Map<string, object>();
  const add = async (path: string, members: object) =>
    files.set(path, JSON.stringify({ ...(await jsonIn(files.get(path), path)), ...members }, undefined, 2));

  for (const block of nodesOf(page, 'code')) {
    const { lang, meta: path, value } = block;
    const blame = (fault: string) => faults.push(`${placeOf(page, block)}: ${fault}`);
    const extension = EXTENSIONS[lang?.toLowerCase()];
    if (!lang) blame('The block names no language.');
    if (!extension) continue;
    if (!path?.endsWith(extension)) blame(`The block names no ${extension} file.`);
    else if (extension === '.ink') {
      files.set(path, `${Buffer.from(files.get(path) ?? '').toString()}\n${value}\n`);
      added.set(path, {});
    } else {
      try {
        const members = await jsonIn(value.startsWith('"') ? `{${value}\n}` : value, path);
        const earlier = added.get(path) ?? {};
        for (const key of Object.keys(members)) if (Object.hasOwn(earlier, key)) blame(`It hides an earlier "${key}".`);
        added.set(path, { ...earlier, ...members });
        await add(path, members);
      } catch (error) {
        blame(String(error));
      }
    }
  }
  if (added.size === 0) return faults;

  const packs = [...added.keys()].flatMap((path) => packOf(path) ?? []);
  for (const manifest of packs.map((pack) => `${packFolder(pack)}/pack.json`)) {
    if (!files.has(manifest)) await add(manifest, { name: 'An example' });
  }
  const { packs: listed = [] } = await jsonIn(files.get(GAME_FILE), GAME_FILE);
  if (Array.isArray(listed)) await add(GAME_FILE, { packs: [...new Set([...listed, ...packs])] });

  const unread = new Set(added.keys());
  const source = new ListedFiles(files.keys(), (path) => {
    unread.delete(path);
    return Promise.resolve(bytesOf(files.get(path) ?? ''));
  });
  const { problems } = await checkGame(source);
  return [...faults, ...problems.map(describeProblem), ...[...unread].map((path) => `No game reads ${path}.`)];
}
