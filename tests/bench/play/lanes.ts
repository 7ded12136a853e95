import { add, boundsOf, centreOfRect, distance, type Point } from '../../../src/rules/vector.ts';
import { findStart } from '../../../src/rules/world/find-start.ts';
import { floorFrom, nodePlace, nodeUnder } from '../../../src/rules/world/lattice.ts';
import { touch } from '../../../src/rules/world/solid.ts';
import type { World } from '../../../src/rules/world/world.ts';

/** Every place on a map that can be walked to from its start, half a tile apart. */
export function floorOf(world: World): Point[] {
  const { terrain } = world.without([]);
  const start = nodeUnder(terrain, findStart(world).position);
  return (start ? floorFrom(terrain, start, Infinity) : []).map((node) => nodePlace(terrain, node));
}

/** The left end of some pixels of clear floor, as near the map's middle as can be, where walking sets nothing off. */
export function laneOn(world: World, length: number, avoided = world.layout.entities): Point {
  const { terrain } = world.without([]);
  const middle = centreOfRect(terrain.bounds);
  const isQuiet = (place: Point) =>
    avoided.every(({ position, door, trigger, foe, roamer, spawner }) => {
      const area = (door ?? trigger)?.area;
      if (area) return !touch(boundsOf(area), { x: place.x - 16, y: place.y - 16, width: length + 32, height: 32 });
      const reach = (foe?.sight ?? 0) + (roamer?.range ?? 0) + (spawner ? spawner.range + 64 : 0);
      return distance(position, add(place, { x: length / 2, y: 0 })) > reach + length / 2 + 16;
    });
  const lane = floorOf(world)
    .sort((a, b) => distance(a, middle) - distance(b, middle))
    .find((place) => terrain.isClear(place, add(place, { x: length, y: 0 })) && isQuiet(place));
  if (!lane) throw new Error(`${world.id} has no quiet stretch of ${length} pixels.`);
  return lane;
}
