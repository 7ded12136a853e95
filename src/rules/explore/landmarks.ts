import type { Command } from '../commands.ts';
import { worldOf, type Game } from '../context.ts';
import type { Placed } from '../entities/entity.ts';
import { goalMarker } from '../quests/goal-marker.ts';
import { entitiesHere } from '../state.ts';
import { add, boundsOf, centreOfRect, clamp, distance, type Point } from '../vector.ts';
import { verbFor } from './use-thing.ts';

/** Somewhere that the party can be sent. With neither a thing nor a map, it is the goal's own spot. */
export interface Landmark {
  place: Point;
  command: Command;
  thing?: Placed;
  /** For a way out: where it leads. */
  map?: string;
  isGoal: boolean;
}

/** A stranger's map may have thousands. Ways out are always listed. */
const MOST_THINGS = 40;

/** All that a party could go to on its map: the goal first, and then the nearest. */
export function landmarksOf(game: Game): Landmark[] {
  const { terrain, neighbours } = worldOf(game);
  const from = game.state.party[0].position;
  const goal = goalMarker(game)?.place;
  const at = (place: Point, aim = place) => ({
    place,
    command: { type: 'walk-to', place: aim } as const,
    isGoal: goal !== undefined && distance(aim, goal) < 1,
  });
  const entities = entitiesHere(game.state);
  const things = entities
    .filter((it) => verbFor(it) ?? it.foe)
    .map((thing): Landmark => ({ ...at(thing.position), thing, command: { type: 'approach', entity: thing.id } }));
  const doors = entities.flatMap(({ door }) =>
    door ? { ...at(centreOfRect(boundsOf(door.area))), map: door.map } : [],
  );
  const edges = neighbours.map(({ map, origin }) => {
    const middle = add(origin, centreOfRect(game.worlds.get(map).terrain.bounds));
    const { x, y, width, height } = terrain.bounds;
    return { ...at({ x: clamp(middle.x, x, x + width), y: clamp(middle.y, y, y + height) }, middle), map };
  });
  const inOrder = (list: Landmark[]) =>
    list.sort((a, b) => Number(b.isGoal) - Number(a.isGoal) || distance(a.place, from) - distance(b.place, from));
  const all = inOrder([...inOrder(things).slice(0, MOST_THINGS), ...doors, ...edges]);
  return goal && !all[0]?.isGoal ? [at(goal), ...all] : all;
}
