import { mapIdOf } from '../content/content.ts';
import { worldOf, type Game } from '../context.ts';
import { has } from '../entities/entity.ts';
import { spotNamed } from '../living/routines.ts';
import { entitiesHere, placeOn, type GameState } from '../state.ts';
import { boundsOf, centreOfRect, type Point } from '../vector.ts';
import { currentStages } from './stages.ts';

/** The map on which the followed quest's goal lies, and the place to make for on this one. */
export function goalMarker(game: Game): { map: string; place?: Point } | undefined {
  const { content, state } = game;
  const marker = currentStages(game)[0]?.stage.marker;
  const map = marker && mapIdOf(content, marker.map);
  if (!marker || map === undefined) return undefined;
  if (map !== state.map) return { map, place: exitTowards(game, map) };
  const { object } = marker;
  const named = entitiesHere(state).filter(({ name, spawner }) => name === object && !spawner);
  const thing = named.find(({ container, on }) => !(container && on));
  return { map, place: object === undefined ? undefined : (thing?.position ?? spotNamed(game, object)) };
}

const doorsOn = (state: GameState, map: string) => placeOn(state, map)?.entities.filter(has('door')) ?? [];

/** By the doors that the party has seen. Where those do not lead there, the nearest way to somewhere new. */
function exitTowards(game: Game, goal: string): Point | undefined {
  const { state } = game;
  const ways = new Map<string, Point>();
  for (const { door } of doorsOn(state, state.map)) ways.set(door.map, centreOfRect(boundsOf(door.area)));
  for (const { map, origin } of worldOf(game).neighbours) {
    const middle = centreOfRect(game.worlds.get(map).terrain.bounds);
    if (!ways.has(map)) ways.set(map, { x: origin.x + middle.x, y: origin.y + middle.y });
  }
  for (const [map, exit] of ways) {
    for (const { door } of doorsOn(state, map))
      if (door.map !== state.map && !ways.has(door.map)) ways.set(door.map, exit);
  }
  return ways.get(goal) ?? [...ways].find(([map]) => !placeOn(state, map))?.[1];
}
