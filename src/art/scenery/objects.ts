import { LANTERN, post } from './standing/furniture.ts';
import { balls } from './standing/trees.ts';
import { earth, gold, SHADOW, stone } from './tools/colours.ts';
import { flame } from './tools/flame.ts';
import { boulders, masonry } from './tools/rock.ts';
import type { Drawing } from './tools/sketch.ts';

const COFFER = `
yx11111zy11111xx
yx22221yx12221xx
yx222221122221xx
yx111111111111xx
yx222222222211xx
xx111111111100xx`;

const SHUT_LID = `
.zy3333333333yx.
zy333333333322yx
yx222222222222xx
yx222222222221xx
yx111111111111xx
xxxxxxxzyxxxxxxx`;

const OPEN_LID = `
.zyyyyyyyyyyyyx.
yx111111111111xx
yx100000000001xx
yx100000000001xx
yx000000000000xx
.xxxxxxxxxxxxxx.`;

export const chest: Drawing = (sketch, frame) => {
  sketch.shadow(10, 3).part((piece) => {
    piece.grid(COFFER, 0, 2);
    if (frame > 0)
      piece.box(-8, -8, 16, 4, (x, y) => (x % 15 === 0 || y === 3 ? gold(0) : frame < 4 ? gold(2) : earth(0)));
    piece.grid(frame < 2 ? SHUT_LID : OPEN_LID, 0, [-4, -7, -9, -8, -8][frame]);
  });
  if (frame !== 2 && frame !== 3) return;
  for (const [x, y] of balls('-7,-6 1,-11 7,-7')) sketch.grid('.z.\nzez\n.z.', x, y - frame * 4);
};

export const waylamp: Drawing = (sketch, frame) => {
  sketch.shadow(9, 3).part((piece) => {
    post(piece, -3, 0, 36, 4).box(-7, -33, 16, 3, (_, y) => earth(3 - y));
    piece.limb(balls('-1,-25,0.8 3,-30,0.8'), earth(1)).box(6, -30, 1, 3, stone(2));
  });
  boulders(sketch, balls('-6,-1,4 1,-1,4.5'), stone, true);
  const dark = LANTERN.replaceAll('z', 'l').replaceAll(/[xy]/g, '+');
  sketch.part((piece) => piece.grid(frame === 0 ? dark : LANTERN, 6, -18));
  if (frame > 0) sketch.grid(['.e.\nee.', 'e..\n.e.', '.e.\n.ee', '..e\n.e.'][frame - 1] ?? '', 6, -20);
};

export const beacon: Drawing = (sketch, frame) => {
  const lit = frame > 0;
  const drum = (half: number, base: number, height: number) =>
    sketch.part((piece) => {
      for (let rise = 0; rise < height; rise++) {
        const course = (u: number) => masonry((step) => stone(step - (u > 0.5 ? 1 : 0)), 7, 4);
        piece.oval(0, base - rise, half, half * 0.36, (u) =>
          course(u)(Math.floor(Math.asin(u) * half + 40), height - rise),
        );
      }
      piece.oval(0, base - height, half, half * 0.36, (u, v) => stone(3.5 - u * 0.4 + v * 0.5));
    });
  sketch.oval(3, -2, 21, 6, SHADOW);
  drum(16, -3, 4);
  drum(9, -8, 17);
  sketch.grid(lit ? '..z..\n.zyy.\nzy.yx\n.yyx.' : '..a..\n.aaa.\naa.aa\n.aaa.', 0, -11);
  sketch.part((piece) => {
    piece.oval(0, -33, 16, 11, (u, v) => (v < 0 ? undefined : v > 0.5 && v < 0.62 ? gold(0.8 - u) : stone(1.4 - u)));
    piece.oval(0, -33, 16, 5, (u) => gold(0.9 - u)).oval(0, -33, 14, 3.6, lit ? gold(0) : stone(0));
    for (const x of [-15, 15]) piece.grid('y.\nyx\nyx\nyx', x, -34);
  });
  if (lit) flame(sketch, 0, -32, 13, 38, frame - 1);
  else
    sketch.part((piece) =>
      piece.limb(balls('-8,-33,1.5 3,-39,1.5'), earth(1)).limb(balls('8,-33,1.5 -3,-38,1.5'), earth(2)),
    );
};
