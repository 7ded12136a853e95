import { dirname } from 'node:path';
import type { Manifest } from '../../tiled/manifest.ts';
import type { Problem } from '../../tiled/problem.ts';
import { foldersAbove, realPathOf, statOf, versionOf } from '../disk-paths.ts';

interface DiskFile {
  /** Absolute, with links followed. */
  realPath: string;
  version: string;
}

/** What a site takes from the disk, at one moment. */
export class Inventory {
  /** By their paths in the manifest. Nothing else is ever handed out. */
  readonly files = new Map<string, DiskFile>();
  /** The folders in which a change could alter the inventory. */
  readonly folders = new Set<string>();
  /** With absolute paths. */
  readonly problems: Problem[] = [];
  /** Those of the problems that only a site has: files that are there, but are not handed out. */
  readonly withheld: Problem[] = [];
  open?: { path: string; readable: boolean };

  get manifest(): Manifest {
    return { files: [...this.files.keys()].sort(), open: this.open?.path };
  }

  add(path: string, realPath: string): void {
    const version = versionOf(realPath);
    if (version) this.files.set(path, { realPath, version });
  }

  withhold(problem: Problem): void {
    this.problems.push(problem);
    this.withheld.push(problem);
  }

  /** For a path that is absent, the folder in which the way to it would begin. */
  watch(path: string): void {
    const folder = foldersAbove(path).find((above) => statOf(above)?.isDirectory());
    if (folder) this.folders.add(folder);
    const realPath = realPathOf(path);
    if (realPath) this.folders.add(dirname(realPath));
  }

  /** The paths that were saved, added or removed. */
  changesSince(before: Inventory): string[] {
    const paths = new Set([...before.files.keys(), ...this.files.keys()]);
    return [...paths].filter((path) => before.files.get(path)?.version !== this.files.get(path)?.version).sort();
  }
}

/** Looks at the disk afresh on each call. */
export type Survey = () => Promise<Inventory>;
