import type { Layer } from '../../tiled/model.ts';
import type { Band } from './band.ts';
import type { MapArt } from './map-art.ts';
import { boundsOf } from './placement.ts';
import { sampleArea, surveyTiles } from './tile-survey.ts';

const OVERHEAD_NAME = /\b(over|over ?head|overlay|above|fore ?ground|front|fg|roof|roofs|top|tops|canopy|fringe)\b/;
const FLOOR_NAME = /\b(ground|back ?ground|bg|below|floor|terrain|grass|water|path|road|bridge|shadow)s?\b/;

/** The share of the map that a layer must cover to be taken for its floor, if its name does not say. */
const FLOOR_SHARE = { unnamed: 0.4, namedOverhead: 0.85 };

interface Traits {
  area: number;
  /** Whether it holds things that one might walk behind. */
  stands: boolean;
}

/**
 * Bands for a map that declares none. Everything up to the last floor is ground; then come things that stand; whatever
 * lies on those, or is named as being above, is overhead. To keep Tiled's look, bands never go down from one layer to
 * the next, except for objects: people put those on top of the stack whatever they are.
 */
export function guessBands(layers: readonly Layer[], art: MapArt): Map<Layer, Band> {
  const bands = new Map<Layer, Band>(layers.map((layer) => [layer, 'ground']));
  const mayRise = (layer: Layer): boolean => layer.kind === 'objects' || namedOverhead(layer);
  if (!art.mayOverhang() && !layers.some(mayRise)) return bands;

  const drawn = layers.map((layer) => ({ layer, ...traitsOf(layer, art) })).filter(({ area }) => area > 0);
  const { bounds, tileWidth, tileHeight } = art.map;
  const tileAreas = drawn.filter(({ layer }) => layer.kind === 'tiles').map(({ area }) => area);
  const mapArea = Math.min(
    bounds.width * tileWidth * bounds.height * tileHeight,
    Math.max(0, ...tileAreas) || Infinity,
  );
  const firstTiles = drawn.findIndex(({ layer }) => layer.kind === 'tiles');
  const lastFloor = drawn.findLastIndex(({ layer, area, stands }, index) => {
    if (index === 0 || index === firstTiles) return true;
    if (layer.blendMode !== 'normal' || layer.opacity < 0.75) return false;
    if (namedOverhead(layer)) return layer.kind === 'tiles' && !stands && area >= mapArea * FLOOR_SHARE.namedOverhead;
    if (FLOOR_NAME.test(wordsOf(layer))) return true;
    // A dense wood covers the map too, so things that stand are a floor only where there are no tiles to be one.
    return (!stands || firstTiles < 0) && area >= mapArea * FLOOR_SHARE.unnamed;
  });

  let band: Band = 'ground';
  for (const { layer, stands } of drawn.slice(lastFloor + 1)) {
    const raised = namedOverhead(layer) && !isFringe(layer);
    const loose = !raised && stands && layer.kind === 'objects';
    if (raised || (band === 'standing' && !loose)) band = 'overhead';
    else if (band === 'ground' && (stands || isFringe(layer))) band = 'standing';
    bands.set(layer, loose ? 'standing' : band);
  }
  return bands;
}

function traitsOf(layer: Layer, art: MapArt): Traits {
  const fixed = layer.parallax.x === 1 && layer.parallax.y === 1;
  switch (layer.kind) {
    case 'tiles': {
      // Samples could miss the far-flung chunks of an infinite map.
      if (!art.map.infinite && !art.mayOverhang()) return { area: sampleArea(layer, art.map), stands: false };
      const { area, tall } = surveyTiles(layer, art);
      return { area, stands: fixed && tall && art.map.renderOrder.endsWith('down') };
    }
    case 'objects': {
      const boxes = layer.objects
        .flatMap((object) => (object.visible && art.object(object)) || [])
        .map(({ placement }) => boundsOf(placement));
      return { area: boxes.reduce((sum, { width, height }) => sum + width * height, 0), stands: fixed };
    }
    case 'image': {
      const picture = art.whole(layer);
      const repeats = picture && (layer.repeatX || layer.repeatY);
      return { area: repeats ? Infinity : (picture?.width ?? 0) * (picture?.height ?? 0), stands: false };
    }
  }
}

/** By custom, the layer that is sorted with the actors. */
export function isFringe(layer: Layer): boolean {
  return layer.kind !== 'image' && /\bfringe\b/.test(wordsOf(layer));
}

function namedOverhead(layer: Layer): boolean {
  return OVERHEAD_NAME.test(wordsOf(layer)) && !/\b(ground|floor)\b/.test(wordsOf(layer).replace('fore ground', ''));
}

/** "Upper/TreeTops_2" gives "upper tree tops". */
function wordsOf({ groups, name }: Layer): string {
  return [...groups, name]
    .join(' ')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^a-z]+/gi, ' ')
    .toLowerCase();
}
