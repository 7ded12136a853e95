import type { Placed } from '../entities/entity.ts';
import { beatenOf, placeFrom, populate, type Place } from '../world/populate.ts';
import { retrace, stampOf, traceOf, type Trace } from '../world/trace.ts';
import type { World } from '../world/world.ts';

/** A place as what has been done to its map. */
export interface StoredPlace extends Pick<Place, 'lifted' | 'gone' | 'aside'> {
  /** Of its objects as they were written, but for those that are gone. */
  stamp: string;
  /** Ids, in the order in which the entities take their turns and so draw on chance. */
  here: string[];
  away: string[];
  traces: Trace[];
}

const idsOf = (entities: readonly Placed[]) => entities.map(({ id }) => id);

export function packPlace({ entities, away, lifted, gone, aside }: Place): StoredPlace {
  const everyone = [...entities, ...away];
  const traces = everyone.flatMap((entity) => traceOf(entity) ?? []);
  return { stamp: stampOf(everyone), here: idsOf(entities), away: idsOf(away), lifted, gone, traces, aside };
}

export const allTracesOf = ({ aside = [], traces, gone }: StoredPlace): Trace[] => [
  ...aside,
  ...traces,
  ...beatenOf(gone),
];

/** The place exactly as it was. There is none if the map's objects have been edited. */
export function unpackPlace(world: World, stored: StoredPlace): Place | undefined {
  const { stamp, here, away, lifted, gone, aside } = stored;
  const written = new Map(world.layout.entities.map((fresh) => [fresh.id, fresh]));
  if (!gone.every((id) => written.delete(id)) || stampOf([...written.values()]) !== stamp) return undefined;
  const traces = new Map(stored.traces.map((trace) => [trace.id, trace]));
  const revive = (id: string) => {
    const [fresh, trace] = [written.get(id), traces.get(id)];
    return fresh ? retrace(fresh, trace) : (trace?.made ?? []);
  };
  const neighbours = world.neighbours.map(({ map }) => map);
  const place = { entities: here.flatMap(revive), away: away.flatMap(revive), lifted, gone, neighbours };
  return aside ? { ...place, aside } : place;
}

/** On a map whose objects have been edited. Those who were away still are, until the party is there to see. */
export function repopulate(world: World, stored: StoredPlace): Place {
  const place = populate(world, { ...placeFrom(allTracesOf(stored)), lifted: stored.lifted });
  const [here, away] = [new Set(stored.here), new Set(stored.away)];
  const isAbout = ({ id, when }: Placed) => here.has(id) || (!away.has(id) && when === undefined);
  return { ...place, entities: place.entities.filter(isAbout), away: place.entities.filter((it) => !isAbout(it)) };
}
