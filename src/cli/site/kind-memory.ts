import { basename, dirname } from 'node:path';
import { type FileKind, fileKind } from '../../tiled/file-kind.ts';
import { versionOf } from '../disk-paths.ts';
import { DiskSource } from '../disk-source.ts';

/** Which of Tiled's files each file is, read once a save. One that is half-written stays what it was. */
export class KindMemory {
  private readonly known = new Map<string, { version?: string; kind?: FileKind }>();

  async kindOf(realPath: string): Promise<FileKind | undefined> {
    const [before, version] = [this.known.get(realPath), versionOf(realPath)];
    if (before && before.version === version) return before.kind;
    const kind = (await fileKind(new DiskSource(dirname(realPath)), basename(realPath))) ?? before?.kind;
    this.known.set(realPath, { version, kind });
    return kind;
  }
}
