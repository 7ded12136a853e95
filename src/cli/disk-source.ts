import type { Dirent } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { FileSource } from '../tiled/files.ts';
import { baseName, folderOf, foldPath, isAbsolute, joinPath } from '../tiled/paths.ts';
import { ContentError } from '../tiled/problem.ts';
import { entriesOf, statOf } from './disk-paths.ts';
import { shownPath } from './print-problems.ts';

/**
 * The disk, seen from a folder. Paths may also climb above it or be absolute.
 * It remembers the folders that it has listed: make another to see changes.
 */
export class DiskSource implements FileSource {
  private readonly listings = new Map<string, Dirent[]>();

  constructor(readonly root: string) {}

  onDisk(path: string): string {
    return resolve(this.root, path);
  }

  /** As the user would type it. An absolute path stays as it is written, since it may be another system's. */
  shown(path: string): string {
    return isAbsolute(path) ? path : shownPath(this.onDisk(path));
  }

  async read(path: string): Promise<Uint8Array> {
    const file = await this.locate(path);
    if (file === undefined) throw ContentError.of({ file: path, message: 'The file is missing.' });
    return readFile(this.onDisk(file)).catch((error: NodeJS.ErrnoException) => {
      throw ContentError.of({ file, message: `The file cannot be read (${error.code}).` });
    });
  }

  async locate(path: string): Promise<string | undefined> {
    const spelled = this.spell(path);
    return statOf(this.onDisk(spelled))?.isFile() ? spelled : undefined;
  }

  /** Leaves out dot-files, and does not follow links to folders. */
  async list(folder: string): Promise<string[]> {
    const folders = this.entriesOf(folder).filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'));
    const below = await Promise.all(folders.map(({ name }) => this.list(joinPath(folder, name))));
    return [...(await this.listShallow(folder)), ...below.flat()].sort();
  }

  async listShallow(folder: string): Promise<string[]> {
    const isFile = (entry: Dirent) =>
      entry.isSymbolicLink() ? statOf(this.onDisk(joinPath(folder, entry.name)))?.isFile() : entry.isFile();
    return this.entriesOf(folder)
      .filter((entry) => !entry.name.startsWith('.') && isFile(entry))
      .map(({ name }) => joinPath(folder, name))
      .sort();
  }

  private spell(path: string): string {
    if (folderOf(path) === path) return path;
    const [folder, wanted] = [this.spell(folderOf(path)), baseName(path)];
    const entries = this.entriesOf(folder);
    const match =
      entries.find(({ name }) => name === wanted) ?? entries.find(({ name }) => foldPath(name) === foldPath(wanted));
    return joinPath(folder, match?.name ?? wanted);
  }

  private entriesOf(folder: string): Dirent[] {
    const entries = this.listings.get(folder) ?? entriesOf(this.onDisk(folder));
    this.listings.set(folder, entries);
    return entries;
  }
}
