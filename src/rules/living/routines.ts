import { worldOf, type Game } from '../context.ts';
import type { Placed } from '../entities/entity.ts';
import { findRoute } from '../explore/find-route.ts';
import { halt } from '../explore/walk.ts';
import { matches } from '../filters/filter.ts';
import { own } from '../own.ts';
import { distance, type Point } from '../vector.ts';
import { nearestFloor } from '../world/find-start.ts';

/** The step of someone's routine that holds just now, if any. */
const stepOf = (game: Game, { talker }: Placed) =>
  own(game.content.people, talker?.person ?? '')?.routine.find(({ when }) => matches(when, game));

export const spotNamed = (game: Game, name: string): Point | undefined => {
  const { spots, spawns } = worldOf(game).layout;
  return spots.get(name) ?? spawns.get(name)?.position;
};

/** Someone who is going indoors is gone once they have reached the door. */
export const hasGoneIn = (game: Game, person: Placed): boolean =>
  person.routine !== undefined && !person.route && stepOf(game, person)?.away === true;

/** Sends someone to where their routine has them now. When nobody is watching, they are simply there. */
export function keepRoutine(game: Game, person: Placed, isWatched: boolean): void {
  const { routine, roamer } = person;
  if (!routine || !roamer) return;
  const spot = stepOf(game, person)?.at;
  if (spot === routine.spot && isWatched) return;
  const hasChanged = spot !== routine.spot;
  if (spot === undefined) delete routine.spot;
  else routine.spot = spot;
  const { terrain } = worldOf(game);
  const wanted = (spot === undefined ? undefined : spotNamed(game, spot)) ?? routine.post;
  roamer.home = nearestFloor(terrain, wanted) ?? routine.post;
  if (!hasChanged && distance(person.position, roamer.home) <= roamer.range + terrain.tile) return;
  halt(person);
  const route = isWatched ? findRoute(terrain, person.position, roamer.home) : [];
  if (distance(route.at(-1) ?? person.position, roamer.home) < terrain.tile && route.length > 0) person.route = route;
  else person.position = roamer.home;
}
