import { add, distance, type Point } from '../../../src/rules/vector.ts';
import type { World } from '../../../src/rules/world/world.ts';
import type { Layer, MapObject, TiledMap } from '../../../src/tiled/model.ts';
import type { GameCopy, Thing } from './game-copy.ts';
import { floorOf, laneOn } from './lanes.ts';

/** In pixels. The leader paces this, so that the camera and the lights never rest. */
const LANE = 64;
/** In tiles. Foes, and all else that could end the walk, are kept this far from it. */
const FOES_BEYOND = 12;
const SCENERY = new Set(['', 'Light', 'Emitter', 'Wall']);
const PERILS = new Set(['Foe', 'Spawner', 'Trigger', 'Door']);

const objectsOn = ({ map }: World) => map.layers.flatMap((layer) => (layer.kind === 'objects' ? layer.objects : []));

/** Of those that night and rain reach, the one with the most objects. */
export const busiestOf = ({ content, worlds }: GameCopy): World =>
  [...content.maps.keys()]
    .map((id) => worlds.get(id))
    .filter(({ isOutdoors, map }) => isOutdoors && /^maps\/[^/]+$/.test(map.path))
    .sort((a, b) => objectsOn(b).length - objectsOn(a).length)[0];

/** A map laid side by side with itself, so many times each way. Only the middle one has more than its scenery. */
function repeated(map: TiledMap, corners: Point[], times: number, isFar: (place: Point) => boolean): TiledMap {
  const { width, height } = map.bounds;
  let id = 0;
  const objectsAt = (objects: MapObject[], corner: Point, index: number) =>
    objects
      .filter(
        (it) =>
          SCENERY.has(it.className) ||
          (index === corners.length >> 1 && (!PERILS.has(it.className) || isFar(add(it, corner)))),
      )
      .map((object) => ({ ...object, ...add(object, corner), id: ++id }));
  const repeat = (layer: Layer): Layer => {
    if (layer.kind === 'objects')
      return { ...layer, objects: corners.flatMap((corner, index) => objectsAt(layer.objects, corner, index)) };
    if (layer.kind === 'image') return layer;
    return { ...layer, cells: { ...layer.cells, get: (x, y) => layer.cells.get(x % width, y % height) } };
  };
  const bounds = { x: 0, y: 0, width: width * times, height: height * times };
  return { ...map, bounds, layers: map.layers.map(repeat) };
}

/** Adds a map with so many more actors spread evenly over its floor: three people who wander to each foe. */
export function addCrowdedMap(game: GameCopy, id: string, world: World, actors: number, times: number) {
  const { width, height } = world.terrain.bounds;
  const corners = Array.from({ length: times * times }, (_, index) => ({
    x: (index % times) * width,
    y: Math.floor(index / times) * height,
  }));
  const lane = add(laneOn(world, LANE, []), corners[corners.length >> 1]);
  const one = floorOf(world).sort((a, b) => a.y - b.y || a.x - b.x);
  const floor = corners.flatMap((corner) => one.map((place) => add(place, corner)));
  const people = Object.entries(game.content.people).flatMap(([person, it]) => (it.routine.length > 0 ? [] : person));
  const encounters = Object.keys(game.content.encounters);
  const isFar = (place: Point) => distance(place, lane) > FOES_BEYOND * world.terrain.tile;
  const crowd = Array.from({ length: actors }, (_, index): Thing => {
    const place = floor[Math.floor((index * floor.length) / actors)];
    return index % 4 === 0 && isFar(place)
      ? { className: 'Foe', ...place, properties: { encounter: encounters[index % encounters.length], sight: 3 } }
      : { className: 'Person', ...place, properties: { person: people[index % people.length], wander: 3 } };
  });
  const ends = [-8, LANE + 6].map((x) => ({ className: 'Wall', ...add(lane, { x, y: -24 }), width: 2, height: 48 }));
  const things = [...crowd, ...ends, { className: 'Spawn', name: 'lane', ...lane }];
  return game.addMap(id, repeated(world.map, corners, times, isFar), things);
}
