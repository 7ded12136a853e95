import { parseXml } from '@rgrove/parse-xml';
import { decodeText } from './decode-text.ts';
import type { FileSource } from './files.ts';
import { parseDocument } from './read/document.ts';
import { childElements } from './xml/elements.ts';

/** The bits of a tile's corners. */
export const CORNER = { topLeft: 1, topRight: 2, bottomLeft: 4, bottomRight: 8 };
export const ALL_CORNERS = 15;

/** For each tile of a corner Wang set, by its id, the corners that are of the set's first colour. */
export type WangSet = ReadonlyMap<number, number>;

/** A Wang id goes clockwise from the top edge. */
const BITS = [0, CORNER.topRight, 0, CORNER.bottomRight, 0, CORNER.bottomLeft, 0, CORNER.topLeft];

const cornersOf = (wangId: unknown): number =>
  String(wangId)
    .split(',')
    .reduce((corners, colour, index) => corners | (Number(colour) === 1 ? (BITS[index] ?? 0) : 0), 0);

/** The Wang sets of a tileset file that has already been read without fault, by their names. */
export async function loadWangSets(files: FileSource, path: string): Promise<Map<string, WangSet>> {
  const text = decodeText(await files.read(path), path).trim();
  const sets = text.startsWith('<')
    ? childElements(parseXml(text).root ?? undefined, 'wangsets')
        .flatMap((list) => childElements(list, 'wangset'))
        .map((set) => ({ name: set.attributes.name, tiles: childElements(set, 'wangtile').map((it) => it.attributes) }))
    : parseDocument(text, path)
        .fields.children('wangsets')
        .map((set) => ({ name: set.text('name'), tiles: set.children('wangtiles').map((it) => it.raw) }));
  return new Map(
    sets.map(({ name = '', tiles }) => [name, new Map(tiles.map((it) => [Number(it.tileid), cornersOf(it.wangid)]))]),
  );
}
