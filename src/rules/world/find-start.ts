import { objectFeet } from '../../tiled/geometry.ts';
import { highest } from '../best.ts';
import { centreOfRect, distance, type Point } from '../vector.ts';
import { ByteGrid } from './byte-grid.ts';
import { isVisited } from './conventions.ts';
import { floorFrom, MOST_ROUTE_NODES, nearestNode, nodePlace, nodeUnder } from './lattice.ts';
import type { Spawn } from './layout.ts';
import { objectsOf } from './read-layout.ts';
import type { Terrain } from './terrain.ts';
import type { World } from './world.ts';

/** The likeliest first: in other games a mere spawn is as often a monster's. */
const START_NAMES = ['player|hero', 'start|entrance', 'spawn'].map(
  (word) => new RegExp(`^(${word})[\\s_-]*(start|spawn)?[\\s_-]*(point|position|pos|\\d*)$`, 'i'),
);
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
  const { terrain, layout } = world;
  const spawn = layout.spawns.get('start') ?? (isVisited(world.map) ? undefined : [...layout.spawns.values()][0]);
  const position =
    (spawn && nearestFloor(terrain, spawn.position)) ??
    markedStart(world) ??
    widestFloor(world, ROOM.ample)?.place ??
    centreOfRect(terrain.bounds);
  return { position, facing: spawn?.facing ?? 'down' };
}

export const hasRoomToWalk = (world: World): boolean => (widestFloor(world, ROOM.least)?.room ?? 0) >= ROOM.least;

/** Works out the floor about the start, as far as one route may search, so that the first click need not. */
export function surveyFloor(world: World): void {
  const start = nodeUnder(world.terrain, findStart(world).position);
  if (start) floorFrom(world.terrain, start, MOST_ROUTE_NODES);
}

/** A mark that was made for another game may be shut in, where that game would jump or dig. */
function markedStart({ map, terrain }: World): Point | undefined {
  for (const pattern of START_NAMES) {
    const mark = objectsOf(map).find(({ object }) => pattern.test(object.name) || pattern.test(object.className));
    const place = mark && nearestFloor(terrain, objectFeet(mark.layer, mark.object));
    const node = place && nodeUnder(terrain, place);
    if (node && floorFrom(terrain, node, ROOM.least).length >= ROOM.least) return place;
  }
  return undefined;
}

function widestFloor(world: World, enough: number): { place: Point; room: number } | undefined {
  const { terrain } = world;
  const seen = new ByteGrid();
  const floors: { place: Point; room: number }[] = [];
  for (const sample of samplePlaces(world)) {
    const start = nearestNode(terrain, sample, 1);
    if (!start || seen.get(start.x, start.y)) continue;
    const nodes = floorFrom(terrain, start, enough);
    floors.push({ place: nodePlace(terrain, start), room: nodes.length });
    if (nodes.length >= enough) break;
    for (const { x, y } of nodes) seen.set(x, y, 1);
  }
  return highest(floors, ({ room }) => room);
}

/** Places spread over the map and then over what is painted, which may be a small part of it. Central ones first. */
function* samplePlaces(world: World): Generator<Point> {
  const { terrain } = world;
  const middle = centreOfRect(terrain.bounds);
  for (const sample of [evenCells, paintedCells]) {
    const places = sample(world).map((cell) => terrain.centreOf(cell));
    yield* places.sort((a, b) => distance(a, middle) - distance(b, middle));
  }
}

function evenCells({ map: { bounds } }: World): Point[] {
  const side = Math.sqrt(MOST_SAMPLES);
  return Array.from({ length: MOST_SAMPLES }, (_, index) => ({
    x: bounds.x + Math.floor(((index % side) * bounds.width) / side),
    y: bounds.y + Math.floor((Math.floor(index / side) * bounds.height) / side),
  }));
}

function paintedCells({ map }: World): Point[] {
  let cells: Point[] = [];
  let count = 0;
  let every = 1;
  for (const layer of map.layers.filter((it) => it.kind === 'tiles')) {
    layer.cells.forEachPainted((x, y) => {
      if (count++ % every !== 0 || cells.push({ x, y }) < MOST_SAMPLES) return;
      cells = cells.filter((_, index) => index % 2 === 0);
      every *= 2;
    });
  }
  return cells;
}
