import { worldOf, type Context } from '../context.ts';
import { has, type Placed, type With } from '../entities/entity.ts';
import { formUp } from '../explore/follow.ts';
import { holdsNow } from '../filters/filter.ts';
import { placeOn } from '../state.ts';
import { nearestFloor } from '../world/find-start.ts';
import type { Place } from '../world/populate.ts';
import { hasGoneIn, keepRoutine } from './routines.ts';
import { spawn } from './spawners.ts';

/** Brings the party's map into line with the hour, the weather and the story. */
export function keepUp(context: Context, { isWatched }: { isWatched: boolean }): void {
  const { state } = context;
  const place = placeOn(state, state.map);
  if (!place) return;
  for (const it of [...place.entities, ...place.away]) keepRoutine(context, it, isWatched);
  // A foe does not vanish in mid-chase.
  const isAbout = (it: Placed) => (holdsNow(context, it.when) || it.foe?.chasing === true) && !hasGoneIn(context, it);
  const hasCastChanged = callOn(place, isAbout);
  for (const lever of place.entities.filter(has('lever'))) {
    turn(context, lever, state.flags.includes(lever.lever.flag), isWatched);
  }
  for (const gate of place.entities.filter(has('gate'))) turn(context, gate, shouldBeOpen(context, gate), isWatched);
  liftSolids(context, place);
  if (hasCastChanged || !isWatched) freeEveryone(context, place);
  for (const spawner of place.entities.filter(has('spawner'))) spawn(context, place, spawner);
}

/**
 * Before a cutscene's directions are played, brings on whoever it has called for and opens its gates. Nobody leaves
 * and nothing shuts until it is over, since ink sets its flags ahead of the walks that are written above them.
 */
export function setTheStage(context: Context): void {
  const place = placeOn(context.state, context.state.map);
  if (!place) return;
  const present = new Set(place.entities);
  callOn(place, (it) => present.has(it) || (holdsNow(context, it.when) && !hasGoneIn(context, it)));
  for (const gate of place.entities.filter(has('gate')))
    if (shouldBeOpen(context, gate)) turn(context, gate, true, true);
  liftSolids(context, place);
}

/** It says whether anyone came or went. */
function callOn(place: Place, isAbout: (entity: Placed) => boolean): boolean {
  if (place.entities.every(isAbout) && !place.away.some(isAbout)) return false;
  const everyone = [...place.entities, ...place.away];
  place.entities = everyone.filter(isAbout);
  place.away = everyone.filter((it) => !isAbout(it));
  return true;
}

const shouldBeOpen = (context: Context, { gate, on = false }: With<'gate'>) =>
  gate.opensWhen === undefined ? on : holdsNow(context, gate.opensWhen);

function turn({ tell }: Context, thing: Placed, on: boolean, isWatched: boolean): void {
  if (thing.on === on) return;
  thing.on = on;
  if (isWatched) tell({ type: 'switched', entity: thing.id });
}

/** What is open, away or has walked off no longer blocks. */
export function liftSolids(context: Context, place: Place): void {
  const clear = [...place.away, ...place.entities.filter(({ gate, on, strayed }) => strayed ?? (gate && on))];
  const lifted = clear.flatMap(({ id, solid, gate }) => ((solid ?? gate) ? id : [])).sort();
  if (lifted.join() === place.lifted.join()) return;
  place.lifted = lifted;
  freeEveryone(context, place);
}

/** Whoever is in a solid, because it came back or because they did, is moved aside. */
export function freeEveryone(context: Context, place: Place): void {
  const { terrain } = worldOf(context);
  const { party, trail } = context.state;
  const walkers = [...party, ...place.entities.filter(has('roamer'))].filter((it) => !terrain.fits(it.position));
  for (const walker of walkers) walker.position = nearestFloor(terrain, walker.position) ?? walker.position;
  if (!trail.every((step) => terrain.fits(step))) formUp(terrain, context.state);
}
