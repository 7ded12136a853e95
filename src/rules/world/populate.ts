import { copy } from '../copy.ts';
import type { Placed } from '../entities/entity.ts';
import { nearestFloor } from './find-start.ts';
import { carryOver, isPlayersDoing, objectOf, retrace, stampOf, traceOf, type Trace } from './trace.ts';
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
  /** What was done to objects that the map no longer has, in case they come back. */
  aside?: Trace[];
}

/** A place with nobody in it yet, for `populate` to fill. */
export const placeFrom = (aside: Trace[] = []): Place => ({ entities: [], away: [], lifted: [], gone: [], aside });

export const beatenOf = (gone: readonly string[]): Trace[] => gone.map((id) => ({ id, beaten: true }));

/**
 * A map's actors as they were left, each spawned once. If the map has been edited since, what the author changed
 * follows the map and what the player did (opened, lit, beaten) is kept.
 */
export function populate(world: World, before: Place = placeFrom()): Place {
  const { lifted, aside: keptAside = [] } = before;
  const everyone = [...before.entities, ...before.away];
  const known = new Map(everyone.map((entity) => [entity.id, entity]));
  const all = [...keptAside, ...everyone.flatMap((it) => traceOf(it) ?? []), ...beatenOf(before.gone)];
  const traces = new Map(all.map((trace) => [trace.id, trace]));
  const asLeft = (fresh: Placed) => {
    const [old, trace] = [known.get(fresh.id), traces.get(fresh.id)];
    if (old) return old.origin === fresh.origin ? old : undefined;
    return trace && trace.of === stampOf([fresh]) ? retrace(fresh, trace) : undefined;
  };
  const isBeaten = (id: string) => traces.get(id)?.beaten === true;
  const entities = world.layout.entities
    .filter(({ id }) => !isBeaten(id))
    .map((fresh) => {
      const old = asLeft(fresh);
      if (old && (!old.roamer || world.without(lifted).terrain.fits(old.position))) return old;
      return onFloor(world, carryOver(fresh, traces));
    });
  // An edited spawner makes its entities afresh.
  const spawners = new Set(entities.filter(({ spawner }) => spawner?.lastDay !== undefined).map(({ id }) => id));
  const spawned = [...traces.values()].flatMap(({ id, made }) =>
    made && spawners.has(objectOf(id)) ? (known.get(id) ?? copy(made)) : [],
  );
  const written = new Set(world.layout.entities.map(({ id }) => id));
  const aside = [...traces.values()].filter(
    (it) => !written.has(objectOf(it.id)) && (isPlayersDoing(it) || (it.brood ?? it.spent ?? it.made)),
  );
  return {
    entities: [...entities, ...spawned],
    away: [],
    lifted,
    gone: [...traces.keys()].filter((id) => written.has(id) && isBeaten(id)),
    neighbours: world.neighbours.map(({ map }) => map),
    ...(aside.length > 0 && { aside }),
  };
}

/** A walker who was placed against a wall could neither move nor be met. */
function onFloor({ terrain }: World, entity: Placed): Placed {
  const floor = entity.roamer && nearestFloor(terrain, entity.position);
  return entity.roamer && floor ? { ...entity, position: floor, roamer: { ...entity.roamer, home: floor } } : entity;
}
