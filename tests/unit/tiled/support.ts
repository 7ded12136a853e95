import { readdirSync, readFileSync } from 'node:fs';
import { loadMap } from '../../../src/tiled/load-map.ts';
import { MemoryFiles } from '../../../src/tiled/memory-files.ts';
import type { Layer, MapObject, TiledMap } from '../../../src/tiled/model.ts';
import { ContentError, describeProblem } from '../../../src/tiled/problem.ts';

export type Contents = Record<string, string | Uint8Array>;
type Attributes = Record<string, string | number>;

/** Eight tiles, four across. */
export const SHEET = '<image source="sheet.png" width="64" height="32"/>';
export const TILESET = tileset(SHEET, { firstgid: 1 });

export function element(name: string, attributes: Attributes, body = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${written.join('')}>${body}</${name}>`;
}

/** Two cells by two, of 16 pixels. */
export function tmx(body = '', attributes: Attributes = {}): string {
  const usual = { orientation: 'orthogonal', width: 2, height: 2, tilewidth: 16, tileheight: 16 };
  return element('map', { ...usual, ...attributes }, body);
}

export function tmj(fields: object = {}): string {
  const usual = { type: 'map', orientation: 'orthogonal', width: 2, height: 2, tilewidth: 16, tileheight: 16 };
  return JSON.stringify({ ...usual, layers: [], ...fields });
}

export function tileset(body = SHEET, attributes: Attributes = {}): string {
  return element('tileset', { name: 'sheet', tilewidth: 16, tileheight: 16, ...attributes }, body);
}

export function layer(data: string, attributes: Attributes = { encoding: 'csv' }): string {
  return `<layer name="Ground">${element('data', attributes, data)}</layer>`;
}

export function things(objects: string, attributes: Attributes = {}): string {
  return element('objectgroup', { name: 'Things', ...attributes }, objects);
}

export function gidBytes(gids: number[]): Buffer {
  return Buffer.from(Uint32Array.from(gids).buffer);
}

/** Loads a lone map, or the first of some files. */
export function load(source: string | Contents): Promise<TiledMap> {
  const contents = typeof source === 'string' ? { 'map.tmx': source } : source;
  return loadMap(new MemoryFiles(contents), Object.keys(contents)[0] ?? '');
}

/** The message with which a map is refused. */
export async function refusal(source: string | Contents): Promise<string> {
  try {
    await load(source);
  } catch (error) {
    if (error instanceof ContentError) return error.message;
    throw error;
  }
  throw new Error('The map was not refused.');
}

export async function warnings(source: string | Contents): Promise<string[]> {
  return (await load(source)).warnings.map(describeProblem);
}

export function firstLayer<Kind extends Layer['kind']>(map: TiledMap, kind: Kind): Extract<Layer, { kind: Kind }> {
  const found = map.layers.find((candidate): candidate is Extract<Layer, { kind: Kind }> => candidate.kind === kind);
  if (!found) throw new Error(`The map has no layer of ${kind}.`);
  return found;
}

export async function firstObject(source: string | Contents): Promise<MapObject> {
  const [object] = firstLayer(await load(source), 'objects').objects;
  if (!object) throw new Error('The map has no object.');
  return object;
}

/** The first tile layer's cells, each as `x,y=gid`. */
export async function painted(source: string | Contents): Promise<string[]> {
  const cells: string[] = [];
  firstLayer(await load(source), 'tiles').cells.forEachPainted((x, y, gid) => cells.push(`${x},${y}=${gid}`));
  return cells;
}

export function fixtures(name: string): Record<string, Uint8Array> {
  const folder = new URL(`fixtures/${name}/`, import.meta.url);
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(new URL(file, folder))]));
}
