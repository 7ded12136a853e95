import { objectFeet } from '../../tiled/geometry.ts';
import { highest } from '../best.ts';
import { centreOfRect, distance, type Point } from '../vector.ts';
import { flood, keyOf, nearestNode, nodePlace } from './lattice.ts';
import type { Spawn } from './layout.ts';
import { objectsOf } from './read-layout.ts';
import type { Terrain } from './terrain.ts';
import type { World } from './world.ts';

const START_NAME = /^(player|hero|start|spawn|entrance)[\s_-]*(start|spawn|point|position|pos|\d*)$/i;
/** In nodes, of which a cell has four. */
const ROOM = { least: 60, ample: 4000 };
const MOST_SAMPLES = 400;
const RINGS_SEARCHED = 24;

/** The place itself if a body fits there, or else the nearest floor. */
export function nearestFloor(terrain: Terrain, place: Point): Point | undefined {
  if (terrain.fits(place)) return place;
  const node = nearestNode(terrain, place, RINGS_SEARCHED);
  return node && nodePlace(terrain, node);
}

/** Where to begin on any map: its own start, an object that is named like one, or the middle of its widest floor. */
export function findStart(world: World): Spawn {
  const { spawns } = world.layout;
  const spawn = spawns.get('start') ?? [...spawns.values()][0];
  const marked = objectsOf(world.map).find(
    ({ object }) => START_NAME.test(object.name) || START_NAME.test(object.className),
  );
  const hint = spawn?.position ?? (marked && objectFeet(marked.layer, marked.object));
  const position = (hint && nearestFloor(world.terrain, hint)) ?? widestFloor(world)?.place;
  return { position: position ?? centreOfRect(world.terrain.bounds), facing: spawn?.facing ?? 'down' };
}

export const hasRoomToWalk = (world: World): boolean => (widestFloor(world)?.room ?? 0) >= ROOM.least;

function widestFloor(world: World): { place: Point; room: number } | undefined {
  const { terrain } = world;
  const seen = new Set<string>();
  const floors: { place: Point; room: number }[] = [];
  for (const sample of samplePlaces(world)) {
    const start = nearestNode(terrain, sample, 1);
    if (!start || seen.has(keyOf(start))) continue;
    const floor = { place: nodePlace(terrain, start), room: 0 };
    floors.push(floor);
    for (const node of flood(terrain, start)) {
      seen.add(keyOf(node));
      if (++floor.room >= ROOM.ample) return floor;
    }
  }
  return highest(floors, ({ room }) => room);
}

/** Places spread over the map, the most central first. An infinite map is sampled where it is painted. */
function samplePlaces({ map, terrain }: World): Point[] {
  const cells: Point[] = [];
  const { x, y, width, height } = map.bounds;
  if (map.infinite) {
    let count = 0;
    let every = 1;
    for (const layer of map.layers.filter((it) => it.kind === 'tiles')) {
      layer.cells.forEachPainted((column, row) => {
        if (count++ % every !== 0 || cells.push({ x: column, y: row }) < MOST_SAMPLES) return;
        cells.splice(0, cells.length, ...cells.filter((_, index) => index % 2 === 0));
        every *= 2;
      });
    }
  } else {
    const side = Math.sqrt(MOST_SAMPLES);
    for (let index = 0; index < MOST_SAMPLES; index++) {
      const [across, down] = [index % side, Math.floor(index / side)];
      cells.push({ x: x + Math.floor((across * width) / side), y: y + Math.floor((down * height) / side) });
    }
  }
  const middle = centreOfRect(terrain.bounds);
  return cells.map((cell) => terrain.centreOf(cell)).sort((a, b) => distance(a, middle) - distance(b, middle));
}
