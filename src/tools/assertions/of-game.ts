import { worldOf, type Game } from '../../rules/context.ts';
import { withContents } from '../../rules/items/bag.ts';
import { WEATHERS } from '../../rules/living/clock.ts';
import { entitiesHere, placeOn, type GameState } from '../../rules/state.ts';
import { isVisited } from '../../rules/world/conventions.ts';
import { nearestFloor } from '../../rules/world/find-start.ts';
import { isCount, repeatsIn, unless, type Invariants } from './invariant.ts';

const DEEPEST = 40;

const itemsOf = ({ bag, party, shops }: GameState) =>
  withContents([...bag, ...party, ...shops]).filter(({ item }) => item);

function leaderInWall(game: Game): string[] {
  if (game.state.activity.kind !== 'exploring') return [];
  const { terrain, map } = worldOf(game);
  const { position } = game.state.party[0];
  // A map may have no floor to give, and a stranger's may have anything.
  const isExcused = () => isVisited(map) || !nearestFloor(terrain, position);
  return unless(terrain.fits(position) || isExcused(), `at ${position.x},${position.y}`);
}

/** What holds between any two commands. None looks beyond the party and its map. */
export const OF_GAME: Invariants<Game> = {
  'gold is whole and not owed': ({ state }) => unless(isCount(state.gold), state.gold),
  'the clock shows a time': ({ state }) => unless(Number.isFinite(state.minutes) && state.minutes >= 0, state.minutes),
  'the weather is a known one': ({ state }) => unless(WEATHERS.includes(state.weather), state.weather),
  'no hero is in the party twice': ({ state }) => repeatsIn(state.party.map(({ id }) => id)),
  'an item is in one place only': ({ state }) => repeatsIn(itemsOf(state).map(({ id }) => id)),
  'no flag is set twice': ({ state }) => repeatsIn(state.flags),
  'nothing on the map shares an id': ({ state }) =>
    repeatsIn([...entitiesHere(state), ...(placeOn(state, state.map)?.away ?? [])].map(({ id }) => id)),
  'everyone is somewhere': ({ state }) =>
    [...state.party, ...entitiesHere(state)].flatMap(({ id, position }) =>
      unless(Number.isFinite(position.x + position.y), id),
    ),
  'the leader stands on floor': leaderInWall,
};

/** The way to the first thing that a save would lose or change. One that holds itself ends as too deep. */
function flawIn(value: unknown, depth = 0): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : ` is ${value}`;
  if (value === undefined || value === null || typeof value === 'string' || typeof value === 'boolean')
    return undefined;
  if (typeof value !== 'object') return ` is a ${typeof value}`;
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return ' is no plain object';
  if (depth > DEEPEST) return ' is too deep';
  for (const [key, member] of Object.entries(value)) {
    const flaw = flawIn(member, depth + 1);
    if (flaw) return `.${key}${flaw}`;
  }
  return undefined;
}

/** These read the whole state, so they are asked only now and then. */
export const OF_WHOLE_STATE: Invariants<Game> = {
  'the state is plain data': ({ state }) => {
    const flaw = flawIn(state);
    return flaw ? [`state${flaw}`] : [];
  },
};
