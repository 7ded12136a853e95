import { cp, readFile, writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { loadGame } from '../../../src/cli/load-game.ts';
import type { Point } from '../../../src/rules/vector.ts';
import type { Layer, MapObject, Properties, TiledMap } from '../../../src/tiled/model.ts';
import { PLAIN_LAYER } from '../../../src/tiled/plain-layer.ts';
import { writeMap } from '../../../src/tiled/write-map.ts';
import { play, ROOT } from '../../e2e/support/command.ts';
import type { Workshop } from './workshop.ts';

/** An object of one of the game's classes. With no size it is a point. */
export interface Thing extends Point {
  className: string;
  name?: string;
  properties?: Properties;
  width?: number;
  height?: number;
}

/** Past those of any map's own objects. */
const FIRST_ID = 1_000_000;

const objectOf = ({ width = 0, height = 0, name = '', properties = {}, ...thing }: Thing, index: number): MapObject => {
  const shape = { kind: width > 0 ? 'rectangle' : 'point' } as const;
  return {
    ...thing,
    id: FIRST_ID + index,
    name,
    properties,
    width,
    height,
    rotation: 0,
    visible: true,
    opacity: 1,
    shape,
  };
};

const layerOf = (things: Thing[]): Layer => ({
  ...PLAIN_LAYER,
  kind: 'objects',
  id: FIRST_ID,
  name: 'Benchmark',
  drawOrder: 'topdown',
  objects: things.map(objectOf),
});

function xmlOf({ id, name, className, x, y, width, height, properties }: MapObject): string {
  const listed = Object.entries(properties).map(
    ([key, value]) => `<property name="${key}" value="${value as string}"/>`,
  );
  const place = `x="${x}" y="${y}" width="${width}" height="${height}"`;
  const body = `<properties>${listed.join('')}</properties>${width > 0 ? '' : '<point/>'}`;
  return `<object id="${id}" name="${name}" type="${className}" ${place}>${body}</object>`;
}

/** The bundled game, in a folder where a benchmark can add to it. */
export async function copyGame(workshop: Workshop) {
  const folder = join(workshop.folder, 'game');
  for (const part of ['maps', 'public']) await cp(join(ROOT, part), join(folder, part), { recursive: true });
  const edit = async (path: string, change: (text: string) => string) =>
    writeFile(join(folder, path), change(await readFile(join(folder, path), 'utf8')));
  const write = (path: string, map: TiledMap, things: Thing[]) => {
    const sourceOf = (tileset: string) => posix.relative(posix.dirname(path), tileset);
    return writeFile(join(folder, path), writeMap({ ...map, layers: [...map.layers, layerOf(things)] }, sourceOf));
  };
  return {
    ...(await loadGame(folder)),
    addFile: (path: string, text: string) => writeFile(join(folder, path), text),
    addToData: (name: string, more: object) =>
      edit(`public/data/${name}.json`, (text) => JSON.stringify({ ...JSON.parse(text), ...more })),
    addMap: (id: string, map: TiledMap, things: Thing[]) => write(`maps/${id}.tmj`, map, things),
    /** The map stays in its format. Only text properties can be given. */
    addToMap(map: TiledMap, things: Thing[]) {
      if (!map.path.endsWith('.tmx')) return write(map.path, map, things);
      const group = `<objectgroup id="${FIRST_ID}" name="Benchmark">${things.map(objectOf).map(xmlOf).join('')}</objectgroup>`;
      return edit(map.path, (text) => text.replace('</map>', `${group}</map>`));
    },
    /** With all that has been added. */
    reload: () => loadGame(folder),
    /** Gives its URL. */
    serve: async (preset = 'release') => workshop.keep(await play([folder, '--preset', preset])).url,
  };
}

export type GameCopy = Awaited<ReturnType<typeof copyGame>>;
