import { ContentError } from '../../tiled/problem.ts';
import { suggest } from '../content/suggest.ts';
import { worldOf, type Context } from '../context.ts';
import { has, type With } from '../entities/entity.ts';
import { STEP } from '../facing.ts';
import { entitiesHere, placeOn, type Destination, type GameState } from '../state.ts';
import { add, distance, length, rectHolds, scale, subtract } from '../vector.ts';
import { findStart, nearestFloor } from '../world/find-start.ts';
import type { Spawn } from '../world/layout.ts';
import { populate } from '../world/populate.ts';
import { encloses, nearestOnEdge } from '../world/solid.ts';
import type { World } from '../world/world.ts';
import { formUp } from './follow.ts';
import { stopParty } from './lead.ts';
import { halt, TICKS_PER_SECOND } from './walk.ts';

export const GRACE_TICKS = 2 * TICKS_PER_SECOND;

export function depart({ state, tell }: Context, to: Destination): void {
  stopParty(state);
  state.activity = { kind: 'travelling', to };
  tell({ type: 'departed' });
}

/** Throws when the map lacks the spawn, so that a load can fail before anything has changed. */
export function landingOf(world: World, { spawn, position }: Destination): Partial<Spawn> & Pick<Spawn, 'position'> {
  const { spawns } = world.layout;
  const named = spawn === undefined ? undefined : spawns.get(spawn);
  if (spawn !== undefined && spawn !== 'start' && !named) {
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
  Object.assign(state.party[0], landingOf(world, to));
  state.map = to.map;
  state.activity = { kind: 'exploring' };
  state.graceTicks = GRACE_TICKS;
  formUp(world.terrain, state);
  settle(context);
  context.tell({ type: 'arrived' });
}

/** Brings the party's map into line with edited content. The party stays where it stood, if that is still floor. */
export function refresh(context: Context): void {
  const { state } = context;
  if (state.activity.kind === 'travelling') return;
  const world = worldOf(context);
  const [leader] = state.party;
  // The story may no longer have the line that was being spoken.
  if (state.activity.kind === 'talking') state.activity = { kind: 'exploring' };
  stopParty(state);
  if (![...state.party.map((hero) => hero.position), ...state.trail].every((place) => world.terrain.fits(place))) {
    leader.position = landingOf(world, { map: state.map, position: leader.position }).position;
    formUp(world.terrain, state);
  }
  settle(context);
}

function settle(context: Context): void {
  const { state } = context;
  state.places[state.map] = populate(worldOf(context), placeOn(state, state.map));
  state.standingInDoor = doorUnderfoot(context) !== undefined;
}

/** Nobody should be left walking on the spot while the world waits. */
export function stopEveryone(state: GameState): void {
  stopParty(state);
  entitiesHere(state).filter(has('roamer')).forEach(halt);
}

/** Leaves by a door, or over an edge that a world file joins to another map. It says whether it did. */
export function leaveIfAtExit(context: Context): boolean {
  const door = doorUnderfoot(context)?.door;
  if (!door) context.state.standingInDoor = false;
  const to = door && !context.state.standingInDoor ? { map: door.map, spawn: door.spawn } : overTheEdge(context);
  if (to) depart(context, to);
  return to !== undefined;
}

/** A touch is enough, since a door may be drawn on a wall. */
function doorUnderfoot(context: Context): With<'door'> | undefined {
  const { position } = context.state.party[0];
  const { bodyRadius, unit } = worldOf(context).terrain;
  return entitiesHere(context.state)
    .filter(has('door'))
    .find(({ door }) => {
      const outline = { points: door.area, closed: true };
      return encloses(outline, position) || distance(nearestOnEdge(outline, position), position) <= bodyRadius + unit;
    });
}

function overTheEdge(context: Context): Destination | undefined {
  const { terrain, neighbours } = worldOf(context);
  const [{ position, facing, walking }] = context.state.party;
  const steered = context.state.steering;
  if (neighbours.length === 0 || (!walking && length(steered) === 0)) return undefined;
  const headings =
    length(steered) > 0
      ? [
          { x: Math.sign(steered.x), y: 0 },
          { x: 0, y: Math.sign(steered.y) },
        ]
      : [STEP[facing]];
  for (const heading of headings) {
    if (rectHolds(terrain.bounds, add(position, scale(heading, terrain.tile * 0.65)))) continue;
    const beyond = add(position, scale(heading, terrain.tile * 1.15));
    for (const { map, origin } of neighbours) {
      const there = subtract(beyond, origin);
      if (context.worlds.get(map).terrain.fits(there)) return { map, position: there };
    }
  }
  return undefined;
}
