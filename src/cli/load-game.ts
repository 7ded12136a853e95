import type { Content } from '../rules/content/content.ts';
import { loadContent } from '../rules/content/load-content.ts';
import { Atlas } from '../rules/world/atlas.ts';
import { ContentError } from '../tiled/problem.ts';
import { DiskSource } from './disk-source.ts';
import { findGame } from './subject.ts';

/** The game in a folder, with every map loaded, for running without a screen. */
export const loadGame = (folder: string): Promise<{ content: Content; worlds: Atlas }> =>
  inGame(folder, async (worlds) => ({ content: worlds.campaign, worlds: await worlds.loadAll() }));

/** Does some work with the game in a folder. Its problems have absolute paths. */
export async function inGame<Result>(folder: string, work: (worlds: Atlas) => Promise<Result>): Promise<Result> {
  const disk = new DiskSource(findGame(folder));
  try {
    return await work(new Atlas(disk, await loadContent(disk)));
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    throw new ContentError(error.problems.map((problem) => ({ ...problem, file: disk.onDisk(problem.file) })));
  }
}
