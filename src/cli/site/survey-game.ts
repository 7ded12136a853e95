import { join } from 'node:path';
import { isInMaps } from '../../rules/content/packs/folders.ts';
import { DiskSource } from '../disk-source.ts';
import { MAPS_FOLDER, PUBLIC_FOLDER } from '../subject.ts';
import { Inventory, type Survey } from './inventory.ts';
import { KindMemory } from './kind-memory.ts';
import { addOwnFiles } from './own-files.ts';
import { addReferredFiles } from './referred-files.ts';
import { Tracer } from './tracer.ts';

async function mapsAndWorldsIn(inventory: Inventory, kinds: KindMemory): Promise<string[]> {
  const paths: string[] = [];
  for (const [path, { realPath }] of inventory.files) {
    const kind = isInMaps(path) && (await kinds.kindOf(realPath));
    if (kind === 'map' || kind === 'world') paths.push(path);
  }
  return paths.sort();
}

/** A game's maps/ and public/, and what its maps and its packs' maps refer to elsewhere. */
export function surveyGame(root: string, open?: string): Survey {
  const [tracer, kinds] = [new Tracer(), new KindMemory()];
  return async () => {
    const inventory = new Inventory();
    const links = [MAPS_FOLDER, PUBLIC_FOLDER].flatMap((folder) => addOwnFiles(inventory, root, folder));
    const disk = new DiskSource(root);
    const starts = [...(open ? [open] : []), ...(await mapsAndWorldsIn(inventory, kinds))];
    const traces = await tracer.traceAll(disk, starts);
    const inWorlds = traces.flatMap(({ maps }) => maps).filter((path) => !starts.includes(path));
    for (const trace of [...traces, ...(await tracer.traceAll(disk, inWorlds))]) {
      await addReferredFiles(inventory, { disk, kinds, listedAs: (path) => path }, trace);
    }
    if (open) inventory.open = { path: open, readable: traces[0]?.readable === true && inventory.files.has(open) };

    const listed = [...inventory.files.keys()];
    for (const link of links.filter((path) => !listed.some((file) => `${file}/`.startsWith(`${path}/`)))) {
      const message = "This link is left out: it leads away from the game's files, and no map refers to it.";
      inventory.withhold({
        severity: 'warning',
        file: join(root, link),
        message,
        cure: 'Put a copy in its place.',
      });
    }
    return inventory;
  };
}
