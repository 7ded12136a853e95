import { markAt, type Patch, type Terrain } from '../ground/terrain.ts';
import { shade } from '../tools/colours.ts';
import { hash } from '../tools/noise.ts';
import { masonry } from '../tools/rock.ts';
import { brass, marble, red, sky, slate } from './ramps.ts';

/** A floor that is laid in whole tiles, inside a border. */
const laid = (border: (depth: number, patch: Patch) => number | undefined, field: (patch: Patch) => number) =>
  ({ ragged: 0, fills: 'square', paint: (patch) => border(patch.depth, patch) ?? field(patch) }) satisfies Terrain;

const brassBand = (depth: number) => [slate(1), brass(3), brass(2), slate(1)][Math.floor(depth)];

/** Octagons of slate, with a pale stud where four meet. */
export const flagstones = laid(
  () => undefined,
  (patch) => {
    const [across, down] = [Math.min(patch.x, 14 - patch.x), Math.min(patch.y, 14 - patch.y)];
    if (across + down < 1) return marble(2);
    if (across < 0 || down < 0 || across + down === 1) return slate(3);
    return slate(markAt(patch, ['x   ', ' xx ', '   x'], patch.variant === 4 ? 1 : 0) ? 3 : 4);
  },
);

export const chequers = laid(brassBand, ({ x, y }) =>
  marble(Math.abs(x - 7.5) + Math.abs(y - 7.5) < 8 ? (x + y === 11 ? 5 : 4) : 3),
);

/** Lapis, set with brass stars. */
export const starFloor = laid(brassBand, (patch) => {
  const star = markAt(patch, [' r ', 'rsr', ' r '], patch.variant % 3 === 1 ? 1 : 0);
  if (star) return brass(star === 's' ? 5 : 2);
  if (markAt(patch, ['x'], patch.variant % 2, 7)) return sky(6);
  return sky(patch.x === 15 || patch.y === 15 ? 3 : 4);
});

export const carpet = laid(
  (depth, { x, y }) => [red(0), red(1), brass(3), red(1), (x + y) % 2 ? brass(2) : red(1)][Math.floor(depth)],
  ({ x, y }) => red([2, 5].includes(Math.abs(x - 7.5) + Math.abs(y - 7.5)) ? 2 : 1),
);

/** Paint it three tiles high: a frieze of stars, ashlar, and a dado under a brass rail. */
export const wallFace: Terrain = {
  ragged: 0,
  fills: 'square',
  paint(patch) {
    const { x, y, depth } = patch;
    if (depth < 1) return slate(0);
    if (y > 4 && patch.depthAt(0, 10) < 0) {
      if (y < 8) return brass(y === 6 ? 3 : 1);
      return slate(x % 8 === 0 || y === 8 || y > 13 ? 1 : 2);
    }
    if (y < 11 && patch.depthAt(0, -10) < 0) {
      if (y > 7) return brass(y === 8 ? 2 : 0);
      return Math.abs((x % 8) - 3) + Math.abs(y - 4) < 2 ? brass(3) : sky(y < 3 ? 1 : 2);
    }
    return masonry(marble, 8, 4)(x, y);
  },
};

/** The top of a wall: a coping that sinks into the dark. */
export const wallTop: Terrain = {
  ragged: 0,
  fills: 'square',
  paint({ x, y, depth, seed }) {
    if (depth < 1) return slate(0);
    if (depth < 5) return marble(hash(x >> 2, y >> 2) > 0.8 || depth > 4 ? 2 : depth < 2 ? 4 : 3);
    if (depth < 6.5) return slate(0);
    const along = x + (y < 8 ? 0 : 8);
    return slate(y % 8 === 7 || (along % 16 === 7 && hash(y >> 3, seed) > 0.3) ? 0 : 1);
  },
};

/** What a wall casts on the floor below it and to its right. */
export const wallShadow: Terrain = {
  ragged: 0,
  paint: ({ depth }) => (depth > 0 ? shade(depth > 3 ? 0.3 : 0.16) : undefined),
};
