import { decodeText } from '../../tiled/decode-text.ts';
import type { FileSource } from '../../tiled/files.ts';
import { extensionOf } from '../../tiled/paths.ts';
import { compileStory, type CompiledStory } from '../dialogue/compile-story.ts';
import { layersOf } from './packs/folders.ts';
import { knotsIn, replaceKnots } from './packs/replace-knots.ts';
import type { ProblemList } from './problem-list.ts';

const DIALOGUE_FOLDER = 'public/data/dialogue';

export interface Dialogue {
  /** The text of each file that could be read, by path, less the knots that packs replace. */
  ink: ReadonlyMap<string, string>;
  /** Absent when it does not compile. */
  story?: CompiledStory;
  /** Known even then, unless a file could not be read at all. */
  knots?: ReadonlySet<string>;
}

export async function readDialogue(
  files: FileSource,
  packs: readonly string[],
  problems: ProblemList,
): Promise<Dialogue> {
  const listed = await Promise.all(layersOf(DIALOGUE_FOLDER, packs).map((folder) => files.list(folder)));
  const paths = listed.flat().filter((path) => extensionOf(path) === '.ink');
  const read = (path: string) => problems.attempt(async () => decodeText(await files.read(path), path));
  const texts = await Promise.all(paths.map(read));
  const sources = new Map<string, string>();
  paths.forEach((path, index) => {
    // Ink knows no lone carriage return, and takes spaces after a choice for something to say.
    const lines = texts[index]?.split(/\r\n?|\n/);
    const text = lines?.map((line) => line.trimEnd()).join('\n');
    if (text !== undefined) sources.set(path, text);
  });
  const { ink, problems: collisions } = replaceKnots(sources);
  problems.add(...collisions);
  if (ink.size < paths.length) return { ink };

  const story = await problems.attempt(() => compileStory(ink));
  problems.add(...(story?.warnings ?? []));
  return { ink, story, knots: story?.knots ?? new Set([...ink.values()].flatMap(knotsIn)) };
}
