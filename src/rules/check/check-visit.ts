import type { FileSource } from '../../tiled/files.ts';
import { loadWorld } from '../../tiled/load-world.ts';
import { extensionOf } from '../../tiled/paths.ts';
import type { Problem } from '../../tiled/problem.ts';
import { readContent } from '../content/load-content.ts';
import { ProblemList } from '../content/problem-list.ts';
import { hasRoomToWalk } from '../world/find-start.ts';
import { World } from '../world/world.ts';
import { checkClasses } from './check-classes.ts';
import { checkReach } from './check-reach.ts';
import { checkSpawns } from './check-spawns.ts';
import { inspectMaps, worldsAmong } from './inspect-maps.ts';
import { salvage } from './salvage.ts';

/**
 * What is wrong with a map or world that belongs to no game, as the host game would play it. Only a fault in its
 * files is an error: its classes and properties were written for another game.
 */
export async function checkVisit(files: FileSource, path: string, host: FileSource): Promise<Problem[]> {
  const problems = new ProblemList();
  const isWorld = extensionOf(path) === '.world';
  const atlas = isWorld ? await problems.attempt(() => loadWorld(files, path)) : undefined;
  if (atlas?.maps.length === 0) problems.add({ severity: 'error', file: path, message: 'The world holds no maps.' });
  problems.add(...(atlas?.warnings ?? []));
  const paths = isWorld ? (atlas?.maps ?? []).map((map) => map.path) : [path];
  const maps = new Map(paths.map((it) => [it, it]));
  const inspections = await inspectMaps(files, maps);
  for (const inspection of inspections.values()) for (const fault of inspection.problems.sorted()) problems.add(fault);
  // Reading the host is the slow part, and a refusal should be prompt.
  if (![...inspections.values()].some(({ map }) => map)) return problems.sorted();

  const draft = await readContent(host, { visiting: true });
  const content = { ...salvage(draft), maps, worlds: worldsAmong({ worlds: atlas ? [atlas] : [] }, inspections) };
  const worlds = new Map<string, World>();
  const doubts: Problem[][] = [];
  for (const [id, { map }] of inspections) {
    if (!map) continue;
    const painted = new World(id, map, content);
    const world = hasRoomToWalk(painted) ? painted : new World(id, map, content, { walkOnEmpty: true });
    worlds.set(id, world);
    doubts.push([...checkClasses(map, { ...draft.catalogue, maps }), ...checkSpawns(world)]);
  }
  for (const doubt of condense([...doubts.flat(), ...checkReach(worlds, content, {})])) problems.add(doubt);
  return problems.sorted();
}

/** As warnings, and each said once for a file: another game's map may have hundreds of objects of one class. */
function condense(problems: Problem[]): Problem[] {
  const groups = new Map<string, { first: Problem; places: Set<string | undefined> }>();
  for (const problem of problems) {
    const key = `${problem.file}\n${problem.message}`;
    const group = groups.get(key) ?? { first: problem, places: new Set() };
    groups.set(key, group);
    group.places.add(problem.place);
  }
  return [...groups.values()].map(({ first, places }) => ({
    ...first,
    severity: 'warning',
    place: places.size > 1 ? `${first.place}, and ${places.size - 1} more` : first.place,
  }));
}
