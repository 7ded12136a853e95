import { filesIn, type FileSource } from '../../tiled/files.ts';
import { baseName } from '../../tiled/paths.ts';
import type { Problem } from '../../tiled/problem.ts';
import type { Draft } from '../content/load-content.ts';
import { layersOf, packOf } from '../content/packs/folders.ts';
import { DATA_SCHEMAS } from '../content/schemas.ts';
import { slipFor } from '../content/suggest.ts';

const DATA_FILES = Object.keys(DATA_SCHEMAS).map((name) => `${name}.json`);

/** Files that look meant for the game, and that it never reads. Every data file is optional, so nothing else tells. */
export async function checkFileNames(files: FileSource, { packs }: Draft): Promise<Problem[]> {
  const data = await Promise.all(layersOf('public/data', packs).map((folder) => filesIn(files, folder)));
  const sounds = await Promise.all(layersOf('public/audio', packs).map((folder) => files.list(folder)));
  const unread = (file: string, cure: string): Problem => {
    return { severity: 'warning', file, message: 'The game does not read this file.', cure };
  };
  return [
    ...data.flat().flatMap((file) => {
      const meant = DATA_FILES.includes(baseName(file).toLowerCase()) ? undefined : slipFor(baseName(file), DATA_FILES);
      return meant === undefined ? [] : unread(file, `Did you mean "${meant}"?`);
    }),
    ...sounds
      .flat()
      .filter(packOf)
      .map((file) => unread(file, 'A pack has no sounds of its own: put it in public/audio.')),
  ];
}
