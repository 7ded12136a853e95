import { lowest } from '../best.ts';
import type { Refusal } from '../commands.ts';
import { worldOf, type Context, type Game } from '../context.ts';
import type { Placed } from '../entities/entity.ts';
import { STEP } from '../facing.ts';
import { entitiesHere } from '../state.ts';
import { add, distance, scale } from '../vector.ts';
import { comesWithin, type Solid } from '../world/solid.ts';
import { walkTo } from './lead.ts';
import { useThing, verbFor } from './use-thing.ts';

/** In tiles, from the leader's feet to the edge of the thing. */
const REACH = 1.4;

export function isInReach(game: Game, { position, solid = 0 }: Placed, { terrain } = worldOf(game)): boolean {
  const from = game.state.party[0].position;
  if (distance(from, position) > solid + REACH * terrain.tile) return false;
  // A notice may hang on the very wall that would hide it.
  const isInTheWay = (wall: Solid) => wall.opaque && !comesWithin(wall, position, position, terrain.bodyRadius);
  return !terrain.meets(from, position, isInTheWay) || terrain.meets(position, position, (wall) => wall.opaque);
}

/** What `interact` would use: of the things in reach, the nearest to where the leader looks. */
export function thingInReach(game: Game): Placed | undefined {
  const [{ position, facing }] = game.state.party;
  const world = worldOf(game);
  const ahead = add(position, scale(STEP[facing], world.terrain.tile / 2));
  const things = entitiesHere(game.state).filter((entity) => isInReach(game, entity, world) && verbFor(entity));
  return lowest(things, (entity) => distance(entity.position, ahead));
}

export function interact(context: Context): Refusal | void {
  const thing = thingInReach(context);
  return thing ? useThing(context, thing) : 'nothing-there';
}

export function approach(context: Context, id: string): Refusal | void {
  const thing = entitiesHere(context.state).find((entity) => entity.id === id);
  if (!thing) return 'nothing-there';
  if (verbFor(thing) && isInReach(context, thing)) return useThing(context, thing);
  const refusal = walkTo(context, thing.position);
  if (!refusal) context.state.approaching = id;
  return refusal;
}

export function finishApproach(context: Context): void {
  const { state } = context;
  if (state.approaching === undefined) return;
  const thing = entitiesHere(state).find((entity) => entity.id === state.approaching);
  if (thing && verbFor(thing) && isInReach(context, thing)) useThing(context, thing);
  else if (!state.party[0].route) delete state.approaching;
}
