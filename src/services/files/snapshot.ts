import { ListedFiles } from '../../tiled/listed-files.ts';

/** Reads a file's bytes. */
export type Reader = () => Promise<Uint8Array>;

/** Reads once, and again only after a failure. */
export function remembering(read: Reader): Reader {
  let bytes: Promise<Uint8Array> | undefined;
  return () =>
    (bytes ??= read().catch((error: unknown) => {
      bytes = undefined;
      throw error;
    }));
}

/** The game's files at one moment. A file that has not changed has the same reader in the next. */
export class Snapshot extends ListedFiles {
  constructor(readonly readers: ReadonlyMap<string, Reader>) {
    super(readers.keys(), (path) => readers.get(path)?.() ?? Promise.reject(new Error('not listed')));
  }

  /** The files that are new, changed or gone since another. */
  changesSince({ readers }: Snapshot): string[] {
    const paths = new Set([...readers.keys(), ...this.readers.keys()]);
    return [...paths].filter((path) => readers.get(path) !== this.readers.get(path));
  }
}
