import type { TiledMap, TileRef } from './model.ts';

/** What is left of a gid without its three flips and the bit that turns hexagons. */
export const GID_MASK = 0x0fffffff;
export const FLIP_H = 0x80000000;
export const FLIP_V = 0x40000000;
export const FLIP_D = 0x20000000;

/** Nothing for an empty cell, or for a gid before every tileset. The id may lie past its tileset's end. */
export function tileOf({ tilesets }: Pick<TiledMap, 'tilesets'>, gid: number): TileRef | undefined {
  const bare = gid & GID_MASK;
  if (bare === 0) return undefined;
  for (let index = tilesets.length - 1; index >= 0; index--) {
    const entry = tilesets[index];
    if (!entry || entry.firstGid > bare) continue;
    return {
      tileset: entry.tileset,
      id: bare - entry.firstGid,
      flipH: (gid & FLIP_H) !== 0,
      flipV: (gid & FLIP_V) !== 0,
      flipD: (gid & FLIP_D) !== 0,
    };
  }
  return undefined;
}
