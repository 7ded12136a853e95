import { tileOf } from '../../tiled/gid.ts';
import type { Layer, TiledMap, Tileset } from '../../tiled/model.ts';
import type { Band, Sorting } from './band.ts';
import { guessBands } from './guess-bands.ts';
import type { MapArt } from './map-art.ts';
import { surveyTiles } from './tile-survey.ts';

const MOST_MARKERS = 4;

/** The layers that are drawn in play, bottom first, each with its band. */
export function assignBands(art: MapArt): { sorting: Sorting; bands: Map<Layer, Band> } {
  const visible = art.map.layers.filter((layer) => layer.visible);
  if (!declaresDepth(art.map)) {
    const scenery = visible.filter((layer) => !(namedCollision(layer) && holdsMarkers(layer, art)));
    return { sorting: 'guessed', bands: guessBands(scenery, art) };
  }
  const layers = visible.filter((layer) => !namedCollision(layer));
  const bandOf = (layer: Layer): Band => declaredBand(layer) ?? (layer.kind === 'objects' ? 'standing' : 'ground');
  return { sorting: 'declared', bands: new Map(layers.map((layer) => [layer, bandOf(layer)])) };
}

function namedCollision({ name }: Layer): boolean {
  return /^collisions?$/i.test(name.trim());
}

/**
 * Some people paint their real walls on a collision layer, and leaving those out would make them invisible. Markers
 * are translucent, or are a few tiles from a tileset that no scenery uses.
 */
function holdsMarkers(layer: Layer, art: MapArt): boolean {
  if (layer.opacity < 1) return true;
  const gidsOf = (of: Layer): number[] => (of.kind === 'tiles' ? surveyTiles(of, art).gids : []);
  const tilesetOf = (gid: number): Tileset | undefined => tileOf(art.map, gid)?.tileset;
  const gids = gidsOf(layer);
  if (gids.length === 0 || gids.length > MOST_MARKERS) return false;
  const scenery = new Set(
    art.map.layers
      .filter((other) => !namedCollision(other))
      .flatMap(gidsOf)
      .map(tilesetOf),
  );
  return scenery.size > 0 && !gids.some((gid) => scenery.has(tilesetOf(gid)));
}

function declaredBand({ properties: { depth } }: Layer): Band | undefined {
  return depth === 'ground' || depth === 'standing' || depth === 'overhead' ? depth : undefined;
}

function declaresDepth({ layers, tilesets }: TiledMap): boolean {
  return (
    layers.some(declaredBand) ||
    tilesets.some(({ tileset }) => [...tileset.tiles.values()].some(({ properties }) => 'foot' in properties))
  );
}
