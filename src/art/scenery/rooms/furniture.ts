import { earth, oak, stone, type Tones } from '../tools/colours.ts';
import { foliage } from '../tools/foliage.ts';
import { hash, noise } from '../tools/noise.ts';
import type { Drawing } from '../tools/sketch.ts';
import { boxShadow, carcass, drum, panels, SHELF_LEVELS, slab, trestle } from './joinery.ts';
import { brass, brick, bottleGreen, crimson, hearthstone, indigo, iron, plaster, thatch, walnut } from './ramps.ts';
import { candle, lay, outlinedSprite, rowOf, sprite, type Setting, type Ware } from './wares.ts';

export const table =
  (settings: readonly Setting[], wood = earth): Drawing =>
  (sketch) =>
    lay(trestle(sketch, 42, wood), settings);

export const roundTable =
  (settings: readonly Setting[]): Drawing =>
  (sketch, frame) => {
    sketch.shadow(13, 5).part((piece) => sprite(piece, '...100.../...210.../...210.../.2221110./22..1..10', 0, 3));
    sketch.part((piece) => {
      piece.oval(0, -9, 13, 8, earth(1)).oval(0, -11, 13, 8, (u, v) => {
        if (Math.hypot(u, v) > 0.88) return earth(v > u ? 4 : 2);
        return earth(Math.floor(v * 8 + 8) % 4 === 1 && Math.abs(u) < 0.7 ? 2 : 3);
      });
    });
    lay(candle(sketch, 1, -13, frame), settings);
  };

/** As wide as its picture, so that lengths join. */
export const counter =
  (settings: readonly Setting[], front = walnut): Drawing =>
  (sketch) => {
    boxShadow(sketch, 48, 6).part((piece) =>
      slab(piece.box(-24, -7, 48, 10, panels(front, 12, 10)), -24, -16, 48, 8, earth),
    );
    lay(sketch, settings);
  };

export const stool: Drawing = (sketch) =>
  sketch.shadow(6, 2.5).part((piece) => sprite(piece, '.uuuut./uutttts/tttttss/.ssssr./.2.0.1./.21111./.2...1.', 0, 2));

/** It faces right. Flip it for the other side of a table. */
export const chair: Drawing = (sketch) =>
  sketch.shadow(7, 2.5).part((piece) => {
    piece.box(-5, -15, 2, 17, (x) => earth(3 - x * 2)).box(3, -3, 2, 5, earth(1));
    slab(piece, -3, -8, 8, 5, earth);
  });

export const form: Drawing = (sketch) =>
  boxShadow(sketch, 34, 4).part((piece) => {
    slab(piece.box(-15, -1, 3, 4, walnut(1)).box(12, -1, 3, 4, walnut(1)), -17, -6, 34, 4, earth);
  });

export const armchair =
  (cloth: Tones): Drawing =>
  (sketch) => {
    sketch.shadow(11, 4).part((piece) => {
      piece.oval(0, -15, 8, 6, (u, v) => cloth(3.3 - u * 0.6 - v)).box(-8, -15, 16, 11, (x) => cloth(x > 12 ? 2 : 3));
      for (const x of [-4, 0, 3]) piece.dot(x, x ? -15 : -12, cloth(1));
      piece.box(-7, -7, 14, 8, (_, y) => cloth(y === 0 ? 1 : y < 5 ? 4 : 2)).box(-7, 1, 14, 1, brass(2));
    });
    for (const x of [-10, 6])
      sketch.part((piece) => piece.box(x, -10, 4, 12, (i, y) => cloth(y < 6 ? 4 - i / 3 : 2)), cloth(0));
  };

export const patchwork = (cloth: Tones) => (x: number, y: number) =>
  ((x >> 2) + (y >> 2)) % 2 ? cloth(x > 17 ? 2 : 3) : (x >> 2) % 2 ? plaster(2) : cloth(4);

export const fleece = (x: number, y: number) =>
  hearthstone(1.2 + Math.abs(x - 9.5) / 7 + noise(x / 1.2, y / 3, 4) * 1.6);

export const bed =
  (cover: (x: number, y: number) => number): Drawing =>
  (sketch) => {
    boxShadow(sketch, 22, 28).part((piece) => {
      piece
        .box(-11, -34, 22, 10, panels(walnut, 11, 12))
        .box(-11, -35, 22, 2, walnut(4))
        .box(-10, -26, 20, 24, plaster(1));
      piece.box(-10, -19, 20, 3, (_, y) => plaster(y < 2 ? 3 : 1)).box(-10, -16, 20, 15, cover);
    });
    sketch.part((piece) => piece.box(-6, -26, 12, 5, (x, y) => plaster(y > 3 || x > 10 ? 2 : 3)), plaster(0));
    sketch.part((piece) => piece.box(-11, -3, 22, 6, (x, y) => walnut(y === 0 ? 4 : x % 20 < 2 ? 3 : y < 5 ? 2 : 1)));
  };

export const shelves =
  (rows: readonly (readonly Ware[])[], wood = walnut): Drawing =>
  (sketch) =>
    lay(
      carcass(sketch, 32, wood),
      rows.flatMap((wares, level) => rowOf(wares, 28, SHELF_LEVELS[level] ?? 0)),
    );

const BINDINGS = [crimson, hearthstone, indigo, bottleGreen, thatch, brick];

export const bookcase =
  (seed: number): Drawing =>
  (sketch) => {
    carcass(sketch, 32);
    for (const y of SHELF_LEVELS) {
      for (let x = -14; x < 14; x += 2) {
        const [binding, height] = [BINDINGS[Math.floor(hash(x, y, seed) * 5.6)], 5 + Math.floor(hash(y, x, seed) * 2)];
        if (binding) sketch.box(x, y - height, 2, height, (i, j) => (j === 1 && !i ? brass(3) : binding(4 - i * 2)));
      }
    }
  };

export const cupboard =
  (wood: Tones): Drawing =>
  (sketch) => {
    boxShadow(sketch, 24, 8).part((piece) => {
      const door = panels((step) => wood(step + 1), 12, 14);
      slab(
        piece.box(-12, -25, 24, 28, (x, y) => door(x, y % 14)),
        -13,
        -31,
        26,
        4,
        wood,
      );
      sprite(piece, 'y..y/x..x', 0, -12);
    });
  };

export const nightstand: Drawing = (sketch, frame) => {
  boxShadow(sketch, 12, 6).part((piece) => slab(piece.box(-6, -5, 12, 8, panels(earth, 12, 8)), -6, -12, 12, 6, earth));
  candle(sketch.dot(0, -1, brass(3)), 0, -9, frame, 4);
};

export const kegs: Drawing = (sketch) => {
  boxShadow(sketch, 32, 8).part((piece) => piece.box(-16, -1, 32, 4, (_, y) => walnut(3 - y / 2)));
  for (const [x, y] of [
    [-8, -7],
    [8, -7],
    [0, -19],
  ] as const) {
    sketch.part((piece) => {
      piece.oval(x, y - 4, 7, 7, (u) => earth(2.4 - u)).oval(x, y, 7.5, 7, stone(1));
      piece.oval(x, y, 6.2, 5.8, (u, v) => earth(Math.floor(u * 6 + 6) % 3 === 2 ? 1.5 : 3.1 - v * 0.5));
    });
    outlinedSprite(sketch, 'zy/yx/.x', x, y + 4);
  }
};

export const pottedPlant: Drawing = (sketch) =>
  sketch
    .shadow(7, 3)
    .part((piece) => drum(piece, 0, 4.5, 7, (u, rise) => brick(3 - u - (rise === 3 ? 1 : 0))))
    .part(
      (piece) =>
        foliage(
          piece,
          [
            [0, -17, 5],
            [-4, -12, 5],
            [4, -12, 5],
          ],
          oak,
          3,
          0.4,
        ),
      oak(0),
    );

export const candlestand: Drawing = (sketch, frame) => {
  sketch.shadow(6, 2.5).part((piece) => {
    piece.box(-1, -18, 2, 18, (x) => brass(3 - x * 2));
    sprite(sprite(piece, '..yx../.yyxx./yy..xx', 0, 2), 'y..........x/yy........xx/.yyyyyxxxxx.', 0, -13);
  }, iron(0));
  candle(candle(candle(sketch, -5, -17, frame, 4), 5, -17, frame + 1, 4), 0, -19, frame);
};

export const cat: Drawing = (sketch, frame) => {
  const back = frame < 2 ? '.....uuxuu../' : '............/';
  const tail = frame === 3 ? '.ee.ttuuuue.' : '.ee.euuuutt.';
  outlinedSprite(sketch.shadow(8, 2), `${back}u..uuxuuxuu./uuuutuxuuxut/0uu0tuuuuutt/ueeututtttut/${tail}`, 0, 2);
};
