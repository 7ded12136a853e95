import { tileCollision } from '../../tiled/geometry.ts';
import { tileOf } from '../../tiled/gid.ts';
import type { TiledMap, TileLayer } from '../../tiled/model.ts';
import { TILE_PROPERTIES } from '../content/tiled-classes.ts';
import { ByteGrid } from '../world/byte-grid.ts';
import { isBackdrop, isCollisionLayer, propertiesOf, saysCollides } from '../world/conventions.ts';
import { hashOf } from './hash.ts';

/** These tell only on a tile object, and so reach the rules through the layout. */
const OF_OBJECTS: ReadonlySet<string> = new Set(['foot', 'light', 'lightColour', 'lightHeight']);
const RULING = Object.keys(TILE_PROPERTIES.shape).filter((name) => !OF_OBJECTS.has(name));

const PLAIN = 0;

/** Of what the tile layers mean to the rules. One plain tile is as good as another, in any layer. */
export function hashOfGround(map: TiledMap): string {
  const painted = new ByteGrid();
  const meanings = new Map<number, number | undefined>();
  let ground = 0;
  const sumOf = (layer: TileLayer) => {
    const blocksAll = isCollisionLayer(layer);
    const [across, down] = [Math.round(layer.offset.x / map.tileWidth), Math.round(layer.offset.y / map.tileHeight)];
    // Sums, since the order in which cells are visited depends on how they are stored.
    let sum = 0;
    layer.cells.forEachPainted((x, y, gid) => {
      if (!meanings.has(gid)) meanings.set(gid, meaningOf(map, gid));
      const meaning = meanings.get(gid);
      if (meaning === undefined) return;
      if (meaning !== PLAIN || blocksAll) sum = (sum + mix(x, y, meaning)) | 0;
      if (painted.get(x + across, y + down)) return;
      painted.set(x + across, y + down, 1);
      ground = (ground + mix(x + across, y + down, PLAIN)) | 0;
    });
    return sum === 0 ? [] : { sum, blocksAll, offset: layer.offset };
  };
  const layers = map.layers.flatMap((layer) => (layer.kind === 'tiles' && !isBackdrop(layer) ? sumOf(layer) : []));
  return hashOf({ tile: [map.tileWidth, map.tileHeight], bounds: map.bounds, ground, layers });
}

function meaningOf(map: TiledMap, gid: number): number | undefined {
  const tile = tileOf(map, gid);
  if (!tile) return undefined;
  const properties = propertiesOf(tile);
  const values = RULING.flatMap((name) => (properties[name] === undefined ? [] : [[name, properties[name]]]));
  const [shapes, collides] = [tileCollision(map, tile, 0, 0), saysCollides(properties)];
  if (values.length === 0 && shapes.length === 0 && !collides) return PLAIN;
  return Number.parseInt(hashOf({ values, shapes, collides }).slice(0, 8), 16) | 1;
}

/** Scatters whole numbers over 32 bits, with the constants of MurmurHash3's last step. */
function mix(x: number, y: number, meaning: number): number {
  const scatter = (word: number) => {
    const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return twice ^ (twice >>> 16);
  };
  return scatter(scatter(scatter(x ^ 0x9e3779b9) + y) + meaning);
}
