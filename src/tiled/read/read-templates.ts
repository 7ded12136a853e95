import type { TiledMap } from '../model.ts';
import type { Fields } from './fields.ts';
import type { FileReader } from './file-reader.ts';
import { gather } from './gather.ts';

export interface Template {
  object: Fields;
  /** What the template's gid counts in. */
  tilesets: TiledMap['tilesets'];
}

/** By the path as the objects write it. */
export type Templates = ReadonlyMap<string, Template>;

export async function readMapTemplates(
  reader: FileReader,
  objects: Fields[],
  readTilesets: (entries: Fields[]) => Promise<TiledMap['tilesets']>,
): Promise<Templates> {
  const templates = firstUsers(objects).map(async ([written, user]): Promise<[string, Template]> => {
    const { object, tileset } = await readTemplate(reader, user);
    return [written, { object, tilesets: await readTilesets(tileset ? [tileset] : []) }];
  });
  return new Map(await gather(templates));
}

/**
 * Tilesets get shared without the templates of their collision shapes, so a missing one is only a warning.
 * A shape shows no tile, and so its template's tileset, which may be the very one being read, is left alone.
 */
export async function readShapeTemplates(reader: FileReader, shapes: Fields[]): Promise<Templates> {
  const templates = new Map<string, Template>();
  for (const [written, user] of firstUsers(shapes)) {
    const template = await reader.optional(readTemplate(reader, user), 'The collision shapes that use it are lost.');
    if (template) templates.set(written, { object: template.object, tilesets: [] });
  }
  return templates;
}

function firstUsers(objects: Fields[]): [string, Fields][] {
  const users = new Map<string, Fields>();
  for (const object of objects) {
    const written = object.text('template');
    if (written && !users.has(written)) users.set(written, object);
  }
  return [...users];
}

async function readTemplate(reader: FileReader, user: Fields): Promise<{ object: Fields; tileset?: Fields }> {
  const file = await reader.read(await reader.require(user, 'template', 'template'), 'template');
  const object = file.child('object');
  if (!object) throw file.error('The template holds no object.');
  return { object, tileset: file.child('tileset') };
}
