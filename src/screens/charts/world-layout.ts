import { lowest } from '../../rules/best.ts';
import { placeOn, type GameState } from '../../rules/state.ts';
import { add, boundsOf, centreOfRect, distance, same, subtract, type Point } from '../../rules/vector.ts';
import { ring } from '../../rules/world/lattice.ts';
import type { World } from '../../rules/world/world.ts';

export interface WorldLayout {
  /** Each map's square of the grid. */
  squares: Map<string, Point>;
  roads: [from: Point, to: Point][];
}

/** How many squares from the middle there is room for. */
const ROOM = { x: 2, y: 1 };

/** The ways out of a map, each with its bearing from the middle, those at the very edge first. */
function waysFrom(state: GameState, world: World): { map: string; bearing: Point }[] {
  const { bounds } = world.terrain;
  const middle = centreOfRect(bounds);
  const doors = (placeOn(state, world.id)?.entities ?? []).flatMap(({ door }) =>
    door ? { map: door.map, offset: subtract(centreOfRect(boundsOf(door.area)), middle) } : [],
  );
  const edges = world.neighbours.map(({ map, origin }) => ({ map, offset: origin }));
  const reachOf = ({ x, y }: Point) => Math.max(Math.abs(x / bounds.width), Math.abs(y / bounds.height)) || 1;
  return [...doors, ...edges]
    .sort((a, b) => reachOf(b.offset) - reachOf(a.offset))
    .map(({ map, offset }) => {
      const reach = reachOf(offset);
      return { map, bearing: { x: offset.x / bounds.width / reach, y: offset.y / bounds.height / reach } };
    });
}

/**
 * Lays out the country about one map, as far as it is known and there is room: each map in a square next to the one
 * that leads to it, on the side where its way in is.
 */
export function layOutWorld(state: GameState, worlds: ReadonlyMap<string, World>, middle: string): WorldLayout {
  const squares = new Map<string, Point>([[middle, { x: 0, y: 0 }]]);
  const roads: WorldLayout['roads'] = [];
  const isFree = (square: Point) => ![...squares.values()].some((taken) => same(taken, square));
  for (const [map, square] of squares) {
    const world = worlds.get(map);
    for (const way of world ? waysFrom(state, world) : []) {
      // Up and down count for less, so that a door a little off the middle of a side still leads straight on.
      const wanted = add(square, { x: way.bearing.x, y: way.bearing.y * Math.abs(way.bearing.y) });
      const next = squares.get(way.map) ?? lowest(ring(square, 1).filter(isFree), (it) => distance(it, wanted));
      if (!next || Math.abs(next.x) > ROOM.x || Math.abs(next.y) > ROOM.y) continue;
      squares.set(way.map, next);
      roads.push([square, next]);
    }
  }
  return { squares, roads };
}
