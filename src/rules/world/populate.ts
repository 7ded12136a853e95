import { copy } from '../copy.ts';
import type { Placed } from '../entities/entity.ts';
import { nearestFloor } from './find-start.ts';
import type { World } from './world.ts';

/** The register of one map's actors. */
export interface Place {
  entities: Placed[];
  /** Those that are not about at this hour, or at this point in the story. */
  away: Placed[];
  /** The ids of those whose solids are out of the way. */
  lifted: string[];
  /** The ids of those that are gone for good. */
  gone: string[];
  /** The maps against its edges, so that a way can be found through it while it is not loaded. */
  neighbours?: string[];
}

/**
 * A map's actors as they were left, each spawned once. If the map has been edited since, what the author changed
 * follows the map and what the player did (opened, lit, beaten) is kept.
 */
export function populate(world: World, before: Place = { entities: [], away: [], lifted: [], gone: [] }): Place {
  const everyone = [...before.entities, ...before.away];
  const known = new Map(everyone.map((entity) => [entity.id, entity]));
  const gone = new Set(before.gone);
  const entities = world.layout.entities
    .filter(({ id }) => !gone.has(id))
    .map((fresh) => {
      const old = known.get(fresh.id);
      const unchanged = old && old.origin === fresh.origin;
      if (unchanged && (!old.roamer || world.without(before.lifted).terrain.fits(old.position))) return old;
      const switchedByPlayer = old?.on && !(JSON.parse(old.origin ?? '{}') as Partial<Placed>).on;
      return onFloor(world, copy(switchedByPlayer && fresh.on === false ? { ...fresh, on: true } : fresh));
    });
  // An edited spawner begins again.
  const spawners = new Set(entities.filter(({ spawner }) => spawner?.lastDay !== undefined).map(({ id }) => id));
  const spawned = everyone.filter(({ spawnedBy = '' }) => spawners.has(spawnedBy));
  return {
    ...before,
    entities: [...entities, ...spawned],
    away: [],
    neighbours: world.neighbours.map(({ map }) => map),
  };
}

/** A walker who was placed against a wall could neither move nor be met. */
function onFloor({ terrain }: World, entity: Placed): Placed {
  const floor = entity.roamer && nearestFloor(terrain, entity.position);
  return entity.roamer && floor ? { ...entity, position: floor, roamer: { ...entity.roamer, home: floor } } : entity;
}
