import { arch } from '../buildings/walls.ts';
import { post } from '../standing/furniture.ts';
import { earth, gold, stone, type Tones } from '../tools/colours.ts';
import { flame } from '../tools/flame.ts';
import { hash } from '../tools/noise.ts';
import { masonry } from '../tools/rock.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { boxShadow, drum, slab } from './joinery.ts';
import { brass, brick, ember, hearthstone, indigo, iron, walnut } from './ramps.ts';
import { candle, lay, outlinedSprite, sprite, steam, type Setting } from './wares.ts';

const sideLit = (rock: Tones, width: number) => (x: number, y: number) =>
  masonry((step) => rock(step - (x > width - 4 ? 1 : 0)), 7, 4)(x, y);

function firebox(sketch: Sketch, base: number, half: number, height: number, frame: number): void {
  arch(sketch, 0, base, half + 2, height + 2, (x, y) => hearthstone((x + y) % 4 ? 3 : 1));
  arch(sketch, 0, base, half, height, (x, y) =>
    y > height - 8 + Math.abs(x - half) / 3 ? ember(1) : y > 5 ? ember(0) : iron(0),
  );
  flame(sketch, 0, base - 3, half - 4, height - 2, frame);
  sprite(sketch, '.11u....011./1100x11u0001/0uyx0000xyu0', 0, base);
}

/** It stands half a cell out from a wall, and its chimney reaches the ceiling. */
export const hearth =
  (rock: Tones, onMantel: readonly Setting[]): Drawing =>
  (sketch, frame) => {
    boxShadow(sketch, 50, 10).part((piece) => piece.box(-17, -47, 34, 20, sideLit(rock, 34)));
    sketch.part((piece) => piece.box(-23, -27, 46, 27, sideLit(rock, 46)));
    sketch.part((piece) =>
      piece.box(-25, 0, 50, 6, (x, y) => hearthstone(y > 3 || x % 10 === 9 ? 1 : Math.abs(x - 25) < 12 ? 4 : 3)),
    );
    firebox(sketch, 0, 12, 20, frame);
    lay(
      sketch.part((piece) => slab(piece, -26, -30, 52, 3, walnut)),
      onMantel,
    );
    candle(sketch, 21, -29, frame);
  };

export const stove: Drawing = (sketch, frame) => {
  sketch.shadow(11, 4).part((piece) => piece.box(-2, -39, 5, 22, (x, y) => iron(y % 9 === 4 ? 4 : 3 - x / 2)));
  sketch.part((piece) => {
    drum(piece.box(-7, -1, 2, 4, iron(2)).box(5, -1, 2, 4, iron(1)), -3, 8, 13, (u) => iron(2.4 - u));
    piece
      .oval(0, -16, 9, 4, iron(3))
      .box(-4, -9, 8, 7, (x, y) => (x % 3 === 2 ? iron(0) : ember(2.5 + y / 3 + hash(x, y, frame))));
  });
  steam(lay(sketch, [['kettle', -3, -15]]), -4, -22, frame);
};

/** A pot over embers. */
export const vat =
  (metal: Tones, brew: Tones): Drawing =>
  (sketch, frame) => {
    sketch
      .shadow(14, 5)
      .part((piece) => drum(piece, -1, 12, 5, (u, rise) => brick(Math.floor(u * 9 + 9 + rise) % 5 ? 2.5 - u : 1)));
    sketch
      .box(-4, 0, 8, 4, (x, y) => ember(2 + y * 0.6 + hash(x, y, frame) * 2))
      .part((piece) => {
        piece.oval(0, -10, 11, 8, (u, v) => metal(2.4 - u - v * 0.6)).oval(0, -15, 11, 5, metal(3));
        piece.oval(0, -15, 9, 3.6, (u, v) =>
          brew(v < -0.5 ? 1 : hash(Math.floor(u * 5), Math.floor(v * 3), frame) > 0.82 ? 3 : 2),
        );
      });
    steam(sketch, 0, -19, frame);
  };

export const forge: Drawing = (sketch, frame) => {
  boxShadow(sketch, 66, 14).part((piece) => piece.box(-31, -34, 62, 26, (x, y) => earth(x % 6 === 5 || y < 6 ? 0 : 1)));
  sketch.part((piece) => piece.box(-26, -32, 32, 34, sideLit(brick, 32)));
  arch(sketch, -10, -8, 10, 17, (_, y) => (y > 8 ? ember(1) : iron(0)));
  flame(sketch, -10, -10, 6, 14, frame);
  sketch.part((piece) =>
    piece.box(-24, -10, 28, 4, (x, y) => (y < 2 && x > 4 && x < 23 ? ember(3 + hash(x, y, frame) * 3) : stone(2))),
  );
  const puff = [0, 1, 3, 1][frame] ?? 0;
  sketch.part((piece) =>
    piece.box(8, -14, 17, 13, (x, y) =>
      Math.abs(y - 7) > x * (0.36 - puff * 0.05) + 1 ? undefined : walnut(y % 2 ? 2 : 4),
    ),
  );
  outlinedSprite(outlinedSprite(sketch, 'dcb/.3./.3./.2./.2.', 12, -20), 'd.c/.c./d.b/d.b/c.b', 20, -20);
  sketch.part((piece) => post(post(piece, -31, 3, 37, 4), 31, 3, 37, 4));
  sketch.part((piece) =>
    piece.box(-36, -51, 72, 19, (x, y) => {
      if (Math.abs(x - 35.5) > 31 + y * 0.3) return undefined;
      return indigo(y === 0 ? 4 : y % 4 === 2 || (x + ((y + 1) >> 2) * 3) % 6 === 0 ? 1 : y % 4 === 3 ? 4 : 3);
    }),
  );
  sketch.part((piece) =>
    piece
      .box(-17, -62, 14, 20, sideLit(brick, 14))
      .box(-18, -65, 16, 4, (x, y) => (y === 1 && x % 14 > 1 ? iron(0) : stone(3))),
  );
  outlinedSprite(sketch, '.ddc./d...b/d...b/c...b', 14, -33);
};

/** The flame from which every lamp in the valley is lit. */
export const motherLamp: Drawing = (sketch, frame) => {
  sketch
    .shadow(18, 7)
    .part((piece) => drum(piece, -1, 16, 4, (u) => hearthstone(2.3 - u)).oval(0, -5, 16, 8, hearthstone(4)));
  sketch.part((piece) => drum(piece, -6, 7, 10, (u, rise) => brass(2.4 - u - (rise % 4 ? 0 : 1))));
  sketch.part((piece) =>
    piece.box(-10, -39, 20, 24, (x, y) =>
      x % 19 === 0 || y > 21 ? brass(x > 12 ? 1 : 3) : ember(Math.abs(x - 9.5) + Math.abs(y - 13) < 12 ? 1 : 0),
    ),
  );
  flame(sketch, 0, -19, 6, 18, frame);
  sketch.part((piece) => {
    piece.box(-13, -47, 26, 9, (x, y) =>
      Math.abs(x - 12.5) > 2 + y * 1.5 ? undefined : brass(y === 8 ? 1 : 3.8 - x / 10),
    );
    sprite(piece.box(-6, -38, 1, 21, gold(0)).box(5, -38, 1, 21, gold(0)), '.zy./z..x/y..x/.yx.', 0, -47);
  });
};
