import { enclose } from './data/sparse-cells.ts';
import type { FileSource } from './files.ts';
import { findMissingTiles, measureTilesets } from './missing-tiles.ts';
import type { Layer, Rect, TiledMap } from './model.ts';
import { quote, type Fields } from './read/fields.ts';
import { FileReader } from './read/file-reader.ts';
import { flattenLayers, type FlatLayer } from './read/flatten-layers.ts';
import { gather } from './read/gather.ts';
import { readColour, type LoadContext } from './read/load-context.ts';
import { checkCellCount, readCells } from './read/read-cells.ts';
import { readImage } from './read/read-image.ts';
import { objectsOf, readObject, type ObjectScope } from './read/read-object.ts';
import { readProject } from './read/read-project.ts';
import { readMapTemplates } from './read/read-templates.ts';
import { TilesetShelf } from './read/tileset-shelf.ts';

/** Reads a map and all that it refers to, in any format. Rejects with a `ContentError`. Images need not exist. */
export async function loadMap(files: FileSource, path: string): Promise<TiledMap> {
  const reader = new FileReader(files);
  const fields = await reader.open(path, 'map');
  checkOrientation(fields);
  const properties = await readProject(reader, fields.file);
  const map = await readMap({ reader, properties, ownTileProperties: new Map(), embeddedImages: new Map() }, fields);
  // Declared image sizes go stale, so a tile that seems to be missing is looked for in the real image.
  if (findMissingTiles(map).length === 0) return map;
  return { ...map, warnings: [...map.warnings, ...findMissingTiles(map, await measureTilesets(files, map))] };
}

function checkOrientation(map: Fields): void {
  const orientation = map.text('orientation') || 'orthogonal';
  if (orientation === 'orthogonal') return;
  throw map.error(`The map's orientation is ${quote(orientation)}, and only orthogonal maps can be read.`);
}

async function readMap(context: LoadContext, map: Fields): Promise<TiledMap> {
  const tileWidth = map.integer('tilewidth', { min: 1 });
  const tileHeight = map.integer('tileheight', { min: 1 });
  const flat = flattenLayers(context, map, { x: tileWidth, y: tileHeight });
  const layersOfType = (wanted: FlatLayer['type']): Fields[] =>
    flat.filter(({ type }) => type === wanted).map(({ fields }) => fields);
  checkCellCount(map, layersOfType('tilelayer'));

  const objects = layersOfType('objectgroup').flatMap(objectsOf);
  const shelf = new TilesetShelf(context);
  const [tilesets, templates] = await gather([
    shelf.read(map.children('tilesets')),
    readMapTemplates(context.reader, objects, (entries) => shelf.read(entries)),
  ]);
  const layers = await gather(flat.map((layer) => readLayer(context, map, layer, { tilesets, templates })));
  const background = readColour(context, map, 'backgroundcolor');
  return {
    ...context.properties.classed(map),
    path: map.file,
    tileWidth,
    tileHeight,
    infinite: map.flag('infinite'),
    bounds: boundsOf(map, layers),
    renderOrder: map.choice('renderorder', ['right-down', 'right-up', 'left-down', 'left-up']),
    ...(background && { background }),
    parallaxOrigin: { x: map.number('parallaxoriginx', 0), y: map.number('parallaxoriginy', 0) },
    tilesets,
    layers,
    files: [...context.reader.needed].sort(),
    warnings: context.reader.warnings,
  };
}

async function readLayer(context: LoadContext, map: Fields, layer: FlatLayer, scope: ObjectScope): Promise<Layer> {
  const { type, fields, common } = layer;
  if (type === 'tilelayer') return { ...common, kind: 'tiles', cells: readCells(map, fields) };
  if (type === 'objectgroup') {
    const objects = objectsOf(fields).map((object) => readObject(context, object, scope));
    return { ...common, kind: 'objects', drawOrder: fields.choice('draworder', ['topdown', 'index']), objects };
  }
  const image = await readImage(context, fields);
  const [repeatX, repeatY] = [fields.flag('repeatx'), fields.flag('repeaty')];
  return { ...common, kind: 'image', ...(image && { image }), repeatX, repeatY };
}

/** An infinite map on which nothing is painted keeps its declared size. */
function boundsOf(map: Fields, layers: Layer[]): Rect {
  const size = (key: string): number => map.integer(key, { fallback: 0 });
  const declared = { x: 0, y: 0, width: size('width'), height: size('height') };
  if (!map.flag('infinite')) return declared;
  const painted = layers.flatMap((layer) =>
    layer.kind === 'tiles' && layer.cells.bounds.width ? [layer.cells.bounds] : [],
  );
  return painted.length > 0 ? painted.reduce(enclose) : declared;
}
