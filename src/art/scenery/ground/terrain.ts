import type { Colour } from '../../kit/palette.ts';
import { Picture } from '../../kit/picture.ts';
import { noise, times } from '../tools/noise.ts';

export const TILE = 16;
const VARIANTS = 3;

/** One pixel of one tile of a terrain. */
export interface Patch {
  x: number;
  y: number;
  /** 0 to 2 on an edge, 0 to 5 in a full tile. */
  variant: number;
  /** Differs from tile to tile. */
  seed: number;
  frame: number;
  /** Roughly the pixels inside the terrain's edge, from -8 to 8. */
  depth: number;
  depthAt(right: number, down: number): number;
}

export interface Terrain {
  /** Pixels by which the edge wanders. */
  ragged: number;
  frames?: number;
  /** For ground that the rules heed: its edge runs along the cells' borders, and not through their centres. */
  fills?: 'rounded' | 'square';
  paint(patch: Patch): Colour | undefined;
}

/** Corner bits: 1 top left, 2 top right, 4 bottom left, 8 bottom right. */
function depthField(corners: number, variant: number, ragged: number) {
  const [topLeft = 0, topRight = 0, bottomLeft = 0, bottomRight = 0] = times(4, (bit) => (corners >> bit) & 1);
  const bulge = [0.4, 2.2, -1.8][variant % VARIANTS] ?? 0;
  return (x: number, y: number) => {
    const [u, v] = [(x + 0.5) / TILE, (y + 0.5) / TILE];
    const share = (topLeft * (1 - u) + topRight * u) * (1 - v) + (bottomLeft * (1 - u) + bottomRight * u) * v;
    // What differs between variants fades out at the tile's border, so any two tiles meet.
    const middle = Math.max(0, Math.sin(u * Math.PI)) * Math.max(0, Math.sin(v * Math.PI));
    const grain = noise(u * 6, v * 6, 7, 6) * (1 - middle) + noise(u * 5, v * 5, variant) * middle;
    const nearEdge = Math.max(0, 1 - (2 * share - 1) ** 2);
    return (share - 0.5) * TILE + ((grain - 0.5) * 2 * ragged + bulge * middle) * nearEdge;
  };
}

/** Each corner claims nearly all of the four cells about it. */
function filledField(corners: number, { fills, ragged }: Terrain) {
  const [power, reach] = fills === 'square' ? [40, TILE] : [4.5, TILE - 1 - ragged / 2];
  const claims = times(4, (bit) => bit).filter((bit) => (corners >> bit) & 1);
  return (x: number, y: number) => {
    const gapTo = (bit: number) =>
      (Math.abs(x + 0.5 - (bit & 1) * TILE) ** power + Math.abs(y + 0.5 - (bit >> 1) * TILE) ** power) ** (1 / power);
    return reach - Math.min(...claims.map(gapTo)) + (noise(x / 4, y / 4, 7, 4) - 0.5) * 2 * ragged;
  };
}

function tile(terrain: Terrain, corners: number, variant: number, frame: number): Picture {
  const field = terrain.fills ? filledField(corners, terrain) : depthField(corners, variant, terrain.ragged);
  return new Picture(TILE, TILE).paint((x, y) => {
    const depthAt = (right: number, down: number) => field(x + right, y + down);
    return terrain.paint({ x, y, variant, seed: corners * 8 + variant, frame, depth: field(x, y), depthAt });
  });
}

/**
 * A corner Wang set that lies over other ground: three rows of 16 tiles for each frame.
 * A tile's column is its corner bits; column 0, which would be empty, holds more full tiles.
 */
export function wangTiles(terrain: Terrain): Picture[] {
  return times((terrain.frames ?? 1) * VARIANTS * 16, (index) => {
    const [corners, row] = [index % 16, Math.floor(index / 16)];
    const variant = (row % VARIANTS) + (corners === 0 ? VARIANTS : 0);
    return tile(terrain, corners || 15, variant, Math.floor(row / VARIANTS));
  });
}

/** Where a pixel falls in one of a few small marks strewn inside its tile: the mark's letter there. */
export function markAt({ x, y, seed }: Patch, rows: readonly string[], count: number, salt = 0): string | undefined {
  for (let mark = 0; mark < count; mark++) {
    const left = Math.floor(noise(seed, mark, salt) * (TILE - (rows[0]?.length ?? 0)));
    const top = Math.floor(((mark + noise(seed, mark, salt + 50)) / count) * (TILE - rows.length));
    const letter = rows[y - top]?.[x - left];
    if (letter && letter !== ' ') return letter;
  }
  return undefined;
}
