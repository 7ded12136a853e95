import { balls } from '../standing/trees.ts';
import { INK } from '../../kit/palette.ts';
import { oak, shade, SHADOW, stone, tones } from '../tools/colours.ts';
import { hash, noise } from '../tools/noise.ts';
import { boulders, masonry } from '../tools/rock.ts';
import type { Drawing } from '../tools/sketch.ts';
import { arch, ivy } from './walls.ts';

const crag = tones('crag');
const cavern = tones('cavern');

/** A way into the hill, to stand against a cliff. */
export const caveMouth: Drawing = (sketch) => {
  const rock = (step: number) => crag(step === 0 ? 0 : step + 1);
  sketch.oval(0, -2, 22, 8, shade(0.35));
  arch(sketch, 0, 0, 22, 44, (x, y) => (y > 36 && Math.abs(x - 21.5) < y - 27 ? cavern(y > 40 ? 2 : 1) : INK));
  boulders(sketch, balls('-19,-40,11 19,-41,11 0,-47,13'), rock, true);
  boulders(sketch, balls('-26,-25,11 27,-25,11 -28,-8,13 29,-8,13 -41,-2,7 42,-1,6'), rock);
  ivy(sketch, balls('-12,-33,3 -13,-39,5 -22,-46,6 14,-36,3 16,-46,5'));
  sketch.grid('.y.\nyzy\nyyx\n.x.', 1, -39);
};

export const ruinedArch: Drawing = (sketch) => {
  sketch.oval(-16, 1, 14, 4, SHADOW).oval(22, 1, 14, 4, SHADOW);
  sketch.part((piece) =>
    piece.box(-28, -56, 56, 59, (x, y) => {
      const opening = Math.hypot(x - 27.5, Math.min(0, y - 30));
      const ruin = y - Math.floor(Math.abs((x >> 2) - 5) * 0.55 + hash(x >> 3, 4) * 1.5) * 5;
      if (opening < 12 || ruin < 0) return undefined;
      if (ruin < 2) return noise(x / 5, 0) > 0.45 ? oak(4 - ruin) : stone(4);
      if (opening > 18) return masonry(stone)(x, y);
      const joint = y > 30 ? y % 6 === 0 : Math.abs(Math.sin(Math.atan2(y - 30, x - 27.5) * 7)) < 0.25;
      return stone(joint || opening > 17 || opening < 13 ? 1 : 3);
    }),
  );
  ivy(sketch, balls('-26,-3,6 -25,-13,5 -27,-22,4 -21,-42,5 25,-2,5'));
};

/** Round, roofless, and broken lower on its shaded side. */
export const watchtower: Drawing = (sketch) => {
  const half = 25;
  sketch.oval(6, -3, 33, 9, SHADOW);
  sketch.part((piece) => {
    piece.oval(0, -74, half - 1, 9, (u, v) =>
      masonry((step) => stone(step - 1))(Math.floor(u * half + 40), Math.floor(v * 9 + 9)),
    );
    for (let x = -half; x < half; x++) {
      const u = (x + 0.5) / half;
      const along = Math.floor(Math.asin(u) * half + 48);
      const height = 70 + (along % 16 < 9 ? 7 : 0) - Math.max(0, Math.floor((x - 2) / 6)) * 5;
      const course = masonry((step) => stone(step - (u > 0.45 ? 1 : 0)));
      const foot = Math.round(Math.sqrt(1 - u * u) * 9) - 7;
      piece.box(x, foot - height, 1, height, (_, y) => {
        const above = height - y;
        if (y < 2) return stone(u > 0.45 ? 3 : 4);
        return above === 52 || above === 53 ? stone(above === 53 ? 3 : 0) : course(along, 100 - above);
      });
    }
  });
  arch(sketch, -2, 2, 7, 21, () => INK);
  arch(sketch, -2, -32, 2, 11, () => INK);
  ivy(sketch, balls('-22,-6,7 -21,-17,6 -23,-28,4 -17,-36,3 21,-5,6 17,-52,4'));
  boulders(sketch, balls('29,-2,5 22,3,3.5'), stone, true);
};
