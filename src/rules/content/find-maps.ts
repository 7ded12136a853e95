import { fileKind } from '../../tiled/file-kind.ts';
import type { FileSource } from '../../tiled/files.ts';
import { loadWorld } from '../../tiled/load-world.ts';
import { VISIT_FOLDER } from '../../tiled/manifest.ts';
import type { TiledWorld } from '../../tiled/model.ts';
import { stemOf } from './assets.ts';
import type { Content } from './content.ts';
import type { ProblemList } from './problem-list.ts';

/** A game's map is known by its file's name, and a visited one by its path. */
export async function findMaps(files: FileSource, problems: ProblemList): Promise<Pick<Content, 'maps' | 'worlds'>> {
  const [own, visited] = await Promise.all([files.list('maps'), files.list(VISIT_FOLDER)]);
  const paths = [...own, ...visited];
  const kinds = await Promise.all(paths.map((path) => fileKind(files, path)));
  const ofKind = (kind: string) => paths.filter((_, index) => kinds[index] === kind);

  const maps = new Map<string, string>();
  for (const file of ofKind('map')) {
    const id = own.includes(file) ? stemOf(file) : file;
    const other = maps.get(id);
    if (other === undefined) maps.set(id, file);
    else problems.add({ severity: 'error', file, message: `${other} has the id "${id}" too.`, cure: 'Rename one.' });
  }
  const worlds: TiledWorld[] = [];
  for (const path of ofKind('world')) {
    // A stranger's broken world should not keep anyone from the map that they asked for.
    const world = own.includes(path)
      ? await problems.attempt(() => loadWorld(files, path))
      : await loadWorld(files, path).catch(() => undefined);
    if (world) worlds.push(world);
  }
  return { maps, worlds };
}
