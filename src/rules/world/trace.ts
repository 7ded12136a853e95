import { copy } from '../copy.ts';
import type { Placed } from '../entities/entity.ts';
import type { Facing } from '../facing.ts';
import { hashOf } from '../recording/hash.ts';
import type { Point } from '../vector.ts';

/** All that play has done to one of a map's entities. What is absent is as its author wrote it. */
export interface Trace {
  id: string;
  /** The stamp of what its author had written. */
  of?: string;
  /** It is gone for good. */
  beaten?: boolean;
  /** The whole of one that a spawner made, since that was drawn by chance. */
  made?: Placed;

  on?: boolean;
  strayed?: boolean;
  position?: Point;
  facing?: Facing;
  walking?: boolean;
  route?: Point[];
  home?: Point;
  restTicks?: number;
  spot?: string;
  chasing?: boolean;
  /** What a spawner last made, and on which day. */
  brood?: { day: number; entity: string; count: number };
  spent?: { day: number; ids: string[] };
}

/** Tells whether what an author wrote of some entities has changed. Their order does not count. */
export const stampOf = (entities: readonly Placed[]): string =>
  hashOf(entities.flatMap(({ origin }) => origin ?? []).sort());

/** The id of the map's object that an entity is, or was made by. */
export const objectOf = (id: string): string => id.replace(/\/\d+$/, '');

/** Whether the player would miss it. Where a walker happens to be is nobody's doing. */
export const isPlayersDoing = ({ beaten, on, strayed, made }: Trace): boolean =>
  beaten === true || on !== undefined || strayed === true || made?.on === true;

function changeablesOf(entity: Placed): Omit<Trace, 'id'> {
  const { on, strayed, position, facing, walking, route, roamer, routine, foe, spawner } = entity;
  const day = spawner?.lastDay;
  return {
    on,
    strayed,
    position,
    facing,
    walking,
    route,
    home: roamer?.home,
    restTicks: roamer?.restTicks,
    spot: routine?.spot,
    chasing: foe?.chasing,
    brood: spawner && day !== undefined ? { day, entity: spawner.entity, count: spawner.count } : undefined,
    spent: spawner?.spent,
  };
}

/** There is none of an entity that is just as it was written. */
export function traceOf(entity: Placed): Trace | undefined {
  const { id, origin } = entity;
  if (origin === undefined) return { id, made: entity };
  const written: Record<string, unknown> = changeablesOf(JSON.parse(origin) as Placed);
  const changed = Object.entries(changeablesOf(entity)).filter(
    ([name, value]) => value !== written[name] && JSON.stringify(value) !== JSON.stringify(written[name]),
  );
  return changed.length > 0 ? { id, of: stampOf([entity]), ...Object.fromEntries(changed) } : undefined;
}

/** An entity exactly as it was left, given that it has not been edited. */
export function retrace(fresh: Placed, trace: Trace = { id: fresh.id }): Placed {
  const { roamer, routine, foe, spawner } = fresh;
  const { strayed, walking, route } = trace;
  return copy({
    ...fresh,
    on: trace.on ?? fresh.on,
    position: trace.position ?? fresh.position,
    facing: trace.facing ?? fresh.facing,
    strayed,
    walking,
    route,
    roamer: roamer && { ...roamer, home: trace.home ?? roamer.home, restTicks: trace.restTicks ?? roamer.restTicks },
    routine: routine && { ...routine, spot: trace.spot },
    foe: foe && { ...foe, chasing: trace.chasing ?? foe.chasing },
    spawner: spawner && { ...spawner, lastDay: trace.brood?.day, spent: trace.spent },
  });
}

/** An entity as it has been edited, but still opened, lit or stood aside. */
export function carryOver(fresh: Placed, traces: ReadonlyMap<string, Trace>): Placed {
  const { id, spawner, solid } = fresh;
  const { on, strayed, position, facing, brood, spent } = traces.get(id) ?? {};
  const kept: Trace = { id, on: fresh.on === undefined ? undefined : on, spent };
  if (strayed && solid) Object.assign(kept, { strayed, position, facing });
  // A spawner that makes something else, or another number, begins again.
  if (brood && brood.entity === spawner?.entity && brood.count === spawner.count) {
    const isSpent = (made?: Placed) => !made || made.on === true;
    const ids = broodIds(id, brood.count).filter((it) => isSpent(traces.get(it)?.made));
    if (ids.length > 0) kept.spent = { day: brood.day, ids };
  }
  return retrace(fresh, kept);
}

export const broodIds = (spawner: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${spawner}/${index + 1}`);
