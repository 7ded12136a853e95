import type { TiledMap } from '../../tiled/model.ts';
import type { Problem } from '../../tiled/problem.ts';
import { mapIdOf } from '../content/content.ts';
import type { Draft } from '../content/load-content.ts';
import { soundIn } from '../content/read-table.ts';
import { DATA_SCHEMAS } from '../content/schemas.ts';
import { suggest } from '../content/suggest.ts';
import { isClassName, type ClassName } from '../content/tiled-classes.ts';
import { FACINGS } from '../facing.ts';
import { objectsOf } from '../world/read-layout.ts';
import { mentionsIn } from './mentions.ts';

/** The classes that leave nothing in play that is known by the object's name. */
const NAMELESS: readonly ClassName[] = ['Light', 'Emitter', 'Shot', 'Wall'];

const isSpot = (name: ClassName) => name === 'Spot' || name === 'Spawn';

const namesOn = (maps: readonly TiledMap[], counts: (name: ClassName) => boolean): string[] =>
  maps
    .flatMap(objectsOf)
    .flatMap(({ object: { name, className } }) => (name && isClassName(className) && counts(className) ? name : []));

/** The objects that routines, quest markers, battles' goals and cutscenes name. Maps are given by id. */
export function* checkSpots(draft: Draft, maps: ReadonlyMap<string, TiledMap>): Generator<Problem> {
  yield* checkRoutines(draft, [...maps.values()]);
  yield* checkMarkers(draft, maps);
  yield* checkGoals(draft, maps);
  yield* checkCutscenes(draft, [...maps.values()]);
}

/** Someone who is placed on several maps may have a spot on only one. */
function* checkRoutines({ data: { people } }: Draft, maps: TiledMap[]): Generator<Problem> {
  for (const [id, { routine }] of Object.entries(soundIn(people, DATA_SCHEMAS.people.valueType))) {
    const homes = maps.filter((map) =>
      objectsOf(map).some(({ object }) => object.className === 'Person' && object.properties.person === id),
    );
    const spots = namesOn(homes, isSpot);
    for (const [index, { at }] of routine.entries()) {
      if (!people || homes.length === 0 || at === undefined || spots.includes(at)) continue;
      const message = `There is no Spot named "${at}" in ${homes.map(({ path }) => path).join(' or ')}.`;
      yield people.problemAt([id, 'routine', index, 'at'], message, suggest(at, spots));
    }
  }
}

function* checkMarkers(
  { data: { quests }, catalogue }: Draft,
  maps: ReadonlyMap<string, TiledMap>,
): Generator<Problem> {
  for (const [id, { stages }] of Object.entries(soundIn(quests, DATA_SCHEMAS.quests.valueType))) {
    for (const [index, { marker }] of stages.entries()) {
      const map = marker && maps.get(mapIdOf(catalogue, marker.map) ?? '');
      if (!quests || !map || marker.object === undefined) continue;
      const names = namesOn([map], (name) => !NAMELESS.includes(name));
      if (names.includes(marker.object)) continue;
      const message = `There is no object named "${marker.object}" in ${map.path} that a marker can point at.`;
      yield quests.problemAt([id, 'stages', index, 'marker', 'object'], message, suggest(marker.object, names));
    }
  }
}

/** An encounter that has no arena may be fought on any map. */
function* checkGoals(
  { data: { encounters }, catalogue }: Draft,
  maps: ReadonlyMap<string, TiledMap>,
): Generator<Problem> {
  for (const [id, { goal, arena }] of Object.entries(soundIn(encounters, DATA_SCHEMAS.encounters.valueType))) {
    if (!encounters || goal.kind !== 'reach' || goal.spot === undefined) continue;
    const map = arena && maps.get(mapIdOf(catalogue, arena.map) ?? '');
    const spots = namesOn(map ? [map] : [...maps.values()], isSpot);
    if (spots.includes(goal.spot)) continue;
    const message = `There is no Spot named "${goal.spot}" ${map ? `in ${map.path}` : 'on any map'}.`;
    yield encounters.problemAt([id, 'goal', 'spot'], message, suggest(goal.spot, spots));
  }
}

/** A knot may be played anywhere, so a name on any map will do. */
function* checkCutscenes({ ink, catalogue: { people, heroes } }: Draft, maps: TiledMap[]): Generator<Problem> {
  function* strangers(pattern: RegExp, known: readonly string[], message: (name: string) => string) {
    for (const { name, file, place } of mentionsIn(ink, pattern)) {
      if (known.includes(name)) continue;
      yield { severity: 'error', file, place, message: message(name), cure: suggest(name, known) } as const;
    }
  }
  const secondOf = (call: string) => new RegExp(`\\b${call}\\([^,]*,\\s*"([^"{]*)"\\s*\\)`, 'g');
  yield* strangers(secondOf('walk'), namesOn(maps, isSpot), (name) => `There is no Spot named "${name}" on any map.`);
  yield* strangers(secondOf('face'), FACINGS, (name) => `"${name}" is no way to face.`);
  if (!people || !heroes) return;
  const actors = namesOn(maps, (name) => !NAMELESS.includes(name) && !isSpot(name));
  const cast = ['leader', ...Object.keys(people), ...Object.keys(heroes), ...actors];
  const nobody = (name: string) => `No person has the id "${name}", and no object on any map has that name.`;
  yield* strangers(/\b(?:walk|face)\(\s*"([^"{]*)"\s*,/g, cast, nobody);
}
