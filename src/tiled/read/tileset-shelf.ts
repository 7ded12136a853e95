import type { TiledMap, Tileset } from '../model.ts';
import { baseName, isBuiltIntoTiled } from '../paths.ts';
import { Fields } from './fields.ts';
import { gather } from './gather.ts';
import type { LoadContext } from './load-context.ts';
import { readTileset } from './read-tileset.ts';

/** Reads each tileset file once, however many `firstgid`s and templates refer to it. */
export class TilesetShelf {
  private readonly byPath = new Map<string, Promise<Tileset>>();

  constructor(private readonly context: LoadContext) {}

  /** A map's or a template's tilesets, in order of `firstGid`. */
  async read(entries: Fields[]): Promise<TiledMap['tilesets']> {
    const tilesets = await gather(
      entries.map(async (entry) => ({
        firstGid: entry.integer('firstgid', { min: 1, ...(entries.length === 1 && { fallback: 1 }) }),
        tileset: await this.tilesetOf(entry),
      })),
    );
    return tilesets.sort((one, other) => one.firstGid - other.firstGid);
  }

  private async tilesetOf(entry: Fields): Promise<Tileset> {
    const { context } = this;
    if (!entry.has('source')) return readTileset(context, entry.at(`tileset "${entry.text('name')}"`));
    const source = entry.text('source');
    if (isBuiltIntoTiled(source)) {
      const message = `The tileset ${source} is built into Tiled, so its tiles are drawn as nothing.`;
      context.reader.warnings.push(entry.problem('warning', message));
      const name = baseName(source).replace(/\.\w+$/, '');
      return { ...(await readTileset(context, new Fields({ name }, entry.file))), path: source };
    }
    const path = await context.reader.require(entry, 'source', 'tileset');
    const tileset =
      this.byPath.get(path) ?? context.reader.read(path, 'tileset').then((fields) => readTileset(context, fields));
    this.byPath.set(path, tileset);
    return tileset;
  }
}
