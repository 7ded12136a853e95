import { decodeText } from '../decode-text.ts';
import type { FileSource } from '../files.ts';
import { resolvePath } from '../paths.ts';
import { ContentError, type Problem } from '../problem.ts';
import { fieldsOfKind, parseDocument, type FileKind, type TiledDocument } from './document.ts';
import type { Fields } from './fields.ts';
import { parseLeavingBytes } from './lifted-bytes.ts';

/** Follows one load's references from file to file, and remembers what it needed and what was amiss. */
export class FileReader {
  readonly needed = new Set<string>();
  readonly warnings: Problem[] = [];
  private readonly located = new Map<string, Promise<string | undefined>>();

  constructor(readonly files: FileSource) {}

  async parse(path: string): Promise<TiledDocument> {
    this.needed.add(path);
    const bytes = await this.files.read(path);
    return parseLeavingBytes(bytes, path) ?? parseDocument(decodeText(bytes, path), path);
  }

  /** The file with which a load begins. */
  async open(path: string, kind: FileKind): Promise<Fields> {
    return this.read((await this.locate(path)) ?? path, kind);
  }

  async read(path: string, kind: FileKind): Promise<Fields> {
    return fieldsOfKind(await this.parse(path), kind);
  }

  /** Where the file that a field names really is; or, if it is missing, where it should be. */
  async follow(owner: Fields, key: string): Promise<{ path: string; exists: boolean }> {
    const written = resolvePath(owner.file, owner.text(key));
    const first = !this.located.has(written);
    const path = await this.locate(written);
    if (first && path !== undefined && path.normalize() !== written.normalize()) {
      const message = `The path "${owner.text(key)}" differs in letter case from the file ${path}.`;
      this.warnings.push(owner.problem('warning', message, 'Make them match: other tools may not find it.'));
    }
    return { path: path ?? written, exists: path !== undefined };
  }

  /** As `follow`, for a file without which the map cannot be read. */
  async require(owner: Fields, key: string, kind: FileKind): Promise<string> {
    const { path, exists } = await this.follow(owner, key);
    if (exists) return path;
    throw owner.error(`The ${kind} ${path} is missing.`, 'Put the file there, or mend the path in Tiled.');
  }

  /** For what the map can do without: its errors become warnings. */
  async optional<Result>(task: Promise<Result>, consequence: string): Promise<Result | undefined> {
    try {
      return await task;
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      for (const problem of error.problems) {
        this.warnings.push({ ...problem, severity: 'warning', message: `${problem.message} ${consequence}` });
      }
      return undefined;
    }
  }

  private locate(path: string): Promise<string | undefined> {
    const search = this.located.get(path) ?? this.locateInAnyForm(path);
    this.located.set(path, search);
    return search;
  }

  /** macOS stores an accent apart from its letter, where other systems compose the two. */
  private async locateInAnyForm(path: string): Promise<string | undefined> {
    for (const form of new Set([path, path.normalize('NFC'), path.normalize('NFD')])) {
      const found = await this.files.locate(form);
      if (found !== undefined) return found;
    }
    return undefined;
  }
}
