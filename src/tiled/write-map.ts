import { FLIP_D, FLIP_H, FLIP_V } from './gid.ts';
import type { Colour, Layer, MapObject, Properties, PropertyValue, TiledMap, TileRef, Tileset } from './model.ts';
import { tileCount, tilesetsOf } from './tilesets.ts';

/** For a tileset that does not say how large its image is. */
const MOST_TILES = 1 << 20;

/** Gives each tileset as many gids as it has tiles. */
export function numberTilesets(tilesets: readonly Tileset[]): TiledMap['tilesets'] {
  let next = 1;
  return tilesets.map((tileset) => {
    const firstGid = next;
    next += Math.max(Math.min(tileCount(tileset), MOST_TILES), ...[...tileset.tiles.keys()].map((id) => id + 1), 1);
    return { firstGid, tileset };
  });
}

/** A tile's gid on a map that holds its tileset. */
export function gidOf({ tilesets }: Pick<TiledMap, 'tilesets'>, { tileset, id, flipH, flipV, flipD }: TileRef): number {
  const firstGid = tilesets.find((entry) => entry.tileset.path === tileset.path)?.firstGid ?? 1;
  return firstGid + id + (flipH ? FLIP_H : 0) + (flipV ? FLIP_V : 0) + (flipD ? FLIP_D : 0);
}

const hexOf = ({ a, r, g, b }: Colour) => `#${[a, r, g, b].map((it) => it.toString(16).padStart(2, '0')).join('')}`;

function typed(value: PropertyValue): { type: string; value: unknown } {
  if (Array.isArray(value)) return { type: 'list', value: value.map(typed) };
  if (typeof value === 'object') return { type: 'class', value };
  if (typeof value === 'number') return { type: Number.isInteger(value) ? 'int' : 'float', value };
  if (typeof value === 'boolean') return { type: 'bool', value };
  return { type: /^#[\da-f]{8}$/i.test(value) ? 'color' : 'string', value };
}

/** What is blank, or comes from the object's tile, need not be written. */
function listOf(properties: Properties, inherited: Properties = {}) {
  const own = Object.entries(properties).filter(([name, value]) => value !== '' && inherited[name] !== value);
  return own.length > 0 ? own.map(([name, value]) => ({ name, ...typed(value) })) : undefined;
}

function writeObject(map: TiledMap, { className, shape, properties, ...plain }: MapObject): object {
  const written = { ...plain, type: className, properties: listOf(properties) };
  switch (shape.kind) {
    case 'tile': {
      const inherited = shape.tile.tileset.tiles.get(shape.tile.id)?.properties;
      return { ...written, gid: gidOf(map, shape.tile), properties: listOf(properties, inherited) };
    }
    case 'polygon':
    case 'polyline':
      return { ...written, [shape.kind]: shape.points };
    case 'text':
      return { ...written, text: { text: shape.style.text, wrap: shape.style.wrap, color: hexOf(shape.style.colour) } };
    default:
      return shape.kind === 'rectangle' ? written : { ...written, [shape.kind]: true };
  }
}

function writeLayer(map: TiledMap, layer: Layer): object[] {
  const { id, name, visible, opacity, offset, tint, properties } = layer;
  const { width, height } = map.bounds;
  const common = {
    id,
    name,
    visible,
    opacity,
    x: 0,
    y: 0,
    properties: listOf(properties),
    tintcolor: tint && hexOf(tint),
    offsetx: offset.x || undefined,
    offsety: offset.y || undefined,
  };
  if (layer.kind === 'image') return [];
  if (layer.kind === 'objects') {
    const objects = layer.objects.map((object) => writeObject(map, object));
    return [{ ...common, type: 'objectgroup', draworder: layer.drawOrder, objects }];
  }
  const data = Array.from({ length: width * height }, (_, at) => layer.cells.get(at % width, Math.floor(at / width)));
  return [{ ...common, type: 'tilelayer', width, height, data }];
}

/**
 * A finite map of tile and object layers, whose tilesets are files of their own, as Tiled's JSON.
 * `sourceOf` gives the path to write for a tileset's.
 */
export function writeMap(given: TiledMap, sourceOf: (path: string) => string): string {
  // Tiled must be told of those that only objects use.
  const lastAndUnlisted = tilesetsOf(given).slice(Math.max(0, given.tilesets.length - 1));
  const last = given.tilesets.at(-1)?.firstGid ?? 1;
  const added = numberTilesets(lastAndUnlisted).map(({ firstGid, tileset }) => ({
    firstGid: firstGid + last - 1,
    tileset,
  }));
  const map = { ...given, tilesets: [...given.tilesets.slice(0, -1), ...added] };
  const ids = map.layers.flatMap((layer) => (layer.kind === 'objects' ? layer.objects.map(({ id }) => id) : []));
  const written = {
    type: 'map',
    version: '1.8',
    orientation: 'orthogonal',
    renderorder: map.renderOrder,
    infinite: false,
    width: map.bounds.width,
    height: map.bounds.height,
    tilewidth: map.tileWidth,
    tileheight: map.tileHeight,
    backgroundcolor: map.background && hexOf(map.background),
    nextlayerid: Math.max(0, ...map.layers.map(({ id }) => id)) + 1,
    nextobjectid: Math.max(0, ...ids) + 1,
    properties: listOf(map.properties),
    tilesets: map.tilesets.map(({ firstGid, tileset }) => ({ firstgid: firstGid, source: sourceOf(tileset.path) })),
    layers: map.layers.flatMap((layer) => writeLayer(map, layer)),
  };
  return `${JSON.stringify(written)}\n`;
}
