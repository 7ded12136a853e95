import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { realPathOf } from '../disk-paths.ts';
import type { DiskSource } from '../disk-source.ts';
import type { Inventory } from './inventory.ts';
import type { KindMemory } from './kind-memory.ts';
import { isPrivate } from './own-files.ts';
import type { Trace } from './tracer.ts';

const IMAGE = /\.(png|apng|jpe?g|jfif|gif|bmp|webp|avif|svg|ico)$/i;

/** Until Tiled 1.9 a project kept its classes in a file of their own, in XML or as a JSON list. */
async function holdsObjectTypes(realPath: string): Promise<boolean> {
  const text = /\.(xml|json)$/i.test(realPath) ? await readFile(realPath, 'utf8').catch(() => '') : '';
  return /<objecttypes[\s/>]|^\s*\[\s*(\]|\{\s*"color"\s*:)/.test(text);
}

export interface Mount {
  disk: DiskSource;
  kinds: KindMemory;
  /** The path in the manifest for one of the disk's. */
  listedAs(path: string): string;
}

/** A map may name any file at all, so only those of the kinds that maps are made of are taken. */
async function objectionTo(path: string, realPath: string, kinds: KindMemory): Promise<string | undefined> {
  if (isPrivate(path) || isPrivate(basename(realPath))) return 'is hidden, and hidden files are never handed out';
  if (IMAGE.test(realPath) || (await kinds.kindOf(realPath)) || (await holdsObjectTypes(realPath))) return undefined;
  return "is neither one of Tiled's files nor an image that browsers show";
}

export async function addReferredFiles(inventory: Inventory, mount: Mount, trace: Trace): Promise<void> {
  inventory.problems.push(...trace.problems);
  for (const need of trace.needs) {
    const [path, file] = [mount.listedAs(need), mount.disk.onDisk(need)];
    if (inventory.files.has(path)) continue;
    inventory.watch(file);
    const realPath = realPathOf(file);
    const objection = realPath ? await objectionTo(path, realPath, mount.kinds) : 'is missing';
    if (realPath && !objection) inventory.add(path, realPath);
    // A load that failed has said why, and one that went without a project's file has warned of it.
    else if (trace.readable && !trace.problems.some((problem) => problem.file === file)) {
      const message = `It needs ${mount.disk.shown(need)}, which ${objection}.`;
      const problem = { severity: 'error', file: mount.disk.onDisk(trace.path), message } as const;
      if (realPath) inventory.withhold(problem);
      else inventory.problems.push(problem);
    }
  }
}
