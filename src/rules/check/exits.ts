import { has } from '../entities/entity.ts';
import { STEP } from '../facing.ts';
import type { Destination } from '../state.ts';
import { add, distance, scale, type Point, type Rect } from '../vector.ts';
import type { Worlds } from '../world/atlas.ts';
import { along, type Scout } from './scout.ts';

/** A way off a map. */
export interface Exit {
  to: Destination;
  isReached(): boolean;
}

/** A way over a map's edge. */
export interface Crossing {
  stand: Point;
  to: Destination;
}

export function exitsOf(scout: Scout, worlds: Worlds): Exit[] {
  const doors = scout.world.layout.entities.filter(has('door')).map((entity): Exit => {
    const { map, spawn } = entity.door;
    return { to: { map, spawn }, isReached: () => scout.canReach(entity) };
  });
  const edges = crossingsOf(scout, worlds).map(({ stand, to }): Exit => {
    const isNear = (other: Point) => distance(other, stand) < scout.world.terrain.tile / 2;
    return { to, isReached: () => scout.reachable.hasPlace(stand, 0, isNear) };
  });
  return [...doors, ...edges];
}

export const crossingsOf = (scout: Scout, worlds: Worlds): Crossing[] =>
  scout.world.neighbours.flatMap(({ map, origin }) => {
    const { bounds } = worlds.get(map).terrain;
    return crossingsOnto(scout, { ...bounds, ...add(bounds, origin) });
  });

/** Each place on the map's rim from which one can step onto a neighbour. */
function crossingsOnto(scout: Scout, neighbour: Rect): Crossing[] {
  const { terrain } = scout.world;
  const step = terrain.tile / 2;
  const { x, y, width, height } = terrain.bounds;
  const [left, right, top, bottom] = [x + step, x + width - step, y + step, y + height - step];
  const [west, east] = [Math.max(left, neighbour.x), Math.min(right, neighbour.x + neighbour.width)];
  const [north, south] = [Math.max(top, neighbour.y), Math.min(bottom, neighbour.y + neighbour.height)];
  const across = (at: number) => (west > east ? [] : along({ x: west, y: at }, { x: east, y: at }, step));
  const down = (at: number) => (north > south ? [] : along({ x: at, y: north }, { x: at, y: south }, step));
  const sides: [Point, Point[]][] = [
    [STEP.up, across(top)],
    [STEP.down, across(bottom)],
    [STEP.left, down(left)],
    [STEP.right, down(right)],
  ];
  return sides.flatMap(([heading, places]) =>
    places.flatMap((place) => {
      // The leader may cross from anywhere between here and the edge itself.
      const stands = [place, add(place, scale(heading, step - terrain.bodyRadius))].filter((it) => terrain.fits(it));
      return stands.flatMap((stand) => {
        const to = scout.exitAt(stand, heading);
        return to ? { stand, to } : [];
      });
    }),
  );
}
