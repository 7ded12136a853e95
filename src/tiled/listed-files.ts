import type { FileSource } from './files.ts';
import { folderOf, foldPath, joinPath, normalisePath } from './paths.ts';
import { ContentError } from './problem.ts';

/** Files whose paths are all known beforehand: a site's manifest, a dropped folder. */
export class ListedFiles implements FileSource {
  private readonly paths: ReadonlySet<string>;
  private readonly spellings = new Map<string, string>();

  /** `readListed` is only ever asked for one of `paths`, spelled as it is there. */
  constructor(
    paths: Iterable<string>,
    private readonly readListed: (path: string) => Promise<Uint8Array>,
  ) {
    this.paths = new Set([...paths].sort());
    for (const path of this.paths) this.spellings.set(foldPath(path), path);
  }

  async read(path: string): Promise<Uint8Array> {
    const file = await this.locate(path);
    if (file === undefined) throw ContentError.of({ file: path, message: 'The file is missing.' });
    try {
      return await this.readListed(file);
    } catch (error) {
      if (error instanceof ContentError) throw error;
      const cause = error instanceof Error ? error.message : String(error);
      throw ContentError.of({ file, message: `The file cannot be read (${cause}).` });
    }
  }

  locate(path: string): Promise<string | undefined> {
    return Promise.resolve(this.paths.has(path) ? path : this.spellings.get(foldPath(path)));
  }

  list(folder: string): Promise<string[]> {
    const prefix = joinPath(normalisePath(folder), '');
    return Promise.resolve([...this.paths].filter((path) => path.startsWith(prefix)));
  }

  listShallow(folder: string): Promise<string[]> {
    return Promise.resolve([...this.paths].filter((path) => folderOf(path) === folder));
  }
}
