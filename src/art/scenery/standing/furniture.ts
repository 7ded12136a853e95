import { earth, gold, stone, tones, water } from '../tools/colours.ts';
import { flame } from '../tools/flame.ts';
import { hash, noise } from '../tools/noise.ts';
import { boulders, masonry } from '../tools/rock.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { balls } from './trees.ts';
import { rings } from './wilds.ts';

const thatch = tones('thatch');
const red = tones('red');
const plaster = tones('plaster');

/** An upright timber, whose foot is at x,y. */
export const post = (sketch: Sketch, x: number, y: number, height: number, width = 3) =>
  sketch.box(x - Math.floor(width / 2), y - height, width, height, (i, j) =>
    earth(j === 0 ? 4 : i === 0 ? 3 : i === width - 1 ? 1 : 2),
  );

const rail = (_: number, y: number) => earth(y === 0 ? 3 : 1);
export const boards = (x: number, y: number) => earth(y % 4 === 3 ? 1 : y % 4 === 0 && hash(x >> 2, y) > 0.3 ? 3 : 2);

/** A post, with rails that run on to the next one: east, south, or both. */
export const fence =
  (east: boolean, south: boolean): Drawing =>
  (sketch) => {
    sketch.shadow(3, 1.5);
    if (east) sketch.part((piece) => piece.box(2, -9, 13, 2, rail).box(2, -4, 13, 2, rail), earth(0));
    sketch.part((piece) => post(piece, 0, 2, 14, 4), earth(0));
    if (south) sketch.part((piece) => piece.box(-1, -7, 2, 12, (x) => earth(3 - x)), earth(0));
  };

export const signpost: Drawing = (sketch) =>
  sketch
    .shadow(7, 2.5)
    .part((piece) => post(piece, 0, 2, 22))
    .part((piece) =>
      piece.grid(
        `
4444444444444..
33333333333333.
311313113113333
333333333333332
31131113133322.
2222222222222..`,
        1,
        -10,
      ),
    );

export const LANTERN = `
...b...
..cba..
.ccbba.
ccbbbaa
.azzya.
.azzya.
.azyya.
.ayyxa.
..bba..`;

export const lantern = (sketch: Sketch, x: number, y: number) => sketch.part((piece) => piece.grid(LANTERN, x, y));

export const lampPost: Drawing = (sketch) =>
  sketch.shadow(6, 2.5).part((piece) => {
    piece.box(-1, -22, 2, 22, (x) => stone(1 - x)).grid('.cb.\n.ba.\n.ba.\ncbba\nbbaa', 0, 2);
    piece.grid('cbbbaa', 0, -18).grid(LANTERN, 0, -22);
  });

export function barrel(sketch: Sketch, x: number, y: number): Sketch {
  return sketch.part((piece) => {
    for (let rise = 0; rise < 11; rise++) {
      const hoop = rise === 2 || rise === 8;
      const stave = (u: number) => earth(2.3 - u * 1.1 - (Math.floor(u * 6 + 6) % 3 === 2 ? 0.8 : 0));
      piece.oval(x, y - rise, rise > 1 && rise < 9 ? 6 : 5, 3, (u) => (hoop ? stone(1.6 - u) : stave(u)));
    }
    piece.oval(x, y - 10, 5, 3, earth(3)).oval(x, y - 10, 4, 2, (_, v) => earth(v < -0.4 ? 1 : 2));
  });
}

export function crate(sketch: Sketch, x: number, y: number): Sketch {
  return sketch.part((piece) => {
    piece.box(x - 6, y - 12, 12, 5, (i, j) => earth(j === 4 || i === 0 ? 4 : j === 2 ? 2 : 3));
    piece.box(x - 6, y - 7, 12, 10, (i, j) => {
      const frame = i < 2 || i > 9 || j < 1 || j > 7 || Math.abs(i + j - 10) < 1.5;
      return earth(frame ? 2 : j === 1 || i % 3 === 1 ? 0 : 1);
    });
  });
}

export const sacks: Drawing = (sketch) => {
  sketch.shadow(10);
  for (const [x, y] of balls('4,-4 -3,-2')) {
    const cloth = (u: number, v: number) => plaster(2.2 - u * 0.9 - v * 0.9);
    sketch.part((piece) => piece.oval(x, y, 5, 5.5, cloth).grid('e.ed\n.ed.\n.11.', x, y - 4), earth(0));
  }
};

export const well: Drawing = (sketch) =>
  sketch
    .shadow(17, 6)
    .part((piece) => {
      for (let rise = 0; rise < 9; rise++) {
        const course = (u: number) => masonry(stone, 6, 4)(Math.floor(Math.asin(u) * 10 + 20), 8 - rise);
        piece.oval(0, -rise, 13, 7, (u) => (u > 0.7 ? stone(1) : course(u)));
      }
      piece.oval(0, -8, 13, 7, (u, v) => stone(Math.floor(Math.atan2(v, u) * 6 + 20) % 4 === 0 ? 2 : 3.6 - u * 0.7));
      piece.oval(0, -8, 9, 4.2, stone(0)).oval(0, -6, 7, 2.2, (u) => water(Math.abs(u + 0.3) < 0.2 ? 3 : 1));
    })
    .part((piece) => {
      post(post(piece, -11, -6, 22), 11, -6, 22).box(-10, -22, 20, 2, rail);
      piece.grid('.4.\n.4.\n.4.', 0, -18).grid('c...c\n32221\nbbbba\n.221.', 0, -14);
    })
    .part((piece) =>
      piece.box(-16, -37, 32, 11, (x, y) => {
        if (Math.abs(x - 15.5) > 12 + y * 0.45) return undefined;
        return red(y === 0 ? 3 : y === 10 ? 0 : y % 3 === 0 || (x + Math.floor(y / 3) * 2) % 4 === 0 ? 1 : 2);
      }),
    );

const straw = (u: number, v: number) => thatch(2.7 - u * 0.8 - v * 1.1 + (noise(u * 9, v * 3, 5) - 0.5) * 1.6);

export const haystack: Drawing = (sketch) =>
  sketch.shadow(15).part((piece) => {
    post(piece.oval(0, -4, 13, 8, straw).oval(0, -10, 11, 8, straw).oval(0, -16, 7, 6, straw), 0, -20, 6, 2);
  }, earth(0));

const spoked = (u: number, v: number) => {
  const reach = Math.hypot(u, v);
  if (reach > 0.7) return earth(2.4 - u - v);
  return reach < 0.2 ? stone(3) : Math.abs(Math.sin(Math.atan2(v, u) * 3)) < 0.5 ? earth(3) : earth(0);
};

export const cart: Drawing = (sketch) =>
  sketch
    .shadow(19, 5)
    .part((piece) => piece.limb(balls('10,-7,1 21,0,1'), earth(2)).oval(-3, -16, 13, 7, straw))
    .part((piece) => post(post(piece.box(-17, -14, 28, 11, boards), -16, -3, 13), 10, -3, 13))
    .part((piece) => piece.oval(-4, -2, 6.5, 6.5, spoked));

/** It has lost a wheel, and one of its barrels has lost its bung. */
export const oilCart: Drawing = (sketch) => {
  barrel(barrel(sketch.shadow(20, 5), -9, -11), 3, -9);
  sketch
    .part((piece) => {
      for (let x = -17; x < 12; x++) piece.box(x, Math.round(x / 6) - 10, 1, 10, (_, y) => boards(x + 17, y));
    })
    .part((piece) => piece.oval(-10, -2, 6.5, 6.5, spoked))
    .part((piece) => {
      piece.box(8, -5, 9, 10, (x, y) => (x % 5 === 2 ? stone(2 - y / 6) : earth(3.4 - y / 4)));
      piece.oval(17, 0, 3.5, 5, earth(3)).grid('.##\n#+#\n#T#\n.##\n.#+', 17, 4);
    });
};

export const noticeBoard: Drawing = (sketch) =>
  sketch
    .shadow(15, 3)
    .part((piece) => post(post(piece, -11, 2, 28), 11, 2, 28).box(-10, -24, 21, 17, (x, y) => boards(y, x + 1)))
    .part((piece) => {
      piece.grid('eetee\neeeee\nebbbe\neeeee\nebbee\neeeed', -6, -15);
      piece.grid('zztzz\nzzzzz\nz111z\nzzzzz\nz11zz\nzzzzz\nz1zzy\nzzzy.', 1, -11);
      piece.grid('emee\neeee\nebbe\neeed', 7, -17).grid('ete\nebe\need', -6, -9);
    }, earth(0))
    .part((piece) =>
      piece.box(-15, -30, 31, 6, (x, y) => (Math.abs(x - 15) > 11 + y ? undefined : thatch(4 - y / 2 - (x % 3) / 3))),
    );

/** A cell's length of dry stone, to crouch behind. */
export const lowWall: Drawing = (sketch) =>
  sketch.shadow(10, 4).part((piece) => {
    piece.box(-7, -4, 15, 8, masonry(stone, 6, 4));
    piece.box(-7, -9, 15, 5, (x, y) => (y === 0 && x % 5 === 4 ? undefined : stone(x % 5 === 4 ? 2 : 3 + y / 4)));
    piece.grid('.ji.\njihh\n.h..', -4, -4);
  }, stone(0));

export const stall =
  (cloth = red): Drawing =>
  (sketch) => {
    sketch.shadow(21, 6).part((piece) => {
      post(post(piece.box(-18, -7, 36, 10, boards), -17, 3, 30), 17, 3, 30).box(-15, -12, 31, 5, earth(0));
      ['.ut.ut.\nuttstts\ntsutsut', '.kj.kj.\nkjihjih\njikjikj', '.zy.zy.\nzyxzyyx\nyxzyxzy'].forEach((wares, i) => {
        piece.grid(wares, i * 10 - 10, -10).box(i * 10 - 14, -10, 9, 3, (_, y) => earth(4 - y));
      });
    });
    sketch.part((piece) =>
      piece.box(-21, -37, 42, 17, (x, y) => {
        if (Math.abs(x - 20.5) > 17 + y * 0.4 || (y === 16 && (x % 6) % 5 === 0)) return undefined;
        const light = y > 12 ? 1 : y > 9 ? 3 : 2;
        return Math.floor(x / 6) % 2 ? plaster(Math.min(3, light + 0.6)) : cloth(light);
      }),
    );
  };

export const bench: Drawing = (sketch) =>
  sketch.shadow(13, 3).part((piece) => {
    post(post(piece, -9, 3, 16), 9, 3, 16).box(-12, -11, 24, 3, boards);
    piece.box(-12, -5, 24, 5, (_, y) => earth([3, 3, 2, 4, 1][y] ?? 1));
  });

export const woodpile: Drawing = (sketch) => {
  sketch.shadow(14, 4);
  for (const [x, y] of balls('-8,0 0,0 8,0 -4,-6 4,-6 0,-12')) {
    sketch.part((piece) => piece.oval(x, y - 3, 3.5, 4, earth(1)).oval(x, y, 3.5, 3.2, rings), earth(0));
  }
};

export const scarecrow: Drawing = (sketch) =>
  sketch.shadow(7, 2).part((piece) =>
    post(piece, 0, 2, 12, 2).grid(
      `
......2221......
.....222211.....
...3333222211...
......4444......
......0403......
......4433......
y.nnnnttssmmmm.y
yynnmnntmmmmllyx
y....nnmmml....x
.....nuumml.....
.....mmmlll.....
.....y.yx.x.....`,
      0,
      -9,
    ),
  );

export const washingLine: Drawing = (sketch, frame) => {
  sketch.part((piece) => post(post(piece, -21, 2, 24, 2), 21, 2, 24, 2), earth(0)).box(-20, -19, 40, 1, earth(4));
  [plaster, water, red].forEach((cloth, index) => {
    sketch.part((piece) => {
      for (let y = 0; y < 12 - index * 2; y++) {
        const billow = Math.round((Math.sin(frame * 1.57 + index - y * 0.3) * y) / 8);
        piece.box(index * 12 - 16 + billow, y - 19, 9, 1, (x) => cloth(y === 0 || x % 4 === 3 ? 2 : 3));
      }
    }, stone(0));
  });
};

export const torch: Drawing = (sketch, frame) => {
  sketch.shadow(5, 2).part((piece) => post(piece, 0, 2, 16, 2).grid('cbbbba\n.cbba.\n..ba..', 0, -13));
  flame(sketch, 0, -17, 4, 11, frame);
};

export const campfire: Drawing = (sketch, frame) => {
  sketch.oval(0, 0, 8, 4, earth(0)).oval(0, 0, 4, 2, gold(0));
  boulders(sketch, balls('-5,-3,2.5 5,-3,2.5 -8,0,2.5 8,0,2.5'), stone);
  flame(sketch, 0, 0, 5, 14, frame);
  boulders(sketch, balls('-5,3,2.5 5,3,2.5 0,4,2.5'), stone);
};

export const pitProp: Drawing = (sketch) =>
  sketch
    .part((piece) => post(post(piece, -16, 2, 34, 5), 16, 2, 34, 5))
    .part((piece) =>
      piece.limb(balls('-14,-21,1.2 -7,-29,1.2'), earth(2)).limb(balls('14,-21,1.2 7,-29,1.2'), earth(1)),
    )
    .part((piece) => piece.box(-21, -34, 42, 4, boards));

export const mineCart: Drawing = (sketch) =>
  sketch
    .shadow(12, 4)
    .part((piece) => {
      boulders(piece, balls('-4,-13,4 4,-13,4'), stone);
      piece.grid('.D.\nDCB\nCBB', 0, -13).box(-10, -11, 20, 11, (x, y) => {
        if (Math.abs(x - 9.5) > 10 - y * 0.22) return undefined;
        return y < 2 ? stone(3 - y) : x % 7 === 2 ? stone(1) : boards(x, y);
      });
    })
    .part((piece) => piece.oval(-5, 1, 2.6, 2.6, stone(1)).oval(5, 1, 2.6, 2.6, stone(1)));

export const tent: Drawing = (sketch) =>
  sketch.shadow(21, 6).part((piece) => {
    piece.box(-20, -30, 40, 34, (column, y) => {
      const x = column - 19.5;
      const front = y - 10 - Math.abs(x) * 1.15;
      if (front < -10) return undefined;
      if (front < 0) return plaster((x < 0 ? 3 : 1) - (Math.floor(front) % 4 === 0 ? 1 : 0));
      return Math.abs(x) < (y - 14) * 0.33 ? earth(0) : plaster(front < 1.5 ? 0 : 2);
    });
  });
