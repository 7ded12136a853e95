import type { Size } from '../../tiled/image-size.ts';

export type Pixels = Size & { data: Uint8ClampedArray };

/** In pixels of a sheet's frame, from its bottom up to the feet. */
export const FOOT = 4;
/** Out of 255. A painted shadow or a glow is fainter, and is no part of the shape. */
const SOLID = 160;

const isSolid = ({ data, width }: Pixels, x: number, y: number) => (data[(y * width + x) * 4 + 3] ?? 0) >= SOLID;

/** In pixels, from the feet to the top of the first column of frames, which is how a thing stands at rest. */
export function statureOf(sheet: Pixels, frame: Size): number {
  for (let row = 0; row < frame.height - FOOT; row++) {
    for (let y = row; y < sheet.height; y += frame.height) {
      for (let x = 0; x < frame.width; x++) if (isSolid(sheet, x, y)) return frame.height - FOOT - row;
    }
  }
  return 0;
}

/** A sheet of white lines, each just outside the shape in its frame. */
export function rimOf(sheet: Pixels, frame: Size): Uint8ClampedArray<ArrayBuffer> {
  const rim = new Uint8ClampedArray(sheet.data.length);
  for (let y = 0; y < sheet.height; y++) {
    for (let x = 0; x < sheet.width; x++) {
      if (isSolid(sheet, x, y)) continue;
      const touches =
        (x % frame.width > 0 && isSolid(sheet, x - 1, y)) ||
        ((x + 1) % frame.width > 0 && isSolid(sheet, x + 1, y)) ||
        (y % frame.height > 0 && isSolid(sheet, x, y - 1)) ||
        ((y + 1) % frame.height > 0 && isSolid(sheet, x, y + 1));
      const at = (y * sheet.width + x) * 4;
      if (touches) rim.fill(255, at, at + 4);
    }
  }
  return rim;
}
