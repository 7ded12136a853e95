import { folderOf, isAbsolute } from './paths.ts';

/** Where a game's files come from: a disk, a web server, a dropped folder. Paths use `/` and are normalised. */
export interface FileSource {
  /** Rejects with a `ContentError` that names the file when it is absent or unreadable. */
  read(path: string): Promise<Uint8Array>;
  /** The path as the file is really spelled, when it exists in any letter case. */
  locate(path: string): Promise<string | undefined>;
  /** The paths of all files below a folder, at any depth; none when the folder is absent. */
  list(folder: string): Promise<string[]>;
  /**
   * The paths of the files directly in a folder; none when it is absent or unreadable. A source with absolute
   * paths needs this for projects and world patterns to be found, since `list` would walk a whole disk.
   */
  listShallow?(folder: string): Promise<string[]>;
}

/** The paths of the files directly in a folder. */
export async function filesIn(files: FileSource, folder: string): Promise<string[]> {
  if (files.listShallow) return files.listShallow(folder);
  return isAbsolute(folder) ? [] : (await files.list(folder)).filter((path) => folderOf(path) === folder);
}
