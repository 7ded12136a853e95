import { worldOf, type Context } from '../context.ts';
import { has, type Placed } from '../entities/entity.ts';
import { formUp } from '../explore/follow.ts';
import { holdsNow } from '../filters/filter.ts';
import { placeOn } from '../state.ts';
import { nearestFloor } from '../world/find-start.ts';
import type { Place } from '../world/populate.ts';
import { hasGoneIn, keepRoutine } from './routines.ts';
import { spawn } from './spawners.ts';

/** Brings the party's map into line with the hour, the weather and the story. */
export function keepUp(context: Context, { isWatched }: { isWatched: boolean }): void {
  const place = placeOn(context.state, context.state.map);
  if (!place) return;
  const everyone = [...place.entities, ...place.away];
  for (const it of everyone) if (has('routine')(it) && has('roamer')(it)) keepRoutine(context, it, isWatched);
  // A foe does not vanish in mid-chase.
  const isAbout = (it: Placed) => (holdsNow(context, it.when) || it.foe?.chasing === true) && !hasGoneIn(context, it);
  if (!place.entities.every(isAbout) || place.away.some(isAbout)) {
    place.entities = everyone.filter(isAbout);
    place.away = everyone.filter((it) => !place.entities.includes(it));
  }
  for (const gate of place.entities.filter(has('gate'))) {
    if (gate.gate.opensWhen === undefined || gate.on === holdsNow(context, gate.gate.opensWhen)) continue;
    gate.on = !gate.on;
    if (isWatched) context.tell({ type: 'switched', entity: gate.id });
  }
  liftSolids(context, place);
  for (const spawner of place.entities.filter(has('spawner'))) spawn(context, place, spawner);
}

/** What is open, away or has walked off no longer blocks. Whoever a returning solid would trap is moved aside. */
export function liftSolids(context: Context, place: Place): void {
  const clear = [...place.away, ...place.entities.filter(({ gate, on, strayed }) => strayed ?? (gate && on))];
  const lifted = clear.flatMap(({ id, solid, gate }) => ((solid ?? gate) ? id : [])).sort();
  if (lifted.join() === place.lifted.join()) return;
  place.lifted = lifted;
  const { terrain } = worldOf(context);
  const { party, trail } = context.state;
  const walkers = [...party, ...place.entities.filter(has('roamer'))].filter((it) => !terrain.fits(it.position));
  for (const walker of walkers) walker.position = nearestFloor(terrain, walker.position) ?? walker.position;
  if (!trail.every((step) => terrain.fits(step))) formUp(terrain, context.state);
}
