import { earth, stone, tones, type Tones } from '../tools/colours.ts';
import { hash, noise } from '../tools/noise.ts';
import { masonry } from '../tools/rock.ts';
import type { Sketch } from '../tools/sketch.ts';
import type { Facing } from './walls.ts';

const thatch = tones('thatch');

/** The colour of a roof at a pixel across and down its slope; `light` shifts it along its ramp. */
export type Covering = (x: number, y: number, light: number) => number;

/** Rows of round-ended tiles, weathered in patches. */
export const tiled =
  (clay: Tones): Covering =>
  (x, y, light) => {
    const row = Math.floor(y / 4);
    const along = x + 600 + (row % 2) * 3;
    const [column, across, down] = [Math.floor(along / 6), along % 6, y % 4];
    const weather = noise(column / 2.5, row / 2, 2) * 0.6 + hash(column, row) * 0.5;
    if (down === 3 ? across !== 0 : across === 0 && down > 0) return clay(1.3 + light);
    if (down === 3) return clay(0.6 + light);
    return clay(1.95 + light + weather * 0.9 + (down === 2 && across < 4 ? 0.35 : 0));
  };

export const thatched: Covering = (x, y, light) => {
  const layer = (y + Math.floor(hash(x, 1) * 2.4 + noise(x / 7, y / 11) * 2)) % 10;
  return thatch((layer === 0 ? 1.3 : 2.1 + layer * 0.13) + light + (noise(x, y / 5, 3) - 0.5) * 1.1);
};

interface Span {
  x: number;
  /** The y of the eaves. */
  base: number;
  half: number;
  height: number;
}

/** A roof whose ridge runs left to right; its ends slope in by `hip` pixels. */
export function roof(sketch: Sketch, { x, base, half, height }: Span, hip: number, covering: Covering): void {
  sketch.part((piece) =>
    piece.box(x - half, base - height, half * 2, height, (i, j) => {
      const fromEnd = Math.min(i, half * 2 - 1 - i);
      const pastHip = fromEnd - hip * (1 - j / height);
      if (fromEnd < hip * (1 - j / (height * 0.55)) || (fromEnd < 1 && j > height - 3)) return undefined;
      if (j >= height - 2) return covering(i, j, j === height - 1 ? -2 : -1);
      if (j < 4) return covering(i, 1, j === 3 ? -1.5 : 1);
      if (pastHip < 1) return covering(i, j, i < half ? 0.9 : pastHip > 0 ? 0.5 : -1);
      return covering(i, j, 0.45 - (j / height) * 0.4 - (i / half) * 0.12);
    }),
  );
}

/** A gable that faces us, `height` to its peak, with two slopes running `depth` pixels back from it. */
export function gable(sketch: Sketch, span: Span, depth: number, covering: Covering, facing: Facing): void {
  const { x, base, half, height } = span;
  sketch.part((piece) =>
    piece.box(x - half, base - height - depth, half * 2, height + depth + 3, (i, j) => {
      const out = Math.abs(i + 0.5 - half);
      const below = j - depth - Math.floor((out * height) / half);
      if (below < -depth) return undefined;
      if (below < 0) return covering(below, Math.floor(out), out < 1.5 ? 1.2 : i < half ? 0.7 : -0.7);
      if (below < 4) return earth([i < half ? 3 : 2, 2, 1, 0][below] ?? 0);
      return out < half - 3 ? facing(i, j + 20, below < 7 ? 1 : 0) : undefined;
    }),
  );
}

export function chimney(sketch: Sketch, x: number, base: number, height: number): void {
  sketch.part((piece) => {
    piece.box(x - 4, base - height, 9, height, (i, j) => (i > 6 ? stone(1) : masonry(stone, 4, 3)(i, j)));
    piece.box(x - 5, base - height - 4, 11, 5, (_, j) => stone(j < 4 ? 3 : 1));
    piece.box(x - 3, base - height - 3, 7, 2, stone(0));
  });
}
