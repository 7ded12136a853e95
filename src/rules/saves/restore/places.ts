import { keptAside, putAside, takeBack } from '../../aside.ts';
import { lowest } from '../../best.ts';
import { has } from '../../entities/entity.ts';
import { reconcileLamps } from '../../explore/reconcile.ts';
import { placeOn, type KnownLamp } from '../../state.ts';
import { distance } from '../../vector.ts';
import { placeFrom, populate, type Place } from '../../world/populate.ts';
import { isPlayersDoing, type Trace } from '../../world/trace.ts';
import type { World } from '../../world/world.ts';
import { allTracesOf, repopulate, unpackPlace } from '../stored-place.ts';
import type { Loading } from './loading.ts';

/** In tiles from its edge. Whoever tends a lamp stands nearer than this. */
const BESIDE_LAMP = 2;

const titleOf = ({ id, properties }: World) => properties.title ?? id;

/** Fills the state's places from those of their maps that could be read, and gives the ids of the edited ones. */
export function restorePlaces(loading: Loading, read: ReadonlyMap<string, World>): Set<string> {
  const { content, state, save, report } = loading;
  const edited = new Set<string>();
  for (const [id, stored] of Object.entries(save.state.places)) {
    const world = read.get(id);
    if (!world) {
      putAside(state, 'maps', { id, traces: allTracesOf(stored) });
      const name = id === state.map ? save.summary.place : id;
      report(content.maps.has(id) ? { kind: 'unreadable', name } : { kind: 'kept-aside', what: 'map', name });
      continue;
    }
    const asLeft = unpackPlace(world, stored);
    const place = (state.places[id] = asLeft ?? repopulate(world, stored));
    if (!asLeft) edited.add(id);
    reportObjects(loading, world, stored.aside, place);
  }
  for (const world of read.values()) {
    for (const { id, traces } of takeBack(state, 'maps', (it) => it.id === world.id)) {
      const place = (state.places[id] = populate(world, placeFrom(traces)));
      edited.add(id);
      report({ kind: 'brought-back', what: 'map', name: titleOf(world) });
      reportObjects(loading, world, [], place);
    }
  }
  return edited;
}

function reportObjects({ report }: Loading, world: World, before: Trace[] = [], { aside = [] }: Place): void {
  const note = (kind: 'kept-aside' | 'brought-back', these: Trace[], those: Trace[]) => {
    const others = new Set(those.map(({ id }) => id));
    const count = these.filter((it) => isPlayersDoing(it) && !others.has(it.id)).length;
    if (count > 0) report({ kind, what: 'objects', name: titleOf(world), count });
  };
  note('kept-aside', aside, before);
  note('brought-back', before, aside);
}

/** Lamps that are gone go aside, and the way to one that has been moved leads to where it is now. */
export function restoreLamps(loading: Loading, edited: ReadonlySet<string>): void {
  const { state, report } = loading;
  const before = keptAside(state, 'lamps');
  reconcileLamps(loading);
  const after = keptAside(state, 'lamps');
  const beyond = (these: KnownLamp[], those: KnownLamp[]) =>
    these.filter(({ id }) => !those.some((it) => it.id === id));
  for (const { label } of beyond(after, before)) report({ kind: 'kept-aside', what: 'lamp', name: label });
  for (const { label } of beyond(before, after)) report({ kind: 'brought-back', what: 'lamp', name: label });

  const { map, position: restedAt } = state.checkpoint;
  const gap = ({ to: { position } }: KnownLamp) => (position && restedAt ? distance(position, restedAt) : Infinity);
  const lastTended = lowest(
    [...state.lamps, ...after].filter(({ to }) => restedAt && to.map === map),
    gap,
  );
  for (const known of state.lamps.filter(({ to }) => edited.has(to.map))) {
    if (followLamp(loading, known) && known === lastTended) state.checkpoint = { ...known.to };
  }
}

/** It says whether the lamp has moved. */
function followLamp({ state, worlds }: Loading, known: KnownLamp): boolean {
  const { map, position } = known.to;
  const lamps = placeOn(state, map)?.entities.filter(has('lamp'));
  const lamp = lamps?.find(({ id }) => id === known.id);
  if (!lamp || !position) return false;
  if (distance(position, lamp.position) <= (lamp.solid ?? 0) + BESIDE_LAMP * worlds.get(map).terrain.tile) return false;
  known.to = { map, position: lamp.position };
  return true;
}
