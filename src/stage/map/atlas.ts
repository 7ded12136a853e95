import type { Size } from '../../tiled/image-size.ts';
import type { Point, Rect } from '../../tiled/model.ts';

/** A rectangle of an image, and where in the atlas it lies. */
export interface Part extends Rect {
  page: number;
  at: Point;
}

/** An image in the atlas: one part, unless it is larger than a page. */
export interface Sheet extends Size {
  parts: Part[];
}

export interface Atlas<Image> {
  pages: Size[];
  sheets: Map<Image, Sheet>;
}

/** Lays images on shelves, tallest first, so that a map with hundreds of them is drawn from one texture. */
export function packAtlas<Image extends Size>(images: Iterable<Image>, pageSize: number): Atlas<Image> {
  const sheets = new Map<Image, Sheet>();
  for (const image of images) {
    const { width, height } = image;
    sheets.set(image, { width, height, parts: cut(width, height, pageSize) });
  }
  const parts = [...sheets.values()].flatMap((sheet) => sheet.parts).sort((a, b) => b.height - a.height);
  const area = parts.reduce((sum, part) => sum + part.width * part.height, 0);
  const widest = parts.reduce((most, part) => Math.max(most, part.width), 0);
  const shelfWidth = Math.min(pageSize, Math.max(widest, Math.ceil(Math.sqrt(area) * 1.25)));

  const pages: Size[] = [];
  let page: Size | undefined;
  let next = { x: 0, y: 0 };
  for (const part of parts) {
    if (page && next.x + part.width > shelfWidth) next = { x: 0, y: page.height };
    if (!page || next.y + part.height > pageSize) {
      page = { width: 0, height: 0 };
      pages.push(page);
      next = { x: 0, y: 0 };
    }
    part.page = pages.length - 1;
    part.at = next;
    next = { x: next.x + part.width, y: next.y };
    page.width = Math.max(page.width, next.x);
    page.height = Math.max(page.height, next.y + part.height);
  }
  return { pages, sheets };
}

function cut(width: number, height: number, size: number): Part[] {
  const parts: Part[] = [];
  for (let y = 0; y < height; y += size) {
    for (let x = 0; x < width; x += size) {
      const extent = { width: Math.min(size, width - x), height: Math.min(size, height - y) };
      parts.push({ x, y, ...extent, page: 0, at: { x: 0, y: 0 } });
    }
  }
  return parts;
}
