import { checkImages } from '../../tiled/check-images.ts';
import type { FileSource } from '../../tiled/files.ts';
import { loadMap } from '../../tiled/load-map.ts';
import type { TiledMap } from '../../tiled/model.ts';
import type { Content } from '../content/content.ts';
import { ProblemList } from '../content/problem-list.ts';

export interface Inspection {
  /** Absent when it cannot be read. */
  map?: TiledMap;
  /** Those of its tilesets, templates and images too. */
  problems: ProblemList;
}

/** Loads each map, by id, and finds what is wrong with its files, whichever game they are for. */
export async function inspectMaps(files: FileSource, paths: Content['maps']): Promise<Map<string, Inspection>> {
  const inspections = new Map<string, Inspection>();
  for (const [id, path] of paths) {
    const problems = new ProblemList();
    const map = await problems.attempt(() => loadMap(files, path));
    for (const problem of map ? [...map.warnings, ...(await checkImages(files, map))] : []) problems.add(problem);
    inspections.set(id, { map, problems });
  }
  return inspections;
}

/** A world may only join maps that can be walked on. */
export function worldsAmong({ worlds }: Pick<Content, 'worlds'>, inspections: ReadonlyMap<string, Inspection>) {
  const readable = new Set([...inspections.values()].map(({ map }) => map?.path));
  return worlds.map((world) => ({ ...world, maps: world.maps.filter(({ path }) => readable.has(path)) }));
}
