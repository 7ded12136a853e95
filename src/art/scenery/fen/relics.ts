import { arch } from '../buildings/walls.ts';
import { balls } from '../standing/trees.ts';
import { earth, gold, tones } from '../tools/colours.ts';
import { flame } from '../tools/flame.ts';
import { hash, noise, wrap } from '../tools/noise.ts';
import { boulders } from '../tools/rock.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { GLASS } from './details.ts';
import { lichen, marsh, tar, verdigris } from './ramps.ts';

const plaster = tones('plaster');
const red = tones('red');

/** Diamond panes in lead. */
export function stainedGlass(x: number, y: number): number {
  const [rising, falling] = [Math.floor(x + y), Math.floor(x - y + 100)];
  if (rising % 5 === 0 || falling % 5 === 0) return tar(1);
  return GLASS[Math.floor(hash(Math.floor(rising / 5), Math.floor(falling / 5)) * GLASS.length)] ?? tar(1);
}

const mossed = (sketch: Sketch, below: number) =>
  sketch.coat((x, y) => (y + noise(x / 2.5, y / 4, 3) * 12 - 6 > below ? marsh(x < 1 ? 4 : 2) : undefined));

const block = (sketch: Sketch, half: number, base: number, height: number, top: number) =>
  sketch.box(-half, base - height - top, half * 2, height + top, (x, y) =>
    lichen(y < top ? (y === top - 1 ? 5 : 4) : x > half * 2 - 4 ? 2 : 3),
  );

/** It hangs on a wall, with its sill where a thing would stand. */
export const lancet =
  (broken: boolean): Drawing =>
  (sketch) => {
    sketch.part((piece) => arch(piece, 0, 0, 10, 36, (x) => lichen(x < 10 ? 5 : 4)));
    arch(sketch, 0, -3, 7, 30, (x, y) =>
      broken && Math.abs(x - 7) + Math.abs(y - 15) * 0.5 + hash(x >> 1, y >> 1) * 4 < 8 ? tar(0) : stainedGlass(x, y),
    );
  };

export const pillar =
  (height: number, whole: boolean): Drawing =>
  (sketch) => {
    sketch.shadow(11, 4).part((piece) => {
      block(piece, 8, 4, 5, 4).box(-6, -height, 12, height - 2, (x, y) => {
        if (!whole && y < hash(x >> 1, height) * 6) return undefined;
        return lichen(([4, 5, 4, 5, 4, 3, 4, 3, 2, 3, 2, 2][x] ?? 2) - (y % 12 === 11 ? 1 : 0));
      });
      mossed(piece, -1);
    });
    if (whole) sketch.part((piece) => block(piece, 8, 2 - height, 4, 4));
  };

/** Seen from behind, since it faces the altar. */
export const pew =
  (half: number): Drawing =>
  (sketch) =>
    sketch.shadow(half + 2, 4).part((piece) => {
      piece.box(-half, -12, half * 2, 14, (x, y) => {
        if (y < 4) return earth(y === 0 ? 2 : 1);
        return earth(y === 4 ? 3 : y > 11 || x % 10 === 1 ? 0 : y === 5 ? 2 : 1);
      });
      for (const x of [-half, half - 3]) piece.box(x, -15, 3, 19, (i, j) => earth(j === 0 ? 4 : 3 - i));
      mossed(piece, 3);
    });

function tapers(sketch: Sketch, places: string, frame: number): void {
  for (const [x, y, height] of balls(places)) {
    sketch.part((piece) => piece.box(x - 1, y - height, 3, height, (i) => plaster(3 - i * 0.7)));
    sketch.grid(
      ['.y.\nyzy\n.z.', 'y..\nzy.\n.z.', '.y.\n.z.\n.z.', '..y\n.yz\n.z.'][wrap(frame + x, 4)] ?? '',
      x,
      y - height,
    );
  }
}

export const candles: Drawing = (sketch, frame) => {
  sketch.oval(0, 1, 8, 3, plaster(1));
  tapers(sketch, '0,-1,11 -5,1,6 5,2,8 0,4,3', frame);
};

export const altar: Drawing = (sketch, frame) => {
  sketch.shadow(22, 5).part((piece) => {
    block(piece, 19, 4, 11, 9).box(-8, -16, 16, 17, (x, y) =>
      x % 13 === 1 || y === 15 ? gold(0) : red(y < 9 ? 2 : 1),
    );
    piece.grid('.z.\nzyx\nyyx\n.x.', 0, -2);
  });
  tapers(sketch, '-14,-11,8 14,-11,6', frame);
};

export const font: Drawing = (sketch) =>
  sketch.shadow(10).part((piece) => {
    block(piece, 5, 3, 9, 0)
      .oval(0, -9, 10, 6, (u) => lichen(3.2 - u))
      .oval(0, -12, 10, 4, lichen(5));
    mossed(piece, 1).oval(0, -12, 7.5, 2.5, (u, v) => verdigris(3 + v - u * 0.5));
  });

export const lectern: Drawing = (sketch) =>
  sketch.shadow(8).part((piece) => {
    piece
      .box(-2, -10, 4, 11, (x) => earth(2.6 - x * 0.6))
      .box(-5, 0, 10, 3, earth(1))
      .box(-8, -18, 16, 10, earth(1));
    piece.box(-7, -19, 14, 9, (x, y) => plaster(x === 7 ? 0 : y % 2 && x % 7 > 0 && x % 7 < 6 ? 1 : 3));
  });

export const tomb: Drawing = (sketch) => {
  sketch.shadow(18, 5).part((piece) => mossed(block(piece, 15, 4, 8, 10), 3));
  sketch.part((piece) => {
    piece
      .oval(2, -11, 10, 3, (_, v) => lichen(4.6 - v))
      .oval(-10, -12, 3, 3, (_, v) => lichen(4.8 - v))
      .grid('zy\nyx', -2, -12);
  }, lichen(2));
};

export const fallenBell: Drawing = (sketch) =>
  sketch.shadow(17, 5).part((piece) => {
    piece.oval(-3, -25, 4, 4, (u, v) => (u * u + v * v > 0.3 ? verdigris(2) : undefined));
    piece.box(-17, -23, 34, 27, (x, y) => {
      const u = (x - 14 - y / 8) / (Math.min(8.5, 3 + y * 1.6) + (y / 13) ** 2.7);
      const course = y - Math.sqrt(Math.max(0, 1 - u * u)) * 3;
      if (Math.abs(u) > 1 || course > 23) return undefined;
      if (y > 11 && x === 19 + (y % 4 < 2 ? 1 : 0)) return tar(0);
      return Math.floor(course) % 13 === 5 ? gold(0.8 - u) : verdigris(2.7 - Math.abs(u + 0.4) * 1.6 + 0.9 - y / 40);
    });
  });

export const gravestone =
  (lean: number): Drawing =>
  (sketch) =>
    sketch.shadow(7).part((piece) => {
      for (let up = 0; up < 16; up++) {
        const half = up > 12 ? 17 - up : 5;
        const isCut = (x: number) => (up === 9 && x > 1 && x < 7) || (x === 4 && up > 4 && up < 12);
        piece.box(Math.round(up * lean) - half, 1 - up, half * 2, 1, (x) =>
          lichen(isCut(x) ? 1 : x > half * 2 - 3 ? 2 : 4),
        );
      }
      mossed(piece, -1);
    });

export const rubble: Drawing = (sketch) =>
  sketch.shadow(11).part((piece) => boulders(piece, balls('1,-5,7 -6,0,5 6,1,4'), (step) => lichen(step + 1), true), 0);

/** A brass bowl on a stand: cold in the first frame, and burning in the other four. */
export const chapelLamp: Drawing = (sketch, frame) => {
  const brass = frame > 0 ? (step: number) => gold(step - 1) : verdigris;
  sketch.shadow(8, 2.5).part((piece) => {
    block(piece, 6, 2, 2, 3)
      .box(-1, -13, 3, 12, (x) => brass(3 - x))
      .oval(0.5, -7, 3, 1.6, (u) => brass(2.4 - u));
    piece.oval(0.5, -16, 7.5, 5, (u, v) => (v < 0 ? undefined : brass(2.6 - u - v)));
    piece.oval(0.5, -16, 7.5, 2, brass(3)).oval(0.5, -16, 5.5, 1.2, tar(0));
  });
  if (frame > 0) flame(sketch, 0, -16, 4.5, 11, frame - 1);
};
