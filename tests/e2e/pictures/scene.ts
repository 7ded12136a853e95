import { element, grid, image, tileset } from './tmx.ts';

export interface Scene {
  /** The name of its picture in `fixtures/`. */
  name: string;
  shows: string;
  map: string;
  /** What Tiled is given in place of `map`: the same picture, said in the words that Tiled 1.8 knows. */
  twin?: string;
  /** How many pixels may differ, where Qt and WebGL round differently. */
  tolerance?: number;
}

/** The part of every scene that is compared, in map pixels. */
export const VIEW = { x: -32, y: -32, width: 352, height: 256 };

const plain = grid(20, 14);
export const { layer } = plain;

/** Tiled widens its picture by the layers' offsets, so an empty layer pins the picture's corner. */
export const map: typeof plain.map = (attributes, ...content) =>
  plain.map(attributes, content, element('objectgroup', { offsetx: VIEW.x, offsety: VIEW.y }));

export const SHEET = tileset(1, {}, image('sheet.png'));
export const FLOOR = layer({}, (x, y) => 1 + ((x + y * 3) % 8));

/** A collection whose tile 0 is 16×32 and whose tile 5 is 32×16. */
export const collection = (firstgid: number, attributes = {}, ...content: string[]) =>
  tileset(firstgid, { tilewidth: 32, tileheight: 32, ...attributes }, content, [
    element('tile', { id: 5 }, image('wide.png')),
    element('tile', { id: 0 }, image('tall.png')),
  ]);
