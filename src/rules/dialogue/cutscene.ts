import { worldOf, type Context } from '../context.ts';
import type { Placed } from '../entities/entity.ts';
import { findRoute } from '../explore/find-route.ts';
import { follow, formUp } from '../explore/follow.ts';
import { halt, SPEED, TICKS_PER_SECOND, walkRoute } from '../explore/walk.ts';
import type { Facing } from '../facing.ts';
import { liftSolids } from '../living/keep-up.ts';
import { spotNamed } from '../living/routines.ts';
import { entitiesHere, placeOn } from '../state.ts';
import { distance } from '../vector.ts';
import { nearestFloor } from '../world/find-start.ts';

/** One direction to the cast. `who` is `leader`, a person's id, or an object's name. */
export type Direction =
  | { kind: 'walk'; who: string; spot: string; ticks: number }
  | { kind: 'face'; who: string; facing: Facing }
  | { kind: 'wait'; ticks: number };

/** However far it is, a walk ends by then. */
export const LONGEST_WALK_TICKS = 10 * TICKS_PER_SECOND;

function castAs({ state }: Context, who: string): Placed | undefined {
  if (who === 'leader' || who === state.party[0].id) return state.party[0];
  return entitiesHere(state).find(({ talker, name }) => talker?.person === who || name === who);
}

/** One tick of a direction. It says whether that is finished. */
export function playDirection(context: Context, direction: Direction): boolean {
  if (direction.kind === 'face') return true;
  if (--direction.ticks <= 0) return true;
  if (direction.kind === 'wait') return false;
  const [walker, goal] = [castAs(context, direction.who), spotNamed(context, direction.spot)];
  if (!walker || !goal) return true;
  if (direction.ticks === LONGEST_WALK_TICKS - 1) {
    stray(context, walker);
    walker.route = findRoute(worldOf(context).terrain, walker.position, goal);
  }
  const { terrain } = worldOf(context);
  walkRoute(terrain, walker, SPEED.chase);
  if (walker.hero) follow(terrain, context.state);
  return !walker.route;
}

/** Leaves things as the direction meant them to be, whether it was played, blocked or skipped. */
export function finishDirection(context: Context, direction: Direction): void {
  const actor = direction.kind === 'wait' ? undefined : castAs(context, direction.who);
  if (actor && direction.kind === 'face') actor.facing = direction.facing;
  if (!actor || direction.kind !== 'walk') return;
  stray(context, actor);
  const { terrain } = worldOf(context);
  const wanted = spotNamed(context, direction.spot);
  const goal = (wanted && nearestFloor(terrain, wanted)) ?? actor.position;
  const hasLeapt = distance(actor.position, goal) > terrain.tile / 2;
  actor.position = goal;
  if (actor.roamer) actor.roamer.home = goal;
  if (actor.hero && hasLeapt) formUp(terrain, context.state);
  [actor, ...context.state.party].forEach(halt);
}

function stray(context: Context, walker: Placed): void {
  const place = placeOn(context.state, context.state.map);
  if (walker.solid) walker.strayed = true;
  if (place) liftSolids(context, place);
}
