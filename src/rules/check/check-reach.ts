import type { Problem } from '../../tiled/problem.ts';
import { mapIdOf, type Content } from '../content/content.ts';
import { landingOf } from '../explore/travel.ts';
import type { Destination } from '../state.ts';
import type { Worlds } from '../world/atlas.ts';
import { placeOf } from '../world/read-layout.ts';
import type { World } from '../world/world.ts';
import { exitsOf, type Exit } from './exits.ts';
import { Scout } from './scout.ts';
import { thingsOf } from './things.ts';
import type { Walk } from './walks.ts';

export interface Itinerary {
  /** Absent when something broken leaves it unknown where the party can arrive. Every spawn is then trusted. */
  start?: Destination;
  /** A map that is only looked at, unless something leads to it. */
  backdrop?: string;
  /** The maps of trials, which are come to from the title. */
  courses?: string[];
  /** Those of cutscenes, which may take someone out of the way. */
  walks?: readonly Walk[];
}

/** The things that the party cannot get to, and the maps that it never comes to. */
export function* checkReach(
  loaded: ReadonlyMap<string, World>,
  content: Content,
  { start, backdrop, courses = [], walks }: Itinerary,
): Generator<Problem> {
  const worlds: Worlds = { get: (id) => loaded.get(id) ?? notLoaded(id) };
  const scouts = new Map([...loaded].map(([id, world]) => [id, new Scout(world, content, worlds, walks)]));
  const trusted = [...loaded.values()].filter(({ id, layout }) => id !== backdrop && layout.spawns.size > 0);
  const arenas = Object.values(content.encounters).flatMap(({ arena }) =>
    arena ? { ...arena, map: mapIdOf(content, arena.map) ?? arena.map } : [],
  );
  const visited = explore(
    scouts,
    worlds,
    start ? [start, ...arenas, ...courses.map((map) => ({ map }))] : trusted.flatMap(everySpawn),
  );

  for (const [id, scout] of scouts) {
    const file = scout.world.map.path;
    const things = thingsOf(scout.world);
    if (!visited.has(id)) {
      if (id === backdrop) continue;
      const message = 'The party never comes to this map: no door or edge that it can reach leads here.';
      if (start) yield { severity: 'warning', file, message, cure: 'Add a Door to it, or join it to a world.' };
      if (things.length > 0) everySpawn(scout.world).forEach((to) => arrive(scout, to));
    }
    for (const thing of things.filter(({ entity }) => !scout.canReach(entity))) {
      const message = `This ${thing.object.className} cannot be reached from where the party arrives.`;
      yield { severity: 'error', file, place: placeOf(thing), message, cure: 'Move it, or open a way to it.' };
    }
  }
}

function notLoaded(id: string): never {
  throw new Error(`The map "${id}" has not been loaded.`);
}

function everySpawn({ id: map, layout }: World): Destination[] {
  return layout.spawns.size > 0 ? [...layout.spawns.keys()].map((spawn) => ({ map, spawn })) : [{ map }];
}

/** A spawn that is not there has been reported, and any of the others may be the one that was meant. */
function arrive({ world, reachable }: Scout, to: Destination): void {
  const isKnown = to.spawn === undefined || to.spawn === 'start' || world.layout.spawns.has(to.spawn);
  for (const landing of isKnown ? [to] : everySpawn(world)) reachable.arriveAt(landingOf(world, landing).position);
}

/** Takes every exit that can be reached, until none is left. Gives the ids of the maps that it came to. */
function explore(scouts: ReadonlyMap<string, Scout>, worlds: Worlds, starts: Destination[]): Set<string> {
  const untaken = new Map<string, Exit[]>();
  for (let arrivals = starts; arrivals.length > 0;) {
    const entered = new Set<Scout>();
    for (const to of arrivals) {
      const scout = scouts.get(to.map);
      if (!scout) continue;
      arrive(scout, to);
      entered.add(scout);
    }
    arrivals = [...entered].flatMap((scout) => {
      const exits = untaken.get(scout.world.id) ?? exitsOf(scout, worlds);
      const taken = new Set(exits.filter((exit) => exit.isReached()));
      const left = exits.filter((exit) => !taken.has(exit));
      untaken.set(scout.world.id, left);
      return [...taken].map(({ to }) => to);
    });
  }
  return new Set(untaken.keys());
}
