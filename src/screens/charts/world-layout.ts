import { facingToward, STEP } from '../../rules/facing.ts';
import { placeOn, type GameState } from '../../rules/state.ts';
import { add, boundsOf, centreOfRect, same, type Point } from '../../rules/vector.ts';
import { ring } from '../../rules/world/lattice.ts';
import type { World } from '../../rules/world/world.ts';

export interface WorldLayout {
  /** Each map's square of the grid. */
  squares: Map<string, Point>;
  roads: [from: Point, to: Point][];
}

/** Lays out the maps that have been visited, and those that they lead to, each on the side where its way in is. */
export function layOutWorld(state: GameState, worlds: ReadonlyMap<string, World>): WorldLayout {
  const squares = new Map<string, Point>();
  const roads: WorldLayout['roads'] = [];
  const settle = (map: string, near: Point): Point => {
    const isFree = (square: Point) => ![...squares.values()].some((taken) => same(taken, square));
    for (let radius = 0; !squares.has(map); radius++) {
      const free = ring(near, radius).find(isFree);
      if (free) squares.set(map, free);
    }
    return squares.get(map) ?? near;
  };
  for (const first of Object.keys(state.places)) {
    settle(first, { x: 0, y: 0 });
    for (const [map, square] of squares) {
      const world = worlds.get(map);
      if (!world) continue;
      const middle = centreOfRect(world.terrain.bounds);
      const doors = (placeOn(state, map)?.entities ?? []).flatMap(({ door }) =>
        door ? { map: door.map, at: centreOfRect(boundsOf(door.area)) } : [],
      );
      const edges = world.neighbours.map((it) => ({ map: it.map, at: add(middle, it.origin) }));
      for (const way of [...doors, ...edges])
        roads.push([square, settle(way.map, add(square, STEP[facingToward(middle, way.at)]))]);
    }
  }
  return { squares, roads };
}
