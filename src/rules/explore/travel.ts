import { ContentError } from '../../tiled/problem.ts';
import { takeBack } from '../aside.ts';
import { recastFight } from '../combat/setup/recast.ts';
import { suggest } from '../content/suggest.ts';
import { worldOf, type Context, type Game } from '../context.ts';
import { endConversation } from '../dialogue/end-conversation.ts';
import { keepUp } from '../living/keep-up.ts';
import { placeOn, type Destination } from '../state.ts';
import { isVisited } from '../world/conventions.ts';
import { findStart, nearestFloor } from '../world/find-start.ts';
import type { Spawn } from '../world/layout.ts';
import { placeFrom, populate } from '../world/populate.ts';
import type { World } from '../world/world.ts';
import { depart, GRACE_TICKS } from './depart.ts';
import { doorAt, overTheEdge } from './exits.ts';
import { formUp } from './follow.ts';
import { stopParty } from './lead.ts';
import { reconcileLamps, reconcileParty } from './reconcile.ts';

/** Throws when one of the game's own maps lacks the spawn, so that a load can fail before anything has changed. */
export function landingOf(world: World, { spawn, position }: Destination): Partial<Spawn> & Pick<Spawn, 'position'> {
  const { spawns } = world.layout;
  const named = spawn === undefined ? undefined : spawns.get(spawn);
  if (spawn !== undefined && spawn !== 'start' && !named && !isVisited(world.map)) {
    const message = `There is no Spawn named "${spawn}".`;
    throw ContentError.of({ file: world.map.path, message, cure: suggest(spawn, spawns.keys()) });
  }
  const wanted = position ?? named?.position;
  const floor = wanted && nearestFloor(world.terrain, wanted);
  return floor ? { ...named, position: floor } : findStart(world);
}

export function arrive(context: Context, to: Destination): void {
  const { state } = context;
  const world = context.worlds.get(to.map);
  const landing = landingOf(world, to);
  reconcileParty(context);
  Object.assign(state.party[0], landing);
  state.map = to.map;
  state.activity = { kind: 'exploring' };
  // A party that has fled from an arena was given longer.
  state.graceTicks = Math.max(state.graceTicks, GRACE_TICKS);
  formUp(world.terrain, state);
  settle(context);
  context.tell({ type: 'arrived' });
}

/** Brings the party's map into line with edited content. The party stays where it stood, if that is still floor. */
export function refresh(context: Context): void {
  const { state } = context;
  if (state.activity.kind === 'travelling') return;
  reconcileParty(context);
  if (state.activity.kind === 'fighting') recastFight(context, state.activity);
  // The story may no longer have the line that was being spoken.
  if (state.activity.kind === 'talking') endConversation(context);
  if (state.activity.kind === 'trading' || state.activity.kind === 'resting') leaveCounter(context);
  stopParty(state);
  standOnFloor(context);
  settle(context);
}

/** If an edit has walled any of it in, the party forms up on the nearest floor. */
export function standOnFloor(game: Game): void {
  const { state } = game;
  const world = worldOf(game);
  const [leader] = state.party;
  if ([...state.party.map((hero) => hero.position), ...state.trail].every((place) => world.terrain.fits(place))) return;
  leader.position = landingOf(world, { map: state.map, position: leader.position }).position;
  formUp(world.terrain, state);
}

export function leaveCounter({ state, tell }: Context): void {
  state.activity = { kind: 'exploring' };
  tell({ type: 'left-counter' });
}

function settle(context: Context): void {
  const { state } = context;
  const [back] = takeBack(state, 'maps', ({ id }) => id === state.map);
  const before = placeOn(state, state.map) ?? placeFrom(back?.traces);
  state.places[state.map] = populate(context.worlds.get(state.map), before);
  keepUp(context, { isWatched: false });
  reconcileLamps(context);
  state.standingInDoor = doorAt(context, state.party[0].position) !== undefined;
}

/**
 * Leaves by a door, or over an edge that a world file joins to another map. It says whether it did.
 * A route leads over an edge only by ending at it.
 */
export function leaveIfAtExit(context: Context, routeEnded = false): boolean {
  const { state } = context;
  const door = doorAt(context, state.party[0].position)?.door;
  if (!door) state.standingInDoor = false;
  const to = door && !state.standingInDoor ? { map: door.map, spawn: door.spawn } : overTheEdge(context, routeEnded);
  if (to) depart(context, to);
  return to !== undefined;
}
