import { copy } from '../copy.ts';
import type { Entity } from '../entities/entity.ts';
import { nearestFloor } from './find-start.ts';
import type { World } from './world.ts';

/** The register of one map's actors. */
export interface Place {
  entities: Entity[];
  /** The ids of those that are gone for good. */
  gone: string[];
}

/**
 * A map's actors as they were left, each spawned once. If the map has been edited since, what the author changed
 * follows the map and what the player did (opened, lit, beaten) is kept.
 */
export function populate(world: World, before: Place = { entities: [], gone: [] }): Place {
  const known = new Map(before.entities.map((entity) => [entity.id, entity]));
  const gone = new Set(before.gone);
  const entities = world.layout.entities
    .filter(({ id }) => !gone.has(id))
    .map((fresh) => {
      const old = known.get(fresh.id);
      const unchanged = old && old.origin === fresh.origin;
      if (unchanged && (!old.roamer || world.terrain.fits(old.position))) return old;
      const switchedByPlayer = old?.on && !(JSON.parse(old.origin ?? '{}') as Partial<Entity>).on;
      return onFloor(world, copy(switchedByPlayer && fresh.on === false ? { ...fresh, on: true } : fresh));
    });
  return { entities, gone: before.gone };
}

/** A walker who was placed against a wall could neither move nor be met. */
function onFloor({ terrain }: World, entity: Entity): Entity {
  const floor = entity.roamer && nearestFloor(terrain, entity.position);
  return entity.roamer && floor ? { ...entity, position: floor, roamer: { ...entity.roamer, home: floor } } : entity;
}
