import { hash } from '../tools/noise.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { snow } from './ramps.ts';

/** Lays snow just inside the outline of whatever faces the sky. Shadows are see-through, and get none. */
export function settle({ picture }: Sketch, thickness: number): void {
  const isSolid = (x: number, y: number) => (picture.get(x, y) & 0xff) === 0xff;
  for (let x = 0; x < picture.width; x++) {
    const lying = thickness + Math.round(hash(x >> 1, thickness) * 1.4);
    let below = -1;
    for (let y = 0; y < picture.height; y++) {
      below = isSolid(x, y) ? below + 1 : -1;
      const isInside = isSolid(x - 1, y) && isSolid(x + 1, y) && isSolid(x, y + 2);
      if (below < 1 || below > lying || !isInside) continue;
      picture.set(x, y, snow(below === lying && lying > 1 ? 3 : 6));
    }
  }
}

export const snowed =
  (drawing: Drawing, thickness = 2): Drawing =>
  (sketch, frame) => {
    drawing(sketch, frame);
    settle(sketch, thickness);
  };
