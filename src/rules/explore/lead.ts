import type { Refusal } from '../commands.ts';
import { worldOf, type Context } from '../context.ts';
import type { GameState } from '../state.ts';
import { clamp, length, normalise, scale, type Point } from '../vector.ts';
import { findRoute } from './find-route.ts';
import { halt, SPEED, walk, walkRoute } from './walk.ts';

const isFinite = ({ x, y }: Point) => Number.isFinite(x) && Number.isFinite(y);

/** Shares of the party's speed. Steering that is within rounding of length 1 goes at full speed, exactly. */
const PACE = { least: 0.5, full: 0.95 };

/** The pace that a direction's length stands for, unless that is the full one. */
export const strollOf = (direction: Point): number | undefined =>
  length(direction) > 0 && length(direction) < PACE.full ? length(direction) : undefined;

/** The way to go, with the pace as its length. */
export const steeringFor = (direction: Point, pace = 1): Point =>
  scale(normalise(direction), clamp(pace, PACE.least, 1));

export function steer({ state }: Context, direction: Point, pace = 1): Refusal | void {
  if (!isFinite(direction) || !Number.isFinite(pace)) return 'no-way';
  if (length(direction) > 0) dropOrders(state);
  state.steering = steeringFor(direction, pace);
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
  if (length(steering) > 0) walk(terrain, party[0], steering, SPEED.party * (strollOf(steering) ?? 1));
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
