import type { Size } from '../../tiled/image-size.ts';
import type { Rect } from '../../tiled/model.ts';
import type { Sheet } from './atlas.ts';

/** Pixels of an atlas page, and the share of their picture that they cover, from 0 to 1. */
export interface Patch {
  page: number;
  source: Rect;
  share: Rect;
}

/** Something to draw: a tile, a layer's image, a text. */
export interface Picture extends Size {
  patches: Patch[];
}

/** Whatever of the rectangle lies outside the sheet is left blank. */
export function pictureOf(sheet: Sheet, rect: Rect = { ...sheet, x: 0, y: 0 }): Picture {
  const patches: Patch[] = [];
  for (const part of sheet.parts) {
    const x = Math.max(rect.x, part.x);
    const y = Math.max(rect.y, part.y);
    const width = Math.min(rect.x + rect.width, part.x + part.width) - x;
    const height = Math.min(rect.y + rect.height, part.y + part.height) - y;
    if (width <= 0 || height <= 0) continue;
    patches.push({
      page: part.page,
      source: { x: part.at.x + x - part.x, y: part.at.y + y - part.y, width, height },
      share: {
        x: (x - rect.x) / rect.width,
        y: (y - rect.y) / rect.height,
        width: width / rect.width,
        height: height / rect.height,
      },
    });
  }
  return { width: rect.width, height: rect.height, patches };
}

/** A picture that may change with time. Its size is that of the tile itself, to which frames are stretched. */
export interface Flipbook extends Size {
  frames: { picture: Picture | undefined; until: number }[];
  /** In milliseconds; infinite when the last frame is held. */
  period: number;
}

export function still(picture: Picture): Flipbook {
  return { width: picture.width, height: picture.height, frames: [{ picture, until: Infinity }], period: Infinity };
}

export function frameAt({ frames, period }: Flipbook, timeMs: number): Picture | undefined {
  if (frames.length === 1) return frames[0]?.picture;
  const moment = timeMs % period;
  for (const { picture, until } of frames) if (moment < until) return picture;
  return undefined;
}
