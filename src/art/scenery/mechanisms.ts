import { balls } from './standing/trees.ts';
import { earth, gold, SHADOW, stone, tones } from './tools/colours.ts';
import { masonry } from './tools/rock.ts';
import type { Drawing, Sketch } from './tools/sketch.ts';

const red = tones('red');

const PADLOCK = `
.zzyx.
zy##yx
zy##yx
yyy#xx
.xxxx.`;

function portcullis(sketch: Sketch, lift: number): void {
  const top = -31;
  const height = 32 - lift;
  sketch.part((piece) =>
    piece.box(-16, top, 32, height, (x, y) => {
      const [bar, rise] = [(x + 3) % 6, height - 1 - y];
      if (rise === 7 || rise === 21) return stone(bar === 0 ? 4 : 2);
      if (rise === 6 || rise === 20) return stone(1);
      if (bar === 0) return stone(rise < 3 ? 4 : 2);
      return bar === 1 && rise > 1 ? stone(1) : undefined;
    }),
  );
  if (lift < 18) sketch.part((piece) => piece.grid(PADLOCK, 0, -10 - lift));
}

export const gate: Drawing = (sketch, frame) => {
  sketch.box(-22, 0, 46, 4, (x) => (frame < 3 || x < 11 || x > 36 ? SHADOW : undefined));
  portcullis(sketch, [0, 3, 11, 20, 27][frame] ?? 0);
  sketch.part((piece) => piece.box(-16, -37, 32, 6, (x, y) => (y === 0 ? stone(4) : masonry(stone)(x + 4, y - 1))));
  for (const left of [-23, 15]) {
    sketch.part((piece) => {
      piece.box(left, -38, 8, 40, (x, y) => masonry((step) => stone(step - (x > 5 ? 1 : 0)))(x + 1, y));
    });
    sketch.part((piece) => piece.box(left, -42, 8, 4, (x, y) => stone((y < 2 ? 4 : 3) - (x > 5 ? 1 : 0))));
  }
  sketch.part((piece) => piece.grid('.zy.\nzyyx\nyyxx\n.xx.', 0, -33));
};

const PLINTH = `
.eeeeeeeeeeeeeed.
eddddddddddddddcc
cccccccccccccccbb
cyccccccccccccxbb
bbbbbbbbbbbbbbbaa`;

/** The handle overshoots in the fourth frame, and settles. */
export const lever: Drawing = (sketch, frame) => {
  const angle = [-0.7, -0.35, 0.2, 0.9, 0.7][frame] ?? 0;
  const [x, y] = [Math.round(Math.sin(angle) * 14), Math.round(-4 - Math.cos(angle) * 14)];
  sketch.shadow(11, 3).part((piece) => piece.grid(PLINTH, 0, 2));
  sketch.part((piece) => piece.limb(balls(`0,-4,1.1 ${x},${y},1.1`), (u) => earth(u < 0 ? 4 : 2)));
  sketch.part((piece) => piece.oval(x, y, 3, 3, (u, v) => red(2.4 - u - v)).dot(x - 2, y - 2, gold(2)));
  sketch.part((piece) => piece.grid('..zzy..\n.zyyyx.\nzyy#yxx\nyyxxxxx', 0, -2));
  if (frame === 3) sketch.grid('.z.\nzez\n.z.', 12, -3);
};
