import { worldOf, type Game } from '../context.ts';
import { has } from '../entities/entity.ts';
import { placeOn } from '../state.ts';
import { add, boundsOf, centreOfRect, distance, type Point } from '../vector.ts';
import type { Atlas } from '../world/atlas.ts';

/** A door or an edge of the party's map, and where to make for. */
export interface Way {
  map: string;
  exit: Point;
}

/** The nearest door first, and then the edges. */
export function waysOut(game: Game): Way[] {
  const { state, worlds } = game;
  const gap = ({ exit }: Way) => distance(state.party[0].position, exit);
  const doors = (placeOn(state, state.map)?.entities ?? [])
    .filter(has('door'))
    .map(({ door }) => ({ map: door.map, exit: centreOfRect(boundsOf(door.area)) }));
  const edges = worldOf(game).neighbours.map(({ map, origin }) => ({
    map,
    exit: add(origin, centreOfRect(worlds.get(map).terrain.bounds)),
  }));
  return [...doors.sort((a, b) => gap(a) - gap(b)), ...edges];
}

/** As the party left a map, or else as it is drawn, if it is loaded. */
function mapsBeside({ state, worlds }: Game, map: string): string[] {
  const seen = placeOn(state, map);
  const drawn = !seen && worlds.has?.(map) ? worlds.get(map) : undefined;
  return [
    ...(seen?.entities ?? drawn?.layout.entities ?? []).flatMap(({ door }) => door?.map ?? []),
    ...(seen?.neighbours ?? drawn?.neighbours.map((it) => it.map) ?? []),
  ];
}

/** Every map that is known to lie beyond this one, the nearest first, with the way to set out and the maps to cross. */
export function routesFrom(game: Game): Map<string, { way: Way; steps: number }> {
  const routes = new Map<string, { way: Way; steps: number }>();
  const reach = (map: string, way: Way, steps: number) =>
    map === game.state.map || routes.has(map) || routes.set(map, { way, steps });
  for (const way of waysOut(game)) reach(way.map, way, 1);
  for (const [map, { way, steps }] of routes) for (const next of mapsBeside(game, map)) reach(next, way, steps + 1);
  return routes;
}

/** Loads maps, the nearest first, until the way to one is known. One that cannot be read is passed over. */
export async function scoutFor(game: Game & { worlds: Atlas }, goal: string): Promise<void> {
  const tried = new Set<string>();
  for (let routes; !(routes = routesFrom(game)).has(goal) && game.state.map !== goal;) {
    const next = [...routes.keys()].find((map) => !tried.has(map) && !game.worlds.has(map));
    if (next === undefined) return;
    tried.add(next);
    await game.worlds.loadOne(next).catch(() => undefined);
  }
}
