import { oak, type Tones } from './colours.ts';
import { hash, noise } from './noise.ts';
import type { Ball, Sketch } from './sketch.ts';

/** Chiselled boulders: a flat lit top, and sides that fall into shade. Later ones cover earlier ones. */
export function boulders(sketch: Sketch, balls: readonly Ball[], rock: Tones, mossy = false): void {
  for (const [x, y, radius] of balls) {
    const lean = (hash(x, y) - 0.5) * 0.5;
    const face = (u: number, v: number) => {
      if (Math.abs(u + lean * v) * 0.8 - v * 0.75 > 0.98 || v > 0.72) return undefined;
      const belowRidge = v + 0.1 + Math.abs(u + 0.1) * 0.4 - lean * u - 0.16;
      if (mossy && belowRidge + noise(u * 3 + x, v * 3) * 0.9 - u * 0.3 < 0.35) return oak(3.6 - u - v * 0.6);
      if (belowRidge < 0) return rock(belowRidge > -1.3 / radius && u < 0.1 ? 4 : 3);
      if (v > 0.72 - 1.4 / radius) return rock(u < -0.2 ? 1 : 0);
      return rock(u < 0.05 + lean * v ? 2 : 1);
    };
    sketch.part((piece) => piece.oval(x, y, radius, radius * 0.95, face), rock(0));
  }
}

/** Paints courses of dressed stone, `rock(2)` in the main. */
export const masonry =
  (rock: Tones, length = 8, course = 5) =>
  (x: number, y: number) => {
    const row = Math.floor(y / course);
    const along = x + row * (length / 2 + 1);
    if (y % course === course - 1 || along % length === length - 1) return rock(1);
    const pale = hash(Math.floor(along / length), row, 3) > 0.72;
    return rock(pale || (y % course === 0 && along % length < length - 3) ? 3 : 2);
  };
