import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

/** The way from a folder to a path, with `/` on every system. */
export const pathFrom = (folder: string, path: string) => relative(folder, path).split(sep).join('/');

/** A folder counts as within itself. */
export function isWithin(folder: string, path: string): boolean {
  const way = pathFrom(folder, path);
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way);
}

/** The folders above an absolute path, nearest first. */
export function foldersAbove(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...foldersAbove(parent)];
}

function unlessUnreachable<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** Nothing when the path is absent, forbidden or a broken link. */
export const statOf = (path: string): Stats | undefined => unlessUnreachable(() => statSync(path));

/** With links followed. Nothing when the path is absent, forbidden or a broken link. */
export const realPathOf = (path: string) => unlessUnreachable(() => realpathSync.native(path));

export const entriesOf = (folder: string) =>
  unlessUnreachable(() => readdirSync(folder, { withFileTypes: true })) ?? [];

/** Differs after every save, whether in place or by renaming another file over this one. */
export function versionOf(path: string): string | undefined {
  const stats = statOf(path);
  return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : undefined;
}

/** The real path that an absolute one has, or will have once it is made. */
export function eventualPathOf(path: string): string {
  const parent = dirname(path);
  return realPathOf(path) ?? (parent === path ? path : join(eventualPathOf(parent), basename(path)));
}
