import { parse, resolve } from 'node:path';
import { VISIT_FOLDER } from '../../tiled/manifest.ts';
import { isAbsolute } from '../../tiled/paths.ts';
import { foldersAbove, isWithin, pathFrom } from '../disk-paths.ts';
import { DiskSource } from '../disk-source.ts';
import { PUBLIC_FOLDER } from '../subject.ts';
import { Inventory, type Survey } from './inventory.ts';
import { KindMemory } from './kind-memory.ts';
import { addOwnFiles } from './own-files.ts';
import { addReferredFiles } from './referred-files.ts';
import { isWorld, type Trace, Tracer } from './tracer.ts';

async function worldsHolding(map: string, disk: DiskSource, tracer: Tracer): Promise<Trace[]> {
  const folders = foldersAbove(disk.onDisk(map)).map((folder) => pathFrom(disk.root, folder));
  const nearby = (await Promise.all(folders.map((folder) => disk.listShallow(folder)))).flat();
  return (await tracer.traceAll(disk, nearby.filter(isWorld))).filter(({ maps }) => maps.includes(map));
}

/** High enough for the files, and for a reference such as `../maps/grass.png` that leaves a folder and comes back. */
function commonAncestor(file: string, traces: readonly Trace[], disk: DiskSource): string {
  const reached = traces.flatMap(({ needs, climbs }) =>
    needs
      .filter((path) => !isAbsolute(path))
      .map((path) => resolve(disk.onDisk(path), '../'.repeat(1 + (climbs.get(path) ?? 0)))),
  );
  return foldersAbove(file).find((folder) => reached.every((path) => isWithin(folder, path))) ?? disk.root;
}

/** A stranger's map or world, and the public/ of the game that hosts it. */
export function surveyVisit(file: string, hostGame: string): Survey {
  const [tracer, kinds] = [new Tracer(), new KindMemory()];
  return async () => {
    // From the top of the disk, yet with relative paths, so that a map's absolute ones can be told from the rest.
    const disk = new DiskSource(parse(file).root);
    const typed = pathFrom(disk.root, file);
    const path = (await disk.locate(typed)) ?? typed;
    const visited = await tracer.trace(disk, path);
    const worlds = isWorld(path) ? [visited] : await worldsHolding(path, disk, tracer);
    const maps = await tracer.traceAll(
      disk,
      worlds.flatMap((world) => world.maps),
    );
    const traces = [...new Set([visited, ...worlds, ...maps])];

    const ancestor = commonAncestor(disk.onDisk(path), traces, disk);
    const listedAs = (need: string) =>
      isAbsolute(need) ? need : `${VISIT_FOLDER}/${pathFrom(ancestor, disk.onDisk(need))}`;
    const inventory = new Inventory();
    addOwnFiles(inventory, hostGame, PUBLIC_FOLDER);
    for (const trace of traces) await addReferredFiles(inventory, { disk, kinds, listedAs }, trace);

    if (isWorld(path) && visited.readable && maps.length === 0) {
      inventory.problems.push({ severity: 'error', file, message: 'The world holds no maps.' });
    }
    const hasGround = isWorld(path) ? maps.some((map) => map.readable) : visited.readable;
    inventory.open = { path: listedAs(path), readable: hasGround && inventory.files.has(listedAs(path)) };
    return inventory;
  };
}
