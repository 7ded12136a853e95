import { Picture } from '../../kit/picture.ts';
import { markAt, TILE, type Terrain } from '../ground/terrain.ts';
import { earth, shade, stone, tones } from '../tools/colours.ts';
import { hash, times, wrap } from '../tools/noise.ts';
import { cavern } from './ramps.ts';

const crystal = tones('crystal');
const ABYSS = 0x0b0a18ff;

/** A cleft whose far side falls away to black water. */
export const chasm: Terrain = {
  ragged: 2,
  fills: 'rounded',
  paint(patch) {
    const { x, y, depth } = patch;
    if (depth < -1.2) return undefined;
    if (depth < 0) return cavern(6);
    const drop = times(y + 1, (up) => patch.depthAt(0, -up)).findIndex((above) => above < 0);
    if (drop >= 0) return cavern(4.6 - drop * 0.3 - (x % 5 === 2 ? 1.2 : hash(x >> 1, y >> 2)));
    if (depth < 1.5) return cavern(2);
    return markAt(patch, [' xxx  ', '    xx'], patch.variant % 2) ? crystal(0) : ABYSS;
  },
};

/** `measure` says how far a pixel is across the track, and how far along it. */
const track = (measure: (x: number, y: number) => [across: number, along: number]) =>
  new Picture(TILE, TILE).paint((x, y) => {
    const [across = 0, along = 0] = measure(x, y).map(Math.floor);
    if (across === 4 || across === 11) return stone(3);
    if (across === 5 || across === 12) return stone(0);
    if (across < 2 || across > 14) return undefined;
    return [earth(2), earth(1), earth(0), shade(0.2)][wrap(along - 2, 8)];
  });

const bend = (cornerX: number, cornerY: number) =>
  track((x, y) => {
    const [across, down] = [Math.abs(x + 0.5 - cornerX), Math.abs(y + 0.5 - cornerY)];
    return [Math.hypot(across, down), Math.atan2(down, across) * 10.2];
  });

/** East to west, north to south, and bends about the top left, top right, bottom left and bottom right. */
export const rails = (): Picture[] => [
  track((x, y) => [y, x]),
  track((x, y) => [x, y]),
  ...times(4, (corner) => bend((corner & 1) * TILE, (corner >> 1) * TILE)),
];

/** Faint cracks, for a tile that lets the party through the rock beneath it. */
export const falseWall = (): Picture =>
  new Picture(TILE, TILE).paint((x, y) => {
    const crack = Math.round(8 + Math.sin(y * 0.8) * 1.5 + Math.sin(y * 0.39) * 3);
    return x === crack && y % 7 !== 0 ? cavern(3) : undefined;
  });
