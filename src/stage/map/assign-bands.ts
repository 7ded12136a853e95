import type { Layer, TiledMap } from '../../tiled/model.ts';
import type { Band, Sorting } from './band.ts';
import { guessBands } from './guess-bands.ts';
import type { MapArt } from './map-art.ts';

/** The layers that are drawn in play, bottom first, each with its band. */
export function assignBands(art: MapArt): { sorting: Sorting; bands: Map<Layer, Band> } {
  const layers = art.map.layers.filter((layer) => layer.visible && !isCollisionLayer(layer));
  if (!declaresDepth(art.map)) return { sorting: 'guessed', bands: guessBands(layers, art) };
  const bandOf = (layer: Layer): Band => declaredBand(layer) ?? (layer.kind === 'objects' ? 'standing' : 'ground');
  return { sorting: 'declared', bands: new Map(layers.map((layer) => [layer, bandOf(layer)])) };
}

function isCollisionLayer({ name }: Layer): boolean {
  return /^collisions?$/i.test(name.trim());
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
