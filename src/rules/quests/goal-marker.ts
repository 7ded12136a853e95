import { lowest } from '../best.ts';
import { mapIdOf } from '../content/content.ts';
import type { Game } from '../context.ts';
import { routesFrom } from '../explore/ways.ts';
import { spotNamed } from '../living/routines.ts';
import { entitiesHere, placeOn, type GameState } from '../state.ts';
import { distance, type Point } from '../vector.ts';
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

/** Where no known door or edge leads there, the nearest way to somewhere new. */
function exitTowards(game: Game, goal: string): Point | undefined {
  const routes = routesFrom(game);
  return (routes.get(goal) ?? [...routes].find(([map]) => !placeOn(game.state, map))?.[1])?.way.exit;
}
