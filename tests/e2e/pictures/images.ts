import { readFileSync } from 'node:fs';
import { Picture } from '../../../src/art/kit/picture.ts';

export const KEY_COLOUR = 0xff00ffff;

const colourOf = (seed: number) => (Math.imul(seed + 1, 0x9e3779b1) | 0x202020ff) >>> 0;

/** Four coloured quarters with a hole in one, so that no flip or turn of it looks like another. */
export function tile(seed: number, width = 16, height = width, hole = 0): Picture {
  const quarter = (x: number, y: number) => (x < width / 2 ? 0 : 1) + (y < height / 2 ? 0 : 2);
  return new Picture(width, height).paint((x, y) => colourOf(seed * 4 + quarter(x, y))).fill(2, 2, 4, 2, hole);
}

const tiles = (count: number, make: (id: number) => Picture) => Array.from({ length: count }, (_, id) => make(id));
const sheet = (count: number, make: (id: number) => Picture) => Picture.sheet(tiles(count, make), 4);

/** With a margin of 3 and a spacing of 2, and 9 pixels to spare on the right. */
function spacedSheet(): Picture {
  const picture = new Picture(82, 40).fill(0, 0, 82, 40, KEY_COLOUR);
  for (let id = 0; id < 8; id++) picture.draw(tile(id, 16, 16, 0xff), 3 + (id % 4) * 18, 3 + Math.floor(id / 4) * 18);
  return picture;
}

const PICTURES = {
  'sheet.png': () => sheet(8, (id) => tile(id)),
  'keyed.png': () => sheet(8, (id) => tile(id + 8).fill(6, 5, 7, 9, KEY_COLOUR)),
  'glass.png': () => sheet(8, (id) => tile(id + 16).fill(4, 6, 10, 8, 0x40c0ff80)),
  'spaced.png': spacedSheet,
  'large.png': () => sheet(4, (id) => tile(id + 24, 28, 40)),
  'small.png': () => sheet(4, (id) => tile(id + 28, 8)),
  'tall.png': () => tile(32, 16, 32),
  'wide.png': () => tile(33, 32, 16),
  'both.png': () => new Picture(56, 40).draw(tile(32, 16, 32), 3, 5).draw(tile(33, 32, 16), 19, 7),
  'dot.png': () => new Picture(3, 2).fill(0, 0, 2, 1, 0x305070ff),
  // Wider than a page of the atlas.
  'banner.png': () => new Picture(4200, 16).paint((x, y) => colourOf(Math.floor(x / 5) + (y >> 3))),
};

/** Every image that the scenes use, by its file name. */
export function images(): Record<string, Uint8Array> {
  const drawn = Object.entries(PICTURES).map(([name, draw]) => [name, draw().toPng()]);
  return { ...Object.fromEntries(drawn), 'sheet.jpg': readFileSync(new URL('fixtures/sheet.jpg', import.meta.url)) };
}
