import { lowest } from '../best.ts';
import { mapIdOf } from '../content/content.ts';
import { worldOf, type Game } from '../context.ts';
import { has } from '../entities/entity.ts';
import { spotNamed } from '../living/routines.ts';
import { entitiesHere, placeOn, type GameState } from '../state.ts';
import { add, boundsOf, centreOfRect, distance, type Point } from '../vector.ts';
import { currentStages } from './stages.ts';

/** The map on which the followed quest's goal lies, and the place to make for on this one. */
export function goalMarker(game: Game): { map: string; place?: Point } | undefined {
  const { content, state } = game;
  const marker = currentStages(game)[0]?.stage.marker;
  const map = marker && mapIdOf(content, marker.map);
  if (!marker || map === undefined) return undefined;
  if (map !== state.map) return { map, place: exitTowards(game, map) };
  return { map, place: marker.object === undefined ? undefined : placeOf(game, marker.object) };
}

const fromLeader = ({ party }: GameState, place: Point) => distance(party[0].position, place);

/** The nearest object of a name that is not yet opened, or a person by their id, or a spot. */
function placeOf(game: Game, object: string): Point | undefined {
  const things = entitiesHere(game.state).filter(
    ({ name, talker, spawner, container, on }) =>
      (name === object || talker?.person === object) && !spawner && !(container && on),
  );
  return lowest(things, ({ position }) => fromLeader(game.state, position))?.position ?? spotNamed(game, object);
}

const doorsOn = (state: GameState, map: string) => placeOn(state, map)?.entities.filter(has('door')) ?? [];

/** By the doors and edges that the party has seen. Where those do not lead there, the nearest way to somewhere new. */
function exitTowards(game: Game, goal: string): Point | undefined {
  const { state } = game;
  const doors = doorsOn(state, state.map).map(({ door }) => ({
    map: door.map,
    exit: centreOfRect(boundsOf(door.area)),
  }));
  const edges = worldOf(game).neighbours.map(({ map, origin }) => ({
    map,
    exit: add(origin, centreOfRect(game.worlds.get(map).terrain.bounds)),
  }));
  const ways = new Map<string, Point>();
  const reach = (map: string, exit: Point) => map === state.map || ways.has(map) || ways.set(map, exit);
  doors.sort((a, b) => fromLeader(state, a.exit) - fromLeader(state, b.exit));
  for (const { map, exit } of [...doors, ...edges]) reach(map, exit);
  for (const [map, exit] of ways) {
    for (const { door } of doorsOn(state, map)) reach(door.map, exit);
    for (const neighbour of placeOn(state, map)?.neighbours ?? []) reach(neighbour, exit);
  }
  return ways.get(goal) ?? [...ways].find(([map]) => !placeOn(state, map))?.[1];
}
