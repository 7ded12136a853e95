import { ink } from '../figures/grid.ts';
import { along, disc, line, radial, type Point } from '../figures/shapes.ts';
import type { Picture } from '../kit/picture.ts';

/** Letters run from the middle outwards. */
export function star(canvas: Picture, centre: Point, radius: number, points: number, letters: string, turn = 0) {
  const sector = 360 / points;
  radial(canvas, centre, (distance, angle) => {
    const offSpike = Math.abs(((angle + turn + sector / 2) % sector) / sector - 0.5) * 2;
    const letter = letters[Math.floor((distance / (radius / (1 + offSpike * 1.5))) * letters.length)];
    return letter ? ink(letter) : undefined;
  });
}

/** Letters run from the outside in, a pixel each. A space in `dashes` is a gap. */
export function ring(canvas: Picture, centre: Point, radius: number, letters: string, dashes = '-') {
  radial(canvas, centre, (distance, angle) => {
    const letter = letters[Math.floor(radius - distance)];
    return letter && dashes[Math.floor(angle / 15) % dashes.length] !== ' ' ? ink(letter) : undefined;
  });
}

export function rays(canvas: Picture, centre: Point, count: number, from: number, to: number, letter: string) {
  for (let i = 0; i < count; i++) {
    const [angle, lag] = [((i + 0.4) * 360) / count, (i % 2) * 2];
    line(canvas, along(centre, angle, from - lag), along(centre, angle, to - lag), ink(letter));
  }
}

export function twinkle(canvas: Picture, [x, y]: Point, arm: number, letter: string) {
  if (arm < 0) return;
  canvas.fill(x - arm, y, arm * 2 + 1, 1, ink(letter)).fill(x, y - arm, 1, arm * 2 + 1, ink(letter));
  if (arm > 2) canvas.fill(x - 1, y - 1, 3, 3, ink(letter));
  const core = arm >> 1;
  canvas.fill(x - core, y, core * 2 + 1, 1, ink('W')).fill(x, y - core, 1, core * 2 + 1, ink('W'));
}

/** A ball lit from the top left; letters run dark to light. */
export function puff(canvas: Picture, [x, y]: Point, radius: number, letters: string) {
  letters.split('').forEach((letter, i) => disc(canvas, [x - i * 0.6, y - i * 0.7], radius - i * 0.9, ink(letter)));
}

/** Letters run from the glow in to the core. */
export function lightning(canvas: Picture, path: readonly Point[], letters: string) {
  letters.split('').forEach((letter, i) => {
    const width = (letters.length - i) * 2 - 1;
    const corners = path.map(([x, y]): Point => [x - (width >> 1), y - (width >> 1)]);
    corners.forEach((corner, n) => line(canvas, corners[n - 1] ?? corner, corner, ink(letter), width));
  });
}
