import { lowest } from '../best.ts';
import type { Refusal } from '../commands.ts';
import { worldOf, type Context, type Game } from '../context.ts';
import { beginConversation, readOut } from '../dialogue/conversation.ts';
import { gainGold, gainItem, setFlag } from '../entities/belongings.ts';
import type { Entity } from '../entities/entity.ts';
import { facingToward, STEP } from '../facing.ts';
import { entitiesHere } from '../state.ts';
import { add, distance, scale } from '../vector.ts';
import { comesWithin, type Solid } from '../world/solid.ts';
import { stopParty, walkTo } from './lead.ts';

/** In tiles, from the leader's feet to the edge of the thing. */
const REACH = 1.4;

export type Verb = 'talk' | 'read' | 'open' | 'light';

/** What the party could do with something. */
export function verbFor({ talker, container, lamp, on }: Entity): Verb | undefined {
  if (talker) return talker.person === undefined ? 'read' : 'talk';
  if (container && !on) return 'open';
  return lamp && !on ? 'light' : undefined;
}

function isInReach(game: Game, { position, solid = 0 }: Entity): boolean {
  const { terrain } = worldOf(game);
  const from = game.state.party[0].position;
  if (distance(from, position) > solid + REACH * terrain.tile) return false;
  // A notice may hang on the very wall that would hide it.
  const isInTheWay = (wall: Solid) => wall.opaque && !comesWithin(wall, position, position, terrain.bodyRadius);
  return !terrain.meets(from, position, isInTheWay) || terrain.meets(position, position, (wall) => wall.opaque);
}

/** What `interact` would use: of the things in reach, the nearest to where the leader looks. */
export function thingInReach(game: Game): Entity | undefined {
  const [{ position, facing }] = game.state.party;
  const ahead = add(position, scale(STEP[facing], worldOf(game).terrain.tile / 2));
  const things = entitiesHere(game.state).filter((entity) => verbFor(entity) && isInReach(game, entity));
  return lowest(things, (entity) => distance(entity.position, ahead));
}

export function interact(context: Context): Refusal | void {
  const thing = thingInReach(context);
  return thing ? use(context, thing) : 'nothing-there';
}

export function approach(context: Context, id: string): Refusal | void {
  const thing = entitiesHere(context.state).find((entity) => entity.id === id);
  if (!thing) return 'nothing-there';
  if (verbFor(thing) && isInReach(context, thing)) return use(context, thing);
  const refusal = walkTo(context, thing.position);
  if (!refusal) context.state.approaching = id;
  return refusal;
}

export function finishApproach(context: Context): void {
  const { state } = context;
  const thing = entitiesHere(state).find((entity) => entity.id === state.approaching);
  if (thing && verbFor(thing) && isInReach(context, thing)) use(context, thing);
  else if (!state.party[0].route) delete state.approaching;
}

function use(context: Context, thing: Entity): void {
  const { state, tell } = context;
  const [leader] = state.party;
  const { talker, container, lamp } = thing;
  stopParty(state);
  leader.facing = facingToward(leader.position, thing.position);
  if (thing.figure) thing.facing = facingToward(thing.position, leader.position);
  if (container) {
    thing.on = true;
    tell({ type: 'opened', entity: thing.id });
    if (container.item !== undefined) gainItem(context, container.item);
    gainGold(context, container.gold);
  }
  if (lamp) {
    thing.on = true;
    state.checkpoint = { map: state.map, position: leader.position };
    setFlag(state, lamp.flag);
    tell({ type: 'kindled', entity: thing.id });
  }
  const knot = talker?.dialogue ?? lamp?.dialogue;
  if (knot !== undefined) beginConversation(context, knot);
  else if (talker?.text !== undefined) readOut(context, talker.text);
}
