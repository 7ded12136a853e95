import type { Placed } from '../entities/entity.ts';
import { facingToward, STEP } from '../facing.ts';
import type { GameState } from '../state.ts';
import { add, distance, same, scale, subtract, type Point } from '../vector.ts';
import type { Terrain } from '../world/terrain.ts';
import { findRoute } from './find-route.ts';
import { halt, SPEED, walk, walkRoute } from './walk.ts';

/** How many of the leader's steps lie between one hero and the next. */
const SPACING = 11;

/** Followers tread where the leader trod. They are not solid, so they can never be in the way. */
export function follow(terrain: Terrain, { party, trail }: GameState): void {
  const [leader, ...followers] = party;
  if (leader.walking || trail.length === 0) trail.unshift(leader.position);
  trail.splice(followers.length * SPACING + 1);
  followers.forEach((follower, index) => {
    const steps = (index + 1) * SPACING;
    const end = trail.at(-1) ?? leader.position;
    const slack = Math.max(0, steps - trail.length + 1) * SPEED.party * terrain.unit;
    // While the trail is still short, a follower who is near enough waits for it.
    if (slack > 0 && distance(follower.position, end) <= slack) halt(follower);
    else catchUp(terrain, follower, trail[steps] ?? end);
  });
}

function catchUp(terrain: Terrain, follower: Placed, target: Point): void {
  const { position } = follower;
  if (distance(position, target) <= SPEED.catchingUp * terrain.unit) {
    halt(follower);
    follower.walking = !same(position, target);
    follower.facing = facingToward(position, target, follower.facing);
    follower.position = target;
  } else if (terrain.isClear(position, target)) {
    delete follower.route;
    walk(terrain, follower, subtract(target, position), SPEED.catchingUp);
  } else {
    const fresh = !follower.route;
    follower.route ??= findRoute(terrain, position, target);
    walkRoute(terrain, follower, SPEED.catchingUp);
    // Cut off altogether: better to reappear than to be lost.
    if (fresh && !follower.route) follower.position = target;
  }
}

/** Lines the party up behind the leader, as far as there is room. */
export function formUp(terrain: Terrain, state: GameState): void {
  const [leader, ...followers] = state.party;
  const back = scale(STEP[leader.facing], -SPEED.party * terrain.unit);
  state.trail = [leader.position];
  for (let place = add(leader.position, back); terrain.fits(place); place = add(place, back)) {
    if (state.trail.push(place) > followers.length * SPACING) break;
  }
  followers.forEach((follower, index) => {
    follower.position = state.trail[(index + 1) * SPACING] ?? state.trail.at(-1) ?? leader.position;
    follower.facing = leader.facing;
  });
}
