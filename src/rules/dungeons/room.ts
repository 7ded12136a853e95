import { objectFeet } from '../../tiled/geometry.ts';
import { tileOf } from '../../tiled/gid.ts';
import type { WangSet } from '../../tiled/load-wang-sets.ts';
import type { ObjectLayer, TiledMap, TileLayer, TileRef } from '../../tiled/model.ts';
import type { Facing } from '../facing.ts';
import type { Point } from '../vector.ts';
import { objectsOf, type PlacedObject } from '../world/read-layout.ts';
import { Corners } from './corners.ts';

/** The Wang sets that the generator paints with, bottom first. */
const PAINTS = ['floor', 'trail', 'damp', 'face', 'top'] as const;
export type Paint = (typeof PAINTS)[number];

export interface Rock {
  /** The tileset's file. */
  path: string;
  sets: Record<Paint, WangSet>;
}

/** The names of the Spots from which corridors leave. */
export const DOORWAYS: Record<Facing, string> = { up: 'north', down: 'south', left: 'west', right: 'east' };

/** A room's map, taken apart. Its rock is kept as corners, so that corridors can be cut through it and repainted. */
export interface Room {
  map: TiledMap;
  rock: Corners;
  trail: Corners;
  damp: Corners;
  /** The tiles of each layer that are not the rock's, and so are copied as they are. */
  layers: { layer: TileLayer; isUnderWalls: boolean; tiles: (Point & { tile: TileRef })[] }[];
  /** But for the doorways. */
  objects: PlacedObject[];
  /** The corner that each is nearest to. */
  doorways: Partial<Record<Facing, Point>>;
}

function flipped(bits: number, { flipH, flipV, flipD }: TileRef): number {
  const turned = flipD ? (bits & 9) | ((bits & 2) << 1) | ((bits & 4) >> 1) : bits;
  const mirrored = flipH ? ((turned & 5) << 1) | ((turned & 10) >> 1) : turned;
  return flipV ? ((mirrored & 3) << 2) | (mirrored >> 2) : mirrored;
}

const isDoorway = ({ object }: PlacedObject): boolean =>
  object.className === 'Spot' && Object.values(DOORWAYS).includes(object.name);

/** Its object layers without its Foe and its Door, which are left blank for the floor to fill in. */
export const finishedLayersOf = ({ layers }: TiledMap): ObjectLayer[] =>
  layers
    .filter((layer) => layer.kind === 'objects')
    .map((layer) => ({ ...layer, objects: layer.objects.filter((it) => !['Foe', 'Door'].includes(it.className)) }));

export function readRoom(map: TiledMap, { path, sets }: Rock): Room {
  const blank = () => new Corners(map.bounds.width, map.bounds.height);
  const [rock, trail, damp] = [blank(), blank(), blank()];
  const cornersOf = { floor: undefined, trail, damp, face: rock, top: rock };
  let isUnderWalls = true;
  const layers = map.layers.flatMap((layer) => {
    if (layer.kind !== 'tiles') return [];
    const tiles: Room['layers'][number]['tiles'] = [];
    layer.cells.forEachPainted((x, y, gid) => {
      const tile = tileOf(map, gid);
      if (!tile) return;
      const paint = tile.tileset.path === path ? PAINTS.find((it) => sets[it].has(tile.id)) : undefined;
      if (paint) cornersOf[paint]?.add(x, y, flipped(sets[paint].get(tile.id) ?? 0, tile));
      else tiles.push({ x, y, tile });
      if (paint === 'face' || paint === 'top') isUnderWalls = false;
    });
    return { layer, isUnderWalls, tiles };
  });
  const doorways = Object.entries(DOORWAYS).flatMap(([way, name]) => {
    const spot = objectsOf(map).find((it) => isDoorway(it) && it.object.name === name);
    const feet = spot && objectFeet(spot.layer, spot.object);
    return feet
      ? [[way, { x: Math.round(feet.x / map.tileWidth), y: Math.round(feet.y / map.tileHeight) }] as const]
      : [];
  });
  const objects = objectsOf(map).filter((it) => !isDoorway(it));
  return { map, rock, trail, damp, layers, objects, doorways: Object.fromEntries(doorways) };
}
