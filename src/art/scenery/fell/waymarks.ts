import { boards, post } from '../standing/furniture.ts';
import { balls } from '../standing/trees.ts';
import { earth, gold, tones } from '../tools/colours.ts';
import { flame } from '../tools/flame.ts';
import { noise } from '../tools/noise.ts';
import { masonry } from '../tools/rock.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { brass, dye, ice, marble, red, slate, snow } from './ramps.ts';
import { settle, snowed } from './snowed.ts';
import { blueRock } from './wilds.ts';

function stack(sketch: Sketch, stones: string): Sketch {
  for (const [x, y, radius] of balls(stones)) {
    sketch.part((piece) => piece.oval(x, y, radius, 2.8, (u, v) => slate(4.3 - u * 0.8 - v * 1.3)), slate(0));
  }
  return sketch;
}

export const cairn = snowed((sketch) => stack(sketch.shadow(10), '-4,0,5 4,0,5 0,-4,7 1,-9,5 -1,-13,4 0,-17,2.5'), 1);

/** A cairn with a pole in it, and three pennants streaming east. */
export const flagCairn: Drawing = (sketch, frame) => {
  sketch.shadow(10).part((piece) => post(piece, 0, -4, 42, 2).oval(0, -47, 2, 2, brass(4)));
  for (const pennant of [0, 1, 2]) {
    sketch.part((piece) => {
      for (let x = 0; x < 17 - pennant * 3; x++) {
        const wave = Math.sin(x * 0.55 - (frame * Math.PI) / 2 + pennant);
        const top = -44 + pennant * 8 + Math.round(wave * Math.min(1.4, x * 0.2) + x * 0.15);
        piece.box(2 + x, top, 1, Math.max(1, Math.round(5 - x * 0.26)), dye(pennant)(wave > -0.3 ? 1 : 0));
      }
    });
  }
  stack(sketch, '-4,0,5 4,0,5 0,-4,6 0,-8,4');
};

/** A string of flags between two poles four tiles apart. */
export const flagLine: Drawing = (sketch, frame) => {
  const sag = (x: number) => Math.round(-30 - (x / 32) ** 2 * 9);
  for (let x = -32; x < 32; x++) sketch.dot(x, sag(x), earth(0));
  for (let flag = 0; flag < 8; flag++) {
    const left = -27 + flag * 7;
    const blown = Math.sin((frame * Math.PI) / 2 + flag * 1.3) + 0.6;
    for (let y = 0; y < 7; y++) {
      sketch.box(left + Math.round((blown * y) / 4), sag(left + 2) + 1 + y, 5, 1, (x) =>
        dye(flag)(x > 3 || y > 5 ? 0 : 1),
      );
    }
  }
  for (const x of [-32, 32]) {
    sketch.part((piece) => post(piece, x, 0, 41, 2).box(x - 1, -42, 2, 2, snow(6)));
    stack(sketch, `${x},0,4.5`);
  }
};

/** A stone lantern, which marks the way by night. */
export const stoneLantern: Drawing = (sketch, frame) => {
  sketch.shadow(8).part((piece) => {
    piece.box(-5, -2, 10, 4, (x) => slate(x < 7 ? 4 : 3)).box(-2, -10, 4, 8, (x) => slate(5 - x * 0.7));
    piece.box(-5, -12, 10, 2, slate(4)).box(-4, -20, 8, 8, (x) => (x % 7 === 0 ? slate(3) : gold(0)));
    flame(piece, 0, -13, 3, 7, frame);
  });
  sketch.part((piece) => {
    piece.box(-8, -27, 16, 7, (x, y) => {
      if (Math.abs(x - 7.5) > 2 + y * 1.3) return undefined;
      return y > 4 ? slate(x < 10 ? 4 : 2) : snow(x < 10 ? 6 : 3);
    });
  });
};

/** The fell's waylamp: a brass crook in a cairn. It is cold in frame 0. */
export const fellLamp: Drawing = (sketch, frame) => {
  const crook = balls('-3,-4,1.5 -3,-30,1.3 -1,-35,1.2 4,-37,1.2 8,-35,1 8,-31,0.8');
  sketch.shadow(10).part((piece) => piece.limb(crook, (u) => brass(3.2 - u * 1.5)));
  sketch.part((piece) => {
    piece.oval(8, -29, 4.5, 2.5, (u) => brass(3 - u)).box(5, -19, 7, 2, brass(2));
    piece.box(4, -28, 9, 9, (x) => (x % 8 === 0 ? brass(2) : frame ? gold(1) : slate(x < 3 ? 3 : 1)));
    if (frame) piece.oval(8.5 + (frame % 3) * 0.3, -23, 1.8, 2.6 + (frame % 2), gold(2));
  });
  stack(sketch, '-5,0,4.5 3,0,4.5 -2,-4,5.5');
};

/** A tall stone, pricked with a constellation that shines. */
export const starStone = (height: number, stars: string): Drawing =>
  snowed((sketch) =>
    sketch.shadow(11).part((piece) => {
      piece.box(-9, 3 - height, 18, height, (x, y) => {
        const across = (x - 8.5) / (5 + y * 0.06 + noise(x >> 3, y / 6, height) * 1.4);
        if (Math.abs(across) > 1 || y < (across + 0.4) ** 2 * 3) return undefined;
        return slate(across < -0.55 ? 4 : across < 0.5 ? 3 : 2);
      });
      const points = balls(stars).map(([x, y]) => [x, y, 0.5] as const);
      piece.limb(points, tones('crystal')(1));
      for (const [x, y] of points) piece.grid('.C.\nCEC\n.C.', x, y + 2);
    }),
  );

export const lowWall = snowed(
  (sketch) => sketch.shadow(10).part((piece) => piece.box(-8, -11, 16, 14, masonry(blueRock, 6, 4))),
  4,
);

function iceBlock(sketch: Sketch, x: number, y: number): void {
  const faces = (i: number, j: number) => ice(j < 4 ? (j === 3 ? 5 : 4) : i > 8 ? 1 : i + j === 11 ? 4 : 2);
  sketch.part((piece) => piece.box(x - 5, y - 11, 11, 11, faces), ice(0));
}

export const iceBlocks: Drawing = (sketch) => {
  sketch.shadow(15, 4);
  for (const [x, y] of balls('-6,2 6,3 -1,-5')) iceBlock(sketch, x, y);
};

export const sledge: Drawing = (sketch) => {
  sketch.shadow(17, 4).part((piece) => {
    piece.limb(balls('-15,1,1 13,1,1 17,-2,1 16,-7,1'), red(2)).box(-14, -8, 26, 6, boards);
    post(post(piece, -9, 1, 4), 7, 1, 4);
  });
  for (const x of [-7, 5]) iceBlock(sketch, x, -5);
};

/** With horns, since a goatherd built it. */
export const snowman: Drawing = (sketch) => {
  sketch.shadow(9).part((piece) => piece.limb(balls('-12,-16,0.7 0,-9,0.7 12,-14,0.7'), earth(1)), 0);
  for (const [x, y, radius] of balls('0,-5,7.5 0,-16,5.5')) {
    sketch.part((piece) => piece.oval(x, y, radius, radius - 0.5, (u, v) => snow(5.2 - u * 1.5 - v * 1.3)), slate(1));
  }
  sketch.grid(
    '11.....11\n..1...1..\n..1...1..\n.........\n..#...#..\n....uu...\n.........\nttttttsss\n......ts.',
    0,
    -10,
  );
  sketch.grid('t\ns', 2, -8);
};

/** A hooded lamplighter in stone, whose lantern is real. */
export const statue: Drawing = (sketch) => {
  sketch.shadow(11).part((piece) => piece.box(-8, -7, 16, 10, (x, y) => slate((y < 3 ? 5 : 3) - (x > 12 ? 1 : 0))));
  sketch.part((piece) => {
    piece.limb(balls('-1,-8,6.5 -1,-20,4.6 -1,-26,5.5 -1,-29,3'), (u) => marble(3.6 - u * 1.5));
    piece.coat((x, y) => (y > -22 && (x === -3 || x === 1) ? marble(2) : undefined));
    piece.oval(-1, -33, 4.4, 5, (u, v) => marble(4 - u - v)).oval(-1, -32, 2.2, 2.6, slate(1));
    piece.limb(balls('2,-25,2 7,-22,1.5'), marble(3)).box(8, -46, 1, 40, brass(2)).box(8, -46, 6, 1, brass(3));
  });
  sketch.part((piece) => piece.grid('.x.\nxxx\nzzy\nzyy\nxxx', 13, -39));
};

/** A gateway three tiles wide, with a bell in it. */
export const bellArch: Drawing = (sketch) => {
  for (const left of [-34, 25]) {
    sketch.part((piece) => piece.box(left, -46, 9, 49, (x, y) => (x > 6 ? slate(2) : masonry(blueRock, 6, 5)(x, y))));
  }
  sketch.part((piece) => piece.box(-37, -46, 74, 3, (_, y) => red(2.5 - y * 0.7)));
  sketch.part((piece) => {
    for (let x = -39; x < 39; x++)
      piece.box(x, -58 - Math.round((x / 39) ** 4 * 4), 1, 9, (_, y) => red(y > 6 ? 1 : 2));
  });
  sketch.part((piece) => piece.limb(balls('0,-47,1.5 0,-43,3.5 0,-38,4 0,-36,5.5'), (u) => brass(3.3 - u * 1.6)));
  settle(sketch, 3);
};
