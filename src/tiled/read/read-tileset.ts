import type { ImageRef, Rect, Tile, Tileset } from '../model.ts';
import { Fields, isRaw, type Raw } from './fields.ts';
import { gather } from './gather.ts';
import type { LoadContext } from './load-context.ts';
import { classNameOf } from './property-reader.ts';
import { readImage, withRealSize } from './read-image.ts';
import { objectsOf, readObject } from './read-object.ts';
import { readShapeTemplates, type Templates } from './read-templates.ts';

const ALIGNMENTS = [
  'bottomleft',
  'bottom',
  'bottomright',
  'left',
  'center',
  'right',
  'topleft',
  'top',
  'topright',
] as const;

export async function readTileset(context: LoadContext, fields: Fields): Promise<Tileset> {
  const records = tileRecords(fields).map((tile) => tile.at(`tile ${tile.integer('id')}`));
  const templates = await readShapeTemplates(context.reader, records.flatMap(shapesOf));
  const [image, tiles] = await gather([
    readImage(context, fields),
    gather(records.map((tile) => readTile(context, tile, templates))),
  ]);
  // A collection's tiles have sizes of their own, and an empty one may be saved with none.
  const sizeRule = image ? { min: 1 } : { fallback: 0 };
  const offset = fields.child('tileoffset');
  return {
    ...context.properties.classed(fields),
    name: fields.text('name'),
    path: fields.file,
    tileWidth: fields.integer('tilewidth', sizeRule),
    tileHeight: fields.integer('tileheight', sizeRule),
    margin: fields.integer('margin', { fallback: 0 }),
    spacing: fields.integer('spacing', { fallback: 0 }),
    ...(image && { image }),
    tileOffset: { x: offset?.number('x', 0) ?? 0, y: offset?.number('y', 0) ?? 0 },
    objectAlignment: fields.choice('objectalignment', ALIGNMENTS),
    renderSize: fields.choice('tilerendersize', ['tile', 'grid']),
    fillMode: fields.choice('fillmode', ['stretch', 'preserve-aspect-fit']),
    tiles: new Map(tiles),
  };
}

/** Before Tiled 1.2, JSON kept tiles, their properties and the types of those in three dictionaries by id. */
function tileRecords(tileset: Fields): Fields[] {
  const dictionary = (key: string): Raw => {
    const value = tileset.raw[key];
    return isRaw(value) ? value : {};
  };
  const [tiles, values, types] = [dictionary('tiles'), dictionary('tileproperties'), dictionary('tilepropertytypes')];
  const listed = isRaw(tileset.raw.tiles) ? [] : tileset.children('tiles');
  if (listed.length > 0) return listed;
  return Object.keys({ ...tiles, ...values }).map((id) => {
    const tile = tiles[id];
    const raw = { properties: values[id], propertytypes: types[id], ...(isRaw(tile) && tile), id };
    return new Fields(raw, tileset.file, tileset.place);
  });
}

function shapesOf(tile: Fields): Fields[] {
  const group = tile.child('objectgroup');
  return group ? objectsOf(group) : [];
}

async function readTile(context: LoadContext, fields: Fields, templates: Templates): Promise<[number, Tile]> {
  const declaredImage = await readImage(context, fields);
  // Collision shapes are placed by the tile's height, so a stale one would move them off the picture.
  const needsRealSize = declaredImage?.width === undefined || shapesOf(fields).length > 0;
  const image = declaredImage && (needsRealSize ? await withRealSize(context, declaredImage) : declaredImage);
  const imageRect = image && readImageRect(fields, image);
  const animation = fields
    .children('animation')
    .map((frame) => ({ id: frame.integer('tileid'), duration: frame.integer('duration', { fallback: 0 }) }));
  const className = classNameOf(fields);
  // Tiled 1.0's collision editor set properties on the group of shapes, and later versions move them to the tile.
  const group = fields.child('objectgroup');
  const own = { ...(group && context.properties.own(group)), ...context.properties.own(fields) };
  const tile: Tile = {
    className,
    properties: { ...context.properties.defaultsOf(className), ...own },
    ...(image && { image }),
    ...(imageRect && { imageRect }),
    ...(animation.length > 0 && { animation }),
    collision: shapesOf(fields)
      .filter((shape) => !shape.has('template') || templates.has(shape.text('template')))
      .map((shape) => readObject(context, shape, { tilesets: [], templates })),
  };
  context.ownTileProperties.set(tile, own);
  return [fields.integer('id'), tile];
}

function readImageRect(tile: Fields, image: ImageRef): Rect | undefined {
  if (!['x', 'y', 'width', 'height'].some((key) => tile.has(key))) return undefined;
  const width = tile.integer('width', { fallback: image.width ?? 0 });
  const height = tile.integer('height', { fallback: image.height ?? 0 });
  return width && height ? { x: tile.number('x', 0), y: tile.number('y', 0), width, height } : undefined;
}
