import type { Refusal } from '../commands.ts';
import { worldOf, type Context } from '../context.ts';
import type { GameState } from '../state.ts';
import { length, normalise, type Point } from '../vector.ts';
import { findRoute } from './find-route.ts';
import { halt, SPEED, walk, walkRoute } from './walk.ts';

const isFinite = ({ x, y }: Point) => Number.isFinite(x) && Number.isFinite(y);

export function steer({ state }: Context, direction: Point): Refusal | void {
  if (!isFinite(direction)) return 'no-way';
  if (length(direction) > 0) dropOrders(state);
  state.steering = normalise(direction);
}

export function walkTo(context: Context, place: Point): Refusal | void {
  const { state } = context;
  const [leader] = state.party;
  const route = isFinite(place) ? findRoute(worldOf(context).terrain, leader.position, place) : [];
  const end = route.at(-1);
  if (!end) return 'no-way';
  dropOrders(state);
  leader.route = route;
  context.tell({ type: 'heading', place: end });
}

export function moveLeader(context: Context): void {
  const { steering, party } = context.state;
  const { terrain } = worldOf(context);
  if (length(steering) > 0) walk(terrain, party[0], steering, SPEED.party);
  else walkRoute(terrain, party[0], SPEED.party);
}

export function stopParty(state: GameState): void {
  dropOrders(state);
  state.party.forEach(halt);
}

/** Nobody breaks stride, since a stick or a dragged pointer gives new orders on every frame. */
function dropOrders(state: GameState): void {
  state.steering = { x: 0, y: 0 };
  delete state.approaching;
  delete state.party[0].route;
}
