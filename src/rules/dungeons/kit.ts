import type { FileSource } from '../../tiled/files.ts';
import { loadMap } from '../../tiled/load-map.ts';
import { ALL_CORNERS, loadWangSets } from '../../tiled/load-wang-sets.ts';
import type { TiledMap, Tileset } from '../../tiled/model.ts';
import { ContentError } from '../../tiled/problem.ts';
import { FileReader } from '../../tiled/read/file-reader.ts';
import { readProject } from '../../tiled/read/read-project.ts';
import { readTileset } from '../../tiled/read/read-tileset.ts';
import { tilesetsOf } from '../../tiled/tilesets.ts';
import { numberTilesets } from '../../tiled/write-map.ts';
import type { Content } from '../content/content.ts';
import { dataPath } from '../content/data-file.ts';
import { ROOM_KINDS, type Delve } from '../content/definitions/delve.ts';
import { ProblemList } from '../content/problem-list.ts';
import { suggest } from '../content/suggest.ts';
import { readLayout } from '../world/read-layout.ts';
import { nth } from './chance.ts';
import { checkRoom } from './check-room.ts';
import { finishedLayersOf, readRoom, type Paint, type Rock, type Room } from './room.ts';

/** All that floors are built from. */
export interface Kit {
  rock: Rock;
  /** With the maps of clutter, by name. */
  rooms: Record<string, Room>;
  /** Those that are painted with, numbered afresh. Listing the tall ones of objects would slow every search for a wall. */
  tilesets: TiledMap['tilesets'];
  /** One copy of each that a room or a theme has, by the path that names it. */
  shelf: ReadonlyMap<string, Tileset>;
}

const FILE = dataPath('delve');

/** Reads the Delve's rooms and Wang sets, and throws with all that is wrong with them. */
export async function loadKit(files: FileSource, content: Content & { delve: Delve }): Promise<Kit> {
  const { delve } = content;
  const problems = new ProblemList();
  const names = new Set([...Object.values(delve.rooms).flat(), ...delve.themes.flatMap((it) => it.clutter ?? [])]);
  const read = async (name: string) => {
    const map = await problems.attempt(() => loadMap(files, content.rooms?.get(name) ?? name));
    return map ? [[name, map] as const] : [];
  };
  const maps = new Map((await Promise.all([...names].map(read))).flat());
  const first = maps.get(nth(delve.rooms.entrance ?? [], 0));
  const rock = first && (await problems.attempt(() => findRock(files, first, delve.rock)));
  const shelf = new Map([...maps.values()].flatMap(tilesetsOf).map((tileset) => [tileset.path, tileset]));
  for (const [index, { tileset: path }] of delve.themes.entries()) {
    if (path === undefined || shelf.has(path)) continue;
    const tileset = await problems.attempt(() => loadStandIn(files, path, `themes.${index}.tileset`));
    if (tileset) shelf.set(path, tileset);
  }
  if (!first || !rock) throw new ContentError(problems.sorted());

  const rooms = Object.fromEntries([...maps].map(([name, map]) => [name, readRoom(map, rock)]));
  for (const [name, room] of Object.entries(rooms)) {
    const { map } = room;
    const kinds = ROOM_KINDS.filter((kind) => delve.rooms[kind]?.includes(name));
    const remarks = kinds.flatMap((kind) => [...checkRoom(room, kind)]);
    if (map.tileWidth !== first.tileWidth || map.tileHeight !== first.tileHeight) {
      remarks.push({ message: `Its tiles are not the size of those of ${first.path}.` });
    }
    if (map.tilesets.some(({ tileset }) => tileset.path === map.path)) {
      remarks.push({ message: 'A room cannot have a tileset embedded in it.', cure: 'Export the tileset in Tiled.' });
    }
    problems.add(...remarks.map((remark) => ({ severity: 'error', file: map.path, ...remark }) as const));
    problems.add(...readLayout(name, { ...map, layers: finishedLayersOf(map) }, content).problems);
  }
  if (problems.sorted().length > 0) throw new ContentError(problems.sorted());
  const tiles = Object.values(rooms).flatMap(({ layers }) => layers.flatMap((it) => it.tiles));
  const painted = new Set([rock.path, ...tiles.map(({ tile }) => tile.tileset.path)]);
  return { rock, rooms, shelf, tilesets: numberTilesets([...painted].flatMap((path) => shelf.get(path) ?? [])) };
}

/** The rock's tileset is whichever of the entrance's has the Wang set of the walls' tops. */
async function findRock(files: FileSource, entrance: TiledMap, names: Delve['rock']): Promise<Rock> {
  const paths = entrance.tilesets.map(({ tileset }) => tileset.path);
  const all = await Promise.all(paths.map(async (path) => ({ path, found: await loadWangSets(files, path) })));
  const { path, found } = all.find((it) => it.found.has(names.top)) ?? {};
  const setFor = (paint: Paint) => {
    const [name, place] = [names[paint], `rock.${paint}`];
    const set = found?.get(name);
    if (!set) {
      const message = `There is no Wang set "${name}" in ${path ?? `the tilesets of ${entrance.path}`}.`;
      const known = all.flatMap((it) => [...it.found.keys()]);
      throw ContentError.of({ file: FILE, place, message, cure: suggest(name, known) });
    }
    const shapes = new Set([...set.values()].filter(Boolean));
    if (paint === 'floor' ? shapes.has(ALL_CORNERS) : shapes.size === ALL_CORNERS) return set;
    const message = `The Wang set "${name}" has tiles for only ${shapes.size} of the ${ALL_CORNERS} shapes of corners.`;
    throw ContentError.of({ file: path ?? FILE, message, cure: 'Make it a corner set, and mark the rest.' });
  };
  const top = setFor('top');
  const sets = { floor: setFor('floor'), trail: setFor('trail'), damp: setFor('damp'), face: setFor('face'), top };
  return { path: path ?? '', sets };
}

async function loadStandIn(files: FileSource, path: string, place: string): Promise<Tileset> {
  if ((await files.locate(path)) === undefined) {
    throw ContentError.of({ file: FILE, place, message: `There is no file ${path}.`, cure: 'Begin it with maps/.' });
  }
  const reader = new FileReader(files);
  const fields = await reader.open(path, 'tileset');
  const properties = await readProject(reader, fields.file);
  return readTileset({ reader, properties, ownTileProperties: new Map(), embeddedImages: new Map() }, fields);
}
