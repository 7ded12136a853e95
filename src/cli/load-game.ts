import type { Content } from '../rules/content/content.ts';
import { loadContent } from '../rules/content/load-content.ts';
import { Atlas } from '../rules/world/atlas.ts';
import { ContentError } from '../tiled/problem.ts';
import { DiskSource } from './disk-source.ts';
import { findGame } from './subject.ts';

/** The game in a folder, with every map loaded, for running without a screen. Its problems have absolute paths. */
export async function loadGame(folder: string): Promise<{ content: Content; worlds: Atlas }> {
  const disk = new DiskSource(findGame(folder));
  try {
    const content = await loadContent(disk);
    return { content, worlds: await new Atlas(disk, content).loadAll() };
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    throw new ContentError(error.problems.map((problem) => ({ ...problem, file: disk.onDisk(problem.file) })));
  }
}
