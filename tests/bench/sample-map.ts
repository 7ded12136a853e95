import { Picture } from '../../src/art/kit/picture.ts';

export const ENCODINGS = ['csv', 'base64'] as const;
export type Encoding = (typeof ENCODINGS)[number];

const TILE = 16;
const COLUMNS = 32;
const LAYERS = ['Ground', 'Details', 'Things', 'Overhead'];
const TILES_A_LAYER = (COLUMNS * COLUMNS) / LAYERS.length;

/** The first layer's tiles are solid. The others have holes, so that every layer shows in the picture. */
export function sampleTiles(): Uint8Array {
  const side = TILE * COLUMNS;
  const colourAt = (x: number, y: number) => {
    const id = Math.floor(y / TILE) * COLUMNS + Math.floor(x / TILE);
    const layer = Math.floor(id / TILES_A_LAYER);
    return layer === 0 || (x + y) % 4 === layer ? (Math.imul(id + 1, 0x9e3779b1) | 0xff) >>> 0 : undefined;
  };
  return new Picture(side, side).paint(colourAt).toPng();
}

/** A square map with every cell of four layers painted, in a form that Phaser reads: JSON, embedded, uncompressed. */
export function sampleMap(side: number, encoding: Encoding): string {
  const size = { width: side, height: side };
  const layers = LAYERS.map((name, layer) => {
    const gids = Uint32Array.from({ length: side * side }, (_, cell) => {
      const scattered = Math.imul(Math.imul(cell + layer, cell + 7919), 0x9e3779b1) >>> 16;
      return 1 + layer * TILES_A_LAYER + (scattered % TILES_A_LAYER);
    });
    const cells =
      encoding === 'csv' ? { data: [...gids] } : { encoding, data: Buffer.from(gids.buffer).toString('base64') };
    return { type: 'tilelayer', id: layer + 1, name, x: 0, y: 0, ...size, opacity: 1, visible: true, ...cells };
  });
  const tileSize = { tilewidth: TILE, tileheight: TILE };
  const image = { image: 'tiles.png', imagewidth: TILE * COLUMNS, imageheight: TILE * COLUMNS, margin: 0, spacing: 0 };
  const tilesets = [{ firstgid: 1, name: 'tiles', columns: COLUMNS, tilecount: COLUMNS ** 2, ...tileSize, ...image }];
  const kind = { type: 'map', version: '1.10', orientation: 'orthogonal', renderorder: 'right-down', infinite: false };
  return JSON.stringify({ ...kind, ...size, ...tileSize, tilesets, layers });
}
