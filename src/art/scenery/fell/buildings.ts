import { chimney } from '../buildings/roofs.ts';
import { arch, casement, door, groundShadow, planking, stonework, wall } from '../buildings/walls.ts';
import { lantern } from '../standing/furniture.ts';
import { balls } from '../standing/trees.ts';
import { earth, gold, SHADOW, tones, water } from '../tools/colours.ts';
import { hash, noise, wrap } from '../tools/noise.ts';
import { masonry } from '../tools/rock.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { tube } from './instruments.ts';
import { brass, dye, ice, marble, red, sky, slate, snow, verdigris } from './ramps.ts';
import { settle } from './snowed.ts';
import { blueRock } from './wilds.ts';

function icicles(sketch: Sketch, left: number, width: number, eaves: (x: number) => number): void {
  for (let x = left; x < left + width; x++) {
    if (hash(x, width) > 0.66) sketch.box(x, eaves(x), 1, 2 + Math.floor(hash(x, 3) * 5), ice(x % 2 ? 4 : 5));
  }
}

/** A roof under deep snow, running `depth` pixels back from eaves whose height varies along it. */
function snowRoof(sketch: Sketch, x: number, half: number, depth: number, eaves: (x: number) => number): void {
  sketch.part((piece) => {
    for (let at = x - half; at < x + half; at++) {
      const isLit = eaves(at + 3) <= eaves(at - 3);
      const lip = 5 + noise(at / 5, 1) * 3;
      const rounding = Math.max(0, 3 - Math.min(at - x + half, x + half - 1 - at));
      piece.box(at, eaves(at) - depth + rounding, 1, depth - rounding, (_, y) => {
        const up = depth - rounding - y;
        if (up < 4) return up === 1 ? earth(0) : red(up - 1);
        if (up < lip + 1) return snow(isLit ? 3 : 2);
        return snow((isLit ? 6 : 4) - (up > lip + 2 && noise(at / 9, up / 3, 2) > 0.68 ? 1 : 0));
      });
    }
  });
  icicles(sketch, x - half + 1, half * 2 - 2, (at) => eaves(at) + 1);
}

export const hut: Drawing = (sketch) => {
  groundShadow(sketch, -38, 102, 30);
  wall(sketch, 34, -2, 30, 26, planking);
  sketch.box(42, -20, 16, 18, (x, y) => (y > 8 + hash(x) * 4 ? tones('thatch')(1.5 + hash(x, y >> 1) * 2) : earth(0)));
  snowRoof(sketch, 50, 18, 26, (x) => Math.round(-30 + (x - 32) * 0.2));
  wall(sketch, -38, 0, 76, 32, stonework(blueRock));
  const eaves = (x: number) => Math.round(-54 + Math.abs(x + 0.5) * 0.6);
  for (let x = -38; x < 38; x++)
    sketch.box(x, eaves(x), 1, -29 - eaves(x), (_, y) => planking(x, y + eaves(x) + 60, y < 5 ? 1 : 0));
  door(sketch, 0, 0, 7, red);
  for (const x of [-24, 24]) casement(sketch, x, -11);
  casement(sketch, 0, -33);
  snowRoof(sketch, 0, 46, 34, eaves);
  chimney(sketch, -22, -60, 17);
  lantern(sketch, 14, -14);
};

/** A round wall, seen from a little above, so that its courses curve. */
function drum(sketch: Sketch, base: number, half: number, height: number, paint: (u: number, y: number) => number) {
  sketch.part((piece) => {
    for (let x = -half; x < half; x++) {
      const u = (x + 0.5) / half;
      const foot = base - Math.round((1 - Math.sqrt(1 - u * u)) * half * 0.22);
      piece.box(x, foot - height, 1, height, (_, y) => paint(u, y));
    }
  });
}

function litWindow(sketch: Sketch, x: number, base: number, half: number, height: number): void {
  const panes = (i: number, j: number) => (i === half || j % 7 === 6 ? brass(1) : gold(j < 9 ? 2 : 1));
  sketch.part((piece) => arch(piece, x, base, half, height, panes), slate(0));
  sketch.box(x - half - 1, base, half * 2 + 2, 2, snow(6));
}

function dome(sketch: Sketch, base: number, radius: number): void {
  const copper = (u: number, v: number) => {
    if (v > 0.22) return undefined;
    const longitude = Math.asin(u / Math.sqrt(1 - v * v));
    const light = 2.5 - u * 1.3 - v * 0.7;
    if (longitude > 0.22 && longitude < 0.72 && v > -0.93 && v < 0.02) {
      if (longitude < 0.28 || longitude > 0.66) return brass(longitude < 0.28 ? 4 : 2);
      return v > -0.2 ? gold(0) : sky(0);
    }
    if (v < -0.66 + noise(longitude * 5 + 9, 0) * 0.22 - u * 0.16) return snow(light + 2.7);
    if (wrap(longitude, 0.39) < 0.05) return brass(light + 0.4);
    return verdigris(light - (wrap(v - Math.cos(longitude) * 0.18, 0.24) < 0.025 ? 1 : 0));
  };
  sketch.part((piece) => piece.oval(0, base, radius, radius, copper));
}

export const observatory: Drawing = (sketch) => {
  sketch.oval(10, -8, 84, 15, SHADOW);
  for (const side of [-1, 1]) {
    wall(
      sketch,
      side * 64 - 20,
      -9,
      40,
      34,
      stonework((step) => marble(step + 1)),
    );
    litWindow(sketch, side * 68, -19, 4, 14);
    snowRoof(sketch, side * 64, 24, 24, (x) => Math.round(-47 + (Math.abs(x) - 40) * 0.2));
  }
  dome(sketch, -72, 53);
  tube(sketch, [20, -92], [56, -128], 6.5);
  sketch.part((piece) => piece.box(-1, -136, 2, 12, brass(3)).grid('..z..\n.zzy.\nzzzyx\n.yyx.\n..x..', 0, -135));
  drum(sketch, 0, 54, 56, (u, y) => {
    const lit = (step: number) => marble(step + 1.5 - u * 1.1 - (y < 5 ? 1 : 0));
    return masonry(y > 46 ? blueRock : lit, 10, 5)(Math.round(Math.asin(u) * 54) + 200, y);
  });
  drum(sketch, -54, 57, 12, (u, y) => {
    if (y < 3) return snow(5.6 - u * 1.5);
    if (y === 3 || y === 11) return brass(3 - u);
    return Math.abs(wrap(Math.asin(u) * 57, 10) - 5) + Math.abs(y - 7) < 2.4 ? brass(4) : sky(3 - u);
  });
  icicles(sketch, -52, 104, (x) => -53 - Math.round((1 - Math.sqrt(1 - (x / 57) ** 2)) * 12.5));
  for (const [x, base, half] of balls('-43,-23,3 -26,-19,5 26,-19,5 43,-23,3')) litWindow(sketch, x, base, half, 22);
  door(sketch, 0, 0, 10, water);
  sketch.part((piece) => piece.oval(0, -39, 6, 6, (u, v) => (Math.hypot(u, v) > 0.7 ? brass(3 - u - v) : gold(2))));
};

/** A fluted column with brass collars, whose foot is at x,y. */
export function column(sketch: Sketch, x: number, y: number, height: number): void {
  const block = (i: number, j: number) => marble((j < 2 ? 5 : 3) - (i > 10 ? 1 : 0));
  sketch.part((piece) => {
    piece.box(x - 5, y - height, 10, height, (i, j) => {
      const light = [4, 5, 3, 4, 4, 2, 3, 3, 1, 2][i] ?? 0;
      return j < 6 || j > height - 7 ? brass(4.4 - i * 0.3) : marble(light);
    });
    piece.box(x - 7, y - 3, 14, 6, block).box(x - 7, y - height - 2, 14, 5, block);
  });
}

/** A half circle of columns under a great brass sun. The beacon stands at its foot. */
export const shrine: Drawing = (sketch) => {
  const curve = (x: number) => Math.round(-30 * Math.sqrt(1 - (x / 84) ** 2));
  for (const x of [-26, 26, -54, 54, -76, 76]) column(sketch, x, curve(x) + 6, 50);
  for (const [x, index] of balls('-65,0 -40,2 40,2 65,0')) {
    const cloth = (i: number, j: number) => {
      if (j > 25 - Math.abs(i - 4)) return undefined;
      return Math.abs(i - 4) + Math.abs(j - 14) < 3 ? brass(4) : dye(index)(i < 6 ? 1 : 0);
    };
    sketch.part((piece) => piece.box(x - 4, curve(x) - 44, 9, 26, cloth));
  }
  const lintel = (x: number) => (_: number, y: number) => {
    if (y < 5 || y > 10) return y === 11 ? brass(3) : marble(y > 10 ? 2 : 4);
    return Math.abs(wrap(x, 8) - 4) + Math.abs(y - 8) < 2 ? brass(4) : sky(3);
  };
  sketch.part((piece) => {
    for (let x = -83; x < 83; x++) piece.box(x, curve(x * 0.97) - 57, 1, 14, lintel(x));
    settle(piece, 2);
  });
  icicles(sketch, -80, 160, (x) => curve(x * 0.97) - 42);
  sketch.part((piece) =>
    piece.oval(0, -86, 33, 33, (u, v) => {
      const [reach, angle] = [Math.hypot(u, v), Math.atan2(u, -v)];
      const ray = Math.abs(wrap((angle / Math.PI) * 8 + 0.5, 1) - 0.5);
      const length = Math.round((angle / Math.PI) * 8) % 2 ? 0.82 : 1;
      if (reach < 0.46) return Math.hypot(u - 0.14, v + 0.1) > 0.28 && reach < 0.36 ? marble(5) : sky(3);
      if (reach > Math.max(0.6, length - ray * 0.95)) return undefined;
      return brass(reach < 0.6 ? (reach < 0.52 ? 4.5 : 3.4) - u * 0.8 : 3.6 - u * 0.7 - ray * 3);
    }),
  );
};
