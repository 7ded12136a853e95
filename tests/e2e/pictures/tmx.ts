import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { FLIP_D, FLIP_H, FLIP_V } from '../../../src/tiled/gid.ts';

type Attributes = Record<string, string | number>;
type Content = string | Content[];

/** All eight ways to lay a tile, as numbers to add to its gid. */
export const FLIPS = [0, FLIP_D].flatMap((d) => [0, FLIP_V].flatMap((v) => [0, FLIP_H].map((h) => d + v + h)));

export function element(name: string, attributes: Attributes, ...content: Content[]): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${written.join('')}>${content.flat(Infinity).join('')}</${name}>`;
}

export const image = (source: string, attributes: Attributes = {}) => element('image', { source, ...attributes });
export const objects = (attributes: Attributes, list: Attributes[]) =>
  element(
    'objectgroup',
    attributes,
    list.map((object) => element('object', object)),
  );

export function tileset(firstgid: number, attributes: Attributes, ...content: Content[]): string {
  return element(
    'tileset',
    { firstgid, name: `from ${firstgid}`, tilewidth: 16, tileheight: 16, ...attributes },
    content,
  );
}

/** Writers of a map and its tile layers, for a map of this many cells. */
export function grid(width: number, height: number) {
  return {
    map: (attributes: Attributes, ...content: Content[]) =>
      element(
        'map',
        { version: '1.8', orientation: 'orthogonal', width, height, tilewidth: 16, tileheight: 16, ...attributes },
        content,
      ),
    layer: (attributes: Attributes, gidAt: (x: number, y: number) => number | false | undefined) => {
      const gids = Array.from({ length: width * height }, (_, at) => gidAt(at % width, Math.floor(at / width)) || 0);
      return element('layer', { width, height, ...attributes }, element('data', { encoding: 'csv' }, gids.join()));
    },
  };
}

/** Gives the map's path. */
export async function writeMap(folder: string, map: string, images: Record<string, Uint8Array>): Promise<string> {
  await mkdir(folder, { recursive: true });
  const files = Object.entries({ ...images, 'map.tmx': map });
  await Promise.all(files.map(([name, content]) => writeFile(join(folder, name), content)));
  return join(folder, 'map.tmx');
}
