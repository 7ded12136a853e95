import { Picture } from '../../kit/picture.ts';
import { TILE } from '../ground/terrain.ts';
import { shade } from '../tools/colours.ts';
import { hash, times, wrap } from '../tools/noise.ts';
import { brass, ice, marble, sky, slate, snow } from './ramps.ts';

const TURN = Math.PI * 2;

/** One of eight moons on a ring, each a phase on from the last. */
function moonAt(x: number, y: number, ring: number, size: number) {
  const phase = wrap(Math.round((Math.atan2(x, -y) / TURN) * 8), 8);
  const angle = (phase * TURN) / 8;
  const [u, v] = [(x - Math.sin(angle) * ring) / size, (y + Math.cos(angle) * ring) / size];
  if (Math.hypot(u, v) > 1) return undefined;
  const isLit = (phase < 4 ? -u : u) > -Math.cos(angle) * Math.sqrt(1 - v * v) - 0.01;
  return isLit ? marble(5) : sky(2);
}

/** A compass star inside a ring of moons, so many tiles across. */
export function rose(tiles: number): Picture {
  const radius = (tiles * TILE) / 2;
  const [outer, inner] = [radius - 4, radius * 0.72];
  return new Picture(radius * 2, radius * 2).paint((column, row) => {
    const [x, y] = [column + 0.5 - radius, row + 0.5 - radius];
    const [reach, angle] = [Math.hypot(x, y), Math.atan2(y, x)];
    if (reach > radius - 1) return undefined;
    if (reach > outer) return reach > radius - 2 ? slate(2) : brass(x + y < 0 ? 3 : 2);
    if (reach > inner) {
      const moon = moonAt(x, y, (outer + inner) / 2, (outer - inner) * 0.34);
      return moon ?? (hash(column, row) > 0.985 ? brass(4) : sky(4));
    }
    if (reach > inner - 2) return brass(x + y < 0 ? 3 : 2);
    if (reach < radius * 0.13) return reach > radius * 0.13 - 2 ? brass(2) : sky(4);
    for (const [points, length, lit, dim] of [
      [4, 0.96, brass(4), brass(2)],
      [8, 0.72, slate(5), slate(3)],
    ] as const) {
      const off = wrap(angle + TURN / points / 2, TURN / points) - TURN / points / 2;
      if (Math.abs(Math.sin(off)) * reach < (inner * length - Math.cos(off) * reach) * 0.2) return off < 0 ? lit : dim;
    }
    const isTick = reach > inner - 7 && wrap((angle / TURN) * 48, 1) < 0.22;
    return marble(isTick ? 2 : Math.abs(reach - inner * 0.6) < 0.6 ? 3 : 4);
  });
}

/** Treads, with a kerb on the left (-1), on the right (1) or on neither. */
const stair = (side: number, isSnowy: boolean) =>
  new Picture(TILE, TILE).paint((x, y) => {
    const fromKerb = side === 0 ? TILE : side < 0 ? x : TILE - 1 - x;
    if (fromKerb < 4) return fromKerb % 3 === 0 ? slate(0) : isSnowy ? snow(y % 8 === 7 ? 2 : 6) : brass(5 - fromKerb);
    const tread = y % 8;
    if (tread > 4) return slate(tread === 7 ? 2 : 3);
    if (isSnowy && fromKerb < 10 - tread * 1.3 + hash(y >> 3, side) * 3) return snow(side < 0 ? 3 : 5);
    return marble(tread === 4 ? 5 : tread === 0 || (x + (y >> 3) * 7) % 16 === 4 ? 3 : 4);
  });

const marks = (text: string, left: number, top: number) =>
  new Picture(TILE, TILE).draw(
    Picture.fromGrid(text.replaceAll('/', '\n'), {
      s: snow(2),
      w: snow(6),
      r: slate(3),
      l: slate(5),
      t: brass(1),
      g: brass(2),
      p: marble(5),
      i: ice(4),
      _: shade(0.25),
    }),
    left,
    top,
  );

/** Stairs, then small marks for snow and for floors. The order gives the ids: add at the end. */
export const details = (): Picture[] => [
  ...times(6, (index) => stair((index % 3) - 1, index < 3)),
  marks('s.s........./s.s.....s.s./........s.s./....s.s...../....s.s.....', 2, 6),
  marks('s.s.../s.s.../....../....../...s.s/...s.s/....../....../s.s.../s.s...', 5, 3),
  marks('.ww...../wllr..w./lrrr_.lr/.___..__', 3, 7),
  marks('..www./.wlllr/llrrrr/._____', 6, 4),
  marks('g...g../.g.g..g/.t.t.t./..ttt../.sssss.', 4, 6),
  marks('t....../.t..t../..tt.../....tt./...s..t', 5, 5),
  marks('..w../..i../wiwiw/..i../..w..', 6, 5),
  marks('pppppp..../plllpp..../pppppp.ppp/pllppppppp/pppppppllp/_____ppppp/....._____', 3, 5),
  marks('.g.g./ggtgg/.t_t./ggtgg/_g_g_', 6, 6),
];
