import type { FileSource } from '../../tiled/files.ts';
import { ContentError, type Problem } from '../../tiled/problem.ts';
import { mapIdOf, type Content } from '../content/content.ts';
import { asTable } from '../content/json.ts';
import { readContent, type Draft } from '../content/load-content.ts';
import { isInMaps } from '../content/packs/folders.ts';
import { ProblemList } from '../content/problem-list.ts';
import { DATA_SCHEMAS } from '../content/schemas.ts';
import { checkRooms } from '../dungeons/check-rooms.ts';
import { Floors } from '../dungeons/floors.ts';
import { checkCourses } from '../trial/check-courses.ts';
import { findStart } from '../world/find-start.ts';
import { objectsOf, placeOf } from '../world/read-layout.ts';
import { World } from '../world/world.ts';
import { checkAssets, checkPicture } from './check-assets.ts';
import { checkClasses } from './check-classes.ts';
import { checkArenas, checkTargetFilters, checkWaves } from './check-battles.ts';
import { checkEntities } from './check-entities.ts';
import { checkFileNames } from './check-file-names.ts';
import { checkFlags } from './check-flags.ts';
import { checkReach, type Itinerary } from './check-reach.ts';
import { checkArrival, checkSpawns } from './check-spawns.ts';
import { checkSpots } from './check-spots.ts';
import { checkSpeakers, checkStageNames } from './check-story.ts';
import { checkSubjects } from './check-subjects.ts';
import { inspectMaps, worldsAmong } from './inspect-maps.ts';
import { salvage } from './salvage.ts';
import { thingsOf } from './things.ts';
import { walksIn } from './walks.ts';

export interface Findings {
  problems: Problem[];
  /** For the path of each map and world, the files in which its own problems may lie. */
  partsOf: ReadonlyMap<string, readonly string[]>;
  /** The game as it was read, if it has no error. */
  source?: { content: Content; draft: Draft; worlds: ReadonlyMap<string, World> };
}

/** Everything that is wrong with a game. Paths are the source's. */
export async function checkGame(files: FileSource): Promise<Findings> {
  const draft = await readContent(files);
  const inspections = await inspectMaps(files, draft.catalogue.maps);
  const content = { ...salvage(draft), worlds: worldsAmong(draft, inspections) };
  const problems = new ProblemList();
  const report = (found: Iterable<Problem>) => {
    for (const problem of found) problems.add(problem);
  };
  report([...draft.problems, ...(await checkAssets(files, content.assets)), ...checkSpeakers(draft)]);
  report([...(await checkLogo(files, draft)), ...checkWorlds(draft), ...(await checkFileNames(files, draft))]);
  report([...checkSubjects(draft), ...checkEntities(draft), ...checkStageNames(draft)]);
  report([...checkTargetFilters(draft), ...checkWaves(draft)]);

  const worlds = new Map<string, World>();
  const partsOf = new Map<string, string[]>();
  for (const [id, inspection] of inspections) {
    const { map } = inspection;
    const faults = inspection.problems.sorted();
    report(faults);
    partsOf.set(content.maps.get(id) ?? id, [...(map?.files ?? []), ...faults.map(({ file }) => file)]);
    if (!map) continue;
    const world = new World(id, map, content);
    worlds.set(id, world);
    // Against salvaged content, the world would also complain of what refers to a broken definition.
    report([...checkClasses(map, draft.catalogue), ...(draft.content ? world.problems : []), ...checkSpawns(world)]);
  }
  for (const { path, maps } of draft.worlds)
    partsOf.set(
      path,
      maps.flatMap((map) => partsOf.get(map.path) ?? []),
    );

  const { start, ...itinerary } = itineraryOf(draft, worlds);
  const isWhole = worlds.size === inspections.size;
  const maps = new Map([...worlds].map(([id, { map }]) => [id, map]));
  report([...checkStart(draft, worlds, start), ...checkDoors(worlds), ...checkArenas(draft, worlds)]);
  if (isWhole) report([...checkFlags(draft, [...maps.values()]), ...checkSpots(draft, maps)]);
  // Salvaged content lists no trials, and a game.json that cannot be read might list any.
  const game = { ...content.game, trials: itinerary.courses };
  if (draft.data.game) report(checkCourses(worlds, { ...content, game }));
  if (draft.content) report(await problemsOfRooms(files, draft.content));
  const knowsEveryWay = isWhole && !hasBrokenWay(worlds, draft);
  report(checkReach(worlds, content, { start: knowsEveryWay ? start : undefined, ...itinerary }));
  const found = problems.sorted();
  const isPlayable = draft.content !== undefined && found.every(({ severity }) => severity !== 'error');
  return { problems: found, partsOf, ...(isPlayable && { source: { content, draft, worlds } }) };
}

async function problemsOfRooms(files: FileSource, content: Content): Promise<readonly Problem[]> {
  try {
    await checkRooms(new Floors(files, content));
    return [];
  } catch (error) {
    if (error instanceof ContentError) return error.problems;
    throw error;
  }
}

async function checkLogo(files: FileSource, { data }: Draft): Promise<Problem[]> {
  const logo = asTable(data.game?.written)?.logo;
  const file = typeof logo === 'string' ? await files.locate(`public/${logo}`) : undefined;
  return file === undefined ? [] : checkPicture(files, file);
}

function checkWorlds({ worlds, catalogue }: Draft): Problem[] {
  return worlds.flatMap(({ path: file, maps, warnings = [] }) => [
    ...warnings,
    ...maps
      .filter(({ path }) => mapIdOf(catalogue, path) === undefined)
      .map(({ path }): Problem => {
        const message = `It holds ${path}, which is not a map in maps/.`;
        return { severity: 'error', file, message, cure: 'Put the map there, or take it out of the world.' };
      }),
  ]);
}

function itineraryOf({ data, catalogue, ink }: Draft, worlds: ReadonlyMap<string, World>): Itinerary {
  const { start: written, titleMap, trials } = asTable(data.game?.written) ?? {};
  const start = DATA_SCHEMAS.game.shape.start.safeParse(written).data;
  const map = start && mapIdOf(catalogue, start.map);
  return {
    start: map !== undefined && worlds.has(map) ? { ...start, map } : undefined,
    backdrop: typeof titleMap === 'string' ? mapIdOf(catalogue, titleMap) : undefined,
    courses: [trials].flat().flatMap((name) => (typeof name === 'string' ? (mapIdOf(catalogue, name) ?? []) : [])),
    walks: walksIn(ink),
  };
}

function* checkStart({ data: { game } }: Draft, worlds: ReadonlyMap<string, World>, start: Itinerary['start']) {
  const world = start && worlds.get(start.map);
  const fault = world && checkArrival(world, start);
  if (!game || !world || !fault) return;
  yield { ...game.problemAt(['start', 'spawn'], fault.message), ...fault };
  if (!world.terrain.fits(findStart(world).position)) {
    yield game.problemAt(['start', 'map'], `${world.map.path} has no floor to start on.`, 'Paint some ground.');
  }
}

function* checkDoors(worlds: ReadonlyMap<string, World>): Generator<Problem> {
  for (const world of worlds.values()) {
    for (const thing of thingsOf(world)) {
      const { door } = thing.entity;
      const beyond = door && worlds.get(door.map);
      const fault = beyond && checkArrival(beyond, door);
      if (fault) yield { ...fault, file: world.map.path, place: placeOf(thing) };
    }
  }
}

/** A door or a world that is written wrongly may be the way to anywhere. */
function hasBrokenWay(worlds: ReadonlyMap<string, World>, { problems }: Draft): boolean {
  const lostDoor = ({ map, layout }: World) =>
    objectsOf(map).filter(({ object }) => object.className === 'Door').length >
    layout.entities.filter(({ door }) => door).length;
  return (
    [...worlds.values()].some(lostDoor) || problems.some(({ file, severity }) => isInMaps(file) && severity === 'error')
  );
}
