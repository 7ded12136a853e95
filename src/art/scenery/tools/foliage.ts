import type { Tones } from './colours.ts';
import { hash } from './noise.ts';
import type { Ball, Sketch } from './sketch.ts';

/** Sprays of leaves; `o` is the shadow that one casts on the next. */
const SPRAYS = [
  [' xxx ', 'xxxxx', 'xoxxo', 'o xo '],
  [' xx  ', 'xxxxx', 'oxxox', ' ox  '],
  ['  xx ', 'xxxxx', 'xxoxx', 'xo ox'],
];

/** Leafy balls, each lit from the top left and the whole crown likewise. Later balls cover earlier ones. */
export function foliage(sketch: Sketch, balls: readonly Ball[], leaves: Tones, seed = 0, brightness = 0): void {
  const top = Math.min(...balls.map(([, y, radius]) => y - radius));
  const bottom = Math.max(...balls.map(([, y, radius]) => y + radius));
  const reach = Math.max(...balls.map(([x, , radius]) => Math.abs(x) + radius));
  for (const [centreX, centreY, radius] of balls) {
    sketch.oval(centreX, centreY + 1, radius - 0.5, radius * 0.85, leaves(centreY > (top + bottom) / 2 ? 0 : 1));
    const rows = Math.floor(radius / 3);
    for (let row = rows; row >= -rows; row--) {
      for (let column = rows; column >= -rows; column--) {
        const chance = (salt: number) => hash(column + centreX * 7, row + centreY * 7, seed * 5 + salt);
        const across = column * 3.6 + (row % 2) * 1.8 + chance(0) * 1.6 - 0.8;
        const down = row * 2.6 + chance(1) * 1.4 - 0.7;
        if (Math.hypot(across, down * 1.15) > radius - 1.2) continue;
        const [x, y] = [Math.round(centreX + across), Math.round(centreY + down)];
        const ofBall = (-0.75 * across - 1.75 * down) / radius;
        const ofCrown = (-0.7 * x) / reach + 1.1 - (2.2 * (y - top)) / (bottom - top);
        const light = 3.05 + brightness + ofBall + ofCrown + (chance(2) - 0.5) * 0.5;
        const spray = SPRAYS[Math.floor(chance(3) * SPRAYS.length)];
        sketch.box(x - 2, y - 2, 5, 4, (i, j) => {
          const mark = spray?.[j]?.[i];
          return mark === ' ' ? undefined : leaves(mark === 'x' ? light : light - 0.75);
        });
      }
    }
  }
}
