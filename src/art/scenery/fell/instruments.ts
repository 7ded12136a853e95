import { balls } from '../standing/trees.ts';
import { earth, SHADOW } from '../tools/colours.ts';
import { flame } from '../tools/flame.ts';
import { noise } from '../tools/noise.ts';
import type { Drawing, Sketch, Spot } from '../tools/sketch.ts';
import { brass, dye, ice, marble, sky, slate, verdigris } from './ramps.ts';

const polished = (u: number) => brass(3.2 - u * 1.6);

/** A telescope's barrel, from its eyepiece to its glass. */
export function tube(sketch: Sketch, [fromX, fromY]: Spot, [toX, toY]: Spot, radius: number): void {
  const length = Math.hypot(toX - fromX, toY - fromY);
  const [runX, runY] = [(toX - fromX) / length, (toY - fromY) / length];
  const barrel = (x: number, y: number) => {
    const [along, off] = [(x * runX + y * runY) / length, y * runX - x * runY];
    const section = Math.min(3, Math.floor(along * 4));
    const across = off / (radius * (0.55 + section * 0.15));
    if (along < 0 || Math.abs(across) > 1) return undefined;
    const glass = Math.hypot(((along - 1) * length) / (radius * 0.45), across);
    if (glass < 1) return glass > 0.75 ? brass(4) : ice(3.4 - across * 2);
    if (along > 1) return undefined;
    const light = Math.abs(across + 0.4) < 0.17 ? 5 : 3.3 - across * 1.6;
    return section % 3 === 0 || (along * 4) % 1 < 0.14 ? brass(light) : sky(light + 0.4);
  };
  const reach = Math.ceil(length + radius);
  sketch.part((piece) =>
    piece.box(fromX - reach, fromY - reach, reach * 2, reach * 2, (x, y) => barrel(x - reach, y - reach)),
  );
}

function plinth(sketch: Sketch, y: number, radius: number, height: number): void {
  sketch.part((piece) => {
    for (let rise = 0; rise < height; rise++) piece.oval(0, y - rise, radius, radius * 0.4, (u) => slate(3 - u * 1.2));
    piece.oval(0, y - height, radius, radius * 0.4, (u, v) => (Math.hypot(u, v) > 0.86 ? polished(u) : marble(4)));
  });
}

function cog(sketch: Sketch, x: number, y: number, radius: number): void {
  const wheel = (u: number, v: number) => {
    const [reach, angle] = [Math.hypot(u, v), Math.atan2(v, u)];
    if (reach > 0.86 && Math.sin(angle * 14) < 0) return undefined;
    return reach > 0.25 && reach < 0.62 && Math.cos(angle * 6) < 0.5 ? brass(0) : brass(3.2 - u - v);
  };
  sketch.part((piece) => piece.oval(x, y, radius, radius, wheel));
}

export const greatTelescope: Drawing = (sketch) => {
  sketch.oval(8, -8, 48, 15, SHADOW);
  plinth(sketch, -10, 38, 6);
  plinth(sketch, -17, 22, 8);
  for (const leg of ['-13,-25,5 -2,-66,4', '13,-25,5 2,-66,4']) {
    sketch.part((piece) => piece.limb(balls(leg), (u) => verdigris(2.4 - u * 1.4)));
  }
  sketch.part((piece) => piece.limb(balls('0,-64,2 26,-44,2'), brass(2)));
  sketch.part((piece) => piece.oval(28, -43, 7, 7, (u, v) => slate(3.4 - u - v * 1.4)));
  tube(sketch, [-56, -25], [-42, -36], 4);
  tube(sketch, [-44, -34], [58, -114], 15);
  tube(sketch, [-12, -79], [24, -107], 4);
  cog(sketch, -11, -42, 8);
  cog(sketch, 1, -62, 15);
};

export const spyglass: Drawing = (sketch) => {
  sketch.shadow(10).part((piece) => {
    for (const x of [-7, 0, 7]) piece.limb(balls(`${x},${x ? 0 : 2},1 0,-17,1`), earth(x < 0 ? 3 : 2));
  });
  tube(sketch, [-11, -13], [12, -28], 3.6);
};

const hoop = (sketch: Sketch, y: number, across: number, down: number, thickness: number) =>
  sketch.oval(0, y, across, down, (u, v) =>
    Math.hypot((u * across) / (across - thickness), (v * down) / (down - thickness)) > 1 ? polished(u) : undefined,
  );

export const ORRERY_FRAMES = 16;

/** Each ball is a planet: its orbit, its turns in a cycle, and its size. */
export const orrery: Drawing = (sketch, frame) => {
  sketch.oval(3, -3, 26, 9, SHADOW);
  plinth(sketch, -3, 21, 6);
  cog(sketch, 7, -14, 6);
  sketch.part((piece) => piece.limb(balls('0,-10,6 0,-15,2 0,-38,1.5'), polished));
  const planets = balls('14,2,2.6 23,1,3.6 33,1,4.4').map(([orbit, turns, size], index) => {
    const angle = (frame / ORRERY_FRAMES) * Math.PI * 2 * turns + index * 2.4;
    hoop(sketch, -30, orbit, orbit * 0.4, 1.1);
    return { x: Math.cos(angle) * orbit, y: Math.sin(angle) * orbit * 0.4, size, colour: dye([0, 2, 3][index] ?? 0) };
  });
  const sun = { x: 0, y: 0, size: 7, colour: (step: number) => brass(step + 4) };
  for (const { x, y, size, colour } of [...planets, sun].toSorted((a, b) => a.y - b.y)) {
    sketch.box(Math.round(x), Math.round(y) - 36, 1, 7, brass(2));
    sketch.part((piece) =>
      piece.oval(Math.round(x), Math.round(y) - 34 - size, size, size, (u, v) => colour(1.4 - u - v)),
    );
  }
};

export const globe: Drawing = (sketch) => {
  sketch.shadow(9).part((piece) => piece.limb(balls('0,0,6 0,-4,1.5 0,-10,1.5'), (u) => earth(2 - u)));
  sketch.part((piece) => {
    const heavens = (u: number, v: number) => (noise(u * 6 + 9, v * 6 + 9) > 0.8 ? brass(5) : sky(3.8 - u - v));
    hoop(piece.oval(0, -18, 8, 8, heavens), -18, 10, 10, 1.3);
  });
};

/** A burner in a silvered dish, cold in frame 0. */
export const greatLamp: Drawing = (sketch, frame) => {
  sketch.shadow(13);
  plinth(sketch, 0, 10, 3);
  const silvering = (u: number, v: number) => (frame ? brass : slate)(5.6 - Math.hypot(u - 0.2, v - 0.2) * 2.2);
  sketch.part((piece) => hoop(piece.oval(0, -23, 12, 13, silvering), -23, 13, 14, 2.5).grid('.z.\nzyx\nyyx', 0, -37));
  if (frame) flame(sketch, 0, -15, 6, 17, frame);
  sketch.part((piece) => piece.limb(balls('0,-4,5 0,-7,2 0,-11,6 0,-13,7'), polished).oval(0, -15, 5, 1.4, brass(0)));
};

/** The glass that the light must reach. */
export const lens: Drawing = (sketch) => {
  sketch.shadow(11);
  plinth(sketch, 0, 8, 2);
  const glass = (u: number, v: number) => ice(Math.abs(u + v + 0.5) < 0.16 ? 5 : 2.8 - u - v);
  sketch.part((piece) => hoop(piece.oval(0, -14, 10, 10, glass), -14, 11, 11, 2.5).grid('.z.\nzyx\nyyx', 0, -25));
};

/** It lies from bottom left to top right in frame 0, and has swung to the other diagonal by frame 4. */
export const mirror: Drawing = (sketch, frame) => {
  sketch.shadow(11, 3);
  plinth(sketch, 0, 8, 2);
  const slope = [-0.8, -0.4, 0, 0.95, 0.8][frame] ?? 0;
  const half = frame === 2 ? 11 : 9;
  sketch.part((piece) => piece.box(-1, -9, 3, 7, (x) => brass(3 - x)));
  sketch.part((piece) => {
    for (let x = -half; x < half; x++) {
      piece.box(x, Math.round((x + 0.5) * slope) - 17, 1, 11, (_, y) => {
        if (x === -half || x === half - 1 || y % 10 === 0) return brass(y === 10 ? 2 : 4);
        return ice([-4, -3, 2].includes(x) ? 5 : 4.4 - y * 0.26);
      });
    }
  });
};
