import type { FileSource } from './files.ts';
import { GID_MASK, tileOf } from './gid.ts';
import { measureImage, type Size } from './image-size.ts';
import type { Layer, TiledMap, TileLayer, TileRef, Tileset } from './model.ts';
import { isBuiltIntoTiled } from './paths.ts';
import { describeLayer, describeObject } from './places.ts';
import type { Problem } from './problem.ts';
import { tileCount, tilesetsOf } from './tilesets.ts';

/** The real size of each tileset's image. Where one is absent, the declared size stands in. */
export type SheetSizes = ReadonlyMap<Tileset, Size | undefined>;

export async function measureTilesets(files: FileSource, map: TiledMap): Promise<SheetSizes> {
  const measure = async (tileset: Tileset) =>
    [tileset, tileset.image && (await measureImage(files, tileset.image))] as const;
  return new Map(await Promise.all(tilesetsOf(map).map(measure)));
}

/** A warning for each object, and for each layer and tileset, that shows a tile which does not exist. */
export function findMissingTiles(map: TiledMap, sizes: SheetSizes = new Map()): Problem[] {
  const counts = new Map(tilesetsOf(map).map((tileset) => [tileset, tileCount(tileset, sizes.get(tileset))]));
  const exists = ({ tileset, id }: TileRef): boolean =>
    tileset.tiles.get(id)?.image !== undefined || id < (counts.get(tileset) ?? 0) || isBuiltIntoTiled(tileset.path);
  const warning = (layer: Layer, place: string, message: string): Problem => ({
    severity: 'warning',
    file: map.path,
    place: `${describeLayer(layer)}, ${place}`,
    message,
    cure: 'Paint another tile there, or restore the tileset.',
  });

  const soundUpTo = endOfUnbrokenGids(map, counts);
  return map.layers.flatMap((layer) => {
    if (layer.kind === 'objects') {
      return layer.objects.flatMap(({ shape, ...object }) =>
        shape.kind !== 'tile' || exists(shape.tile) ? [] : [warning(layer, describeObject(object), fault(shape.tile))],
      );
    }
    if (layer.kind !== 'tiles' || (layer.cells.greatestGid ?? Infinity) <= soundUpTo) return [];
    return missingCells(map, layer, exists).map(({ place, message, count }) =>
      warning(layer, place, count > 1 ? `${message} ${count} cells of this layer are affected.` : message),
    );
  });
}

/** Most layers use nothing past this, and so need no search. */
function endOfUnbrokenGids(map: TiledMap, counts: ReadonlyMap<Tileset, number>): number {
  let end = 0;
  for (const { firstGid, tileset } of map.tilesets) {
    if (firstGid > end + 1) break;
    end = firstGid - 1 + (counts.get(tileset) ?? 0);
  }
  return end;
}

interface Finding {
  place: string;
  message: string;
  count: number;
}

function missingCells(map: TiledMap, layer: TileLayer, exists: (tile: TileRef) => boolean): Finding[] {
  const findings = new Map<Tileset | undefined, Finding>();
  const sound = new Uint8Array(0x10000);
  layer.cells.forEachPainted((x, y, gid) => {
    const bare = gid & GID_MASK;
    if (sound[bare]) return;
    const tile = tileOf(map, bare);
    if (tile && exists(tile)) {
      sound[bare] = 1;
      return;
    }
    const finding = findings.get(tile?.tileset);
    if (finding) finding.count++;
    else {
      const message = tile ? fault(tile) : `Tile ${bare} is in no tileset, so it is drawn as nothing.`;
      findings.set(tile?.tileset, { place: `cell ${x},${y}`, message, count: 1 });
    }
  });
  return [...findings.values()];
}

function fault({ tileset, id }: TileRef): string {
  const where = tileset.image ? 'past the end of' : 'missing from';
  return `Tile ${id} is ${where} the tileset "${tileset.name}", so it is drawn as nothing.`;
}
