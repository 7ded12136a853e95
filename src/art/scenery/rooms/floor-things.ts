import { withAlpha } from '../../kit/palette.ts';
import { earth, gold, water, type Tones } from '../tools/colours.ts';
import { hash, noise, wrap } from '../tools/noise.ts';
import type { Drawing } from '../tools/sketch.ts';
import { bottleGreen, brass, brick, crimson, hearthstone, indigo, iron, plaster, thatch, walnut } from './ramps.ts';
import { lay, sprite } from './wares.ts';

// These lie flat, for an object layer whose depth is ground.

/** A mat with an arrow worked in it, and the step beyond, bright with the light from outside. */
export const threshold: Drawing = (sketch) => {
  sketch.box(-16, -18, 32, 26, (_, y) => hearthstone(y % 9 === 8 ? 1 : y % 9 === 7 || y > 17 ? 4 : 3));
  sketch.box(-16, -18, 32, 26, (x, y) => (y > 12 && y % 9 < 7 && (y > 18 || (x + y) % 2) ? gold(2) : undefined));
  sketch.part(
    (piece) =>
      piece.box(-13, -34, 26, 13, (x, y) => (x % 25 === 0 || y % 12 === 0 ? crimson(3) : thatch(2 + ((x + y) % 2)))),
    walnut(0),
  );
  sprite(sketch, '..sss../..sss../sssssss/.sssss./..sss../...s...', 0, -24);
};

export const windowLight: Drawing = (sketch) =>
  sketch.box(-8, -20, 26, 22, (x, y) => {
    const across = x - (y >> 1);
    return across < 0 || across > 14 || across === 7 || y === 10
      ? undefined
      : withAlpha(plaster(3), y < 10 ? 0.2 : 0.13);
  });

export const hide =
  (fur: Tones): Drawing =>
  (sketch) =>
    sketch.part((piece) => {
      for (const [x, y] of [
        [-15, -27],
        [14, -27],
        [-15, -1],
        [14, -1],
      ] as const)
        piece.limb(
          [
            [x / 2, -14, 7],
            [x, y, 3],
          ],
          fur(2),
        );
      piece.oval(0, -14, 18, 9.5, fur(2)).oval(-18, -14, 4.5, 4.5, fur(2));
      piece.coat((x, y) => fur(1 + Math.min(1.4, Math.abs(y + 14) / 5) + noise(x / 3, y / 1.2) * 1.3));
    }, fur(0));

export const ragRug: Drawing = (sketch) =>
  sketch.part(
    (piece) =>
      piece.oval(0, -12, 21, 13, (u, v) => {
        const braid =
          [crimson, thatch, brick, thatch, bottleGreen, brick][Math.floor(Math.hypot(u, v) * 5.99)] ?? thatch;
        return braid(2 + (Math.floor(u * 21 + v * 13 + 40) % 3 ? 1 : 0));
      }),
    walnut(1),
  );

/** Open to the fen below, with a line left in. */
export const fishingHatch: Drawing = (sketch, frame) => {
  sketch.part((piece) =>
    piece.box(-15, -19, 30, 22, (x, y) => {
      if (x < 2 || x > 27 || y < 2 || y > 19) return earth(y === 0 || y === 20 ? 4 : 2);
      if (y < 7) return y < 5 ? walnut(1) : iron(0);
      return water(Math.abs(Math.hypot(x - 15, (y - 13) * 2) - 3 - frame * 2) < 0.7 ? 2 : y < 10 ? 0 : 1);
    }),
  );
  sprite(sketch.box(0, -24, 1, 17, plaster(2)), 'ut/ee', 0, -5 - (frame % 2));
  sketch.part(
    (piece) =>
      piece.limb(
        [
          [0, -25, 0.7],
          [18, -13, 0.9],
        ],
        thatch(3),
      ),
    walnut(0),
  );
};

export const trapdoor: Drawing = (sketch) => {
  sketch.part((piece) => piece.box(-10, -14, 20, 16, (x, y) => (y % 10 === 3 ? iron(2) : walnut(x % 5 === 4 ? 1 : 3))));
  sprite(sketch, '.yy./y..x/.xx.', 0, -4);
};

export const sunMosaic: Drawing = (sketch) =>
  sketch.oval(0, -14, 23, 17, (u, v) => {
    const [reach, ray] = [Math.hypot(u, v), Math.abs(wrap((Math.atan2(v, u) / Math.PI) * 6, 1) - 0.5)];
    if (reach > 0.85) return brass(reach > 0.94 ? 1 : 3);
    if (reach < 0.35 + ray * 0.9) return brass(reach < 0.28 ? 4 : reach < 0.36 ? 1 : 3);
    return indigo(hash(Math.floor(u * 12), Math.floor(v * 9)) > 0.6 ? 2 : 1);
  });

export const droppedPapers: Drawing = (sketch) =>
  lay(sketch, [
    ['papers', -6, -2],
    ['papers', 1, 2],
    ['scrolls', 8, -4],
  ]);

export const mouse: Drawing = (sketch) =>
  lay(sketch, [
    ['mouse', 0, 1],
    ['cheese', -9, 1],
  ]);
