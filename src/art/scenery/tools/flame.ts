import { gold, tones } from './colours.ts';
import type { Sketch } from './sketch.ts';

const ember = tones('autumn');

/** One of four frames of a fire whose base is at x,y. */
export function flame(sketch: Sketch, x: number, y: number, width: number, height: number, frame: number): void {
  const phase = (frame * Math.PI) / 2;
  const tongues = width > 5 ? [-0.55, 0.55, 0] : [0];
  [ember(2), ember(3), gold(1), gold(2)].forEach((colour, layer) => {
    const size = 1 - layer * 0.21;
    for (const side of tongues) {
      const tall = height * size * (1 - Math.abs(side) * 0.6) * (0.9 + 0.12 * Math.sin(phase + side * 4));
      for (let rise = 0; rise < tall; rise++) {
        const t = rise / tall;
        const half = width * size * (side ? 0.5 : 0.85) * Math.sin(Math.PI * (0.25 + 0.75 * t)) * (1 - t * 0.35);
        const sway = Math.sin(t * 5 - phase + side * 3) * t * width * 0.3;
        sketch.box(Math.round(x + side * width * size + sway - half), y - rise, Math.round(half * 2), 1, colour);
      }
    }
  });
  sketch.dot(x + Math.sin(phase + 1) * width * 0.7, y - height * (0.8 + frame * 0.1), gold(1));
}
