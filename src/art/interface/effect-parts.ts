import { ink } from '../figures/grid.ts';
import { along, disc, type Point } from '../figures/shapes.ts';
import type { Picture } from '../kit/picture.ts';
import { puff, rays, ring, star } from './strokes.ts';

export type Frame = (canvas: Picture, centre: Point) => void;

export interface Effect {
  size: number;
  /** The letter of an outline that keeps it readable on bright ground. */
  edge?: string;
  frames: Frame[];
}

export const all =
  (...frames: Frame[]): Frame =>
  (canvas, centre) =>
    frames.forEach((frame) => frame(canvas, centre));
export const steps = (count: number, frame: (step: number) => Frame) =>
  Array.from({ length: count }, (_, step) => frame(step));

export const burst =
  (radius: number, points: number, letters: string, turn = 0): Frame =>
  (canvas, centre) =>
    star(canvas, centre, radius, points, letters, turn);
export const wave =
  (radius: number, letters: string, dashes?: string): Frame =>
  (canvas, centre) =>
    ring(canvas, centre, radius, letters, dashes);
export const shards =
  (count: number, from: number, to: number, letter: string): Frame =>
  (canvas, centre) =>
    rays(canvas, centre, count, from, to, letter);

export const cloud =
  (spread: number, radius: number, rise: number, letters: string): Frame =>
  (canvas, [x, y]) => {
    for (let i = 0; i < 7; i++)
      puff(canvas, along([x, y - rise], i * 51 + 10, spread - (i % 2)), radius - (i % 3) * 0.5, letters);
  };

export const orb =
  (radius: number, letter: string): Frame =>
  (canvas, centre) =>
    disc(canvas, centre, radius, ink(letter));
