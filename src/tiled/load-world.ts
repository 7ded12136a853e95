import { filesIn, type FileSource } from './files.ts';
import { loadMap } from './load-map.ts';
import type { TiledWorld } from './model.ts';
import { baseName, extensionOf, folderOf } from './paths.ts';
import { fieldsOfKind } from './read/document.ts';
import { quote, type Fields } from './read/fields.ts';
import { FileReader } from './read/file-reader.ts';
import { gather } from './read/gather.ts';

type PlacedMap = TiledWorld['maps'][number];

const MAP_EXTENSIONS = ['.tmx', '.tmj', '.json', '.xml'];

/** A map is read only if the world leaves out its size. One that is both listed and matched keeps its listed place. */
export async function loadWorld(files: FileSource, path: string): Promise<TiledWorld> {
  const reader = new FileReader(files);
  const document = await reader.parse((await files.locate(path)) ?? path);
  // A world that has no maps yet may have nothing to know it by.
  const world = fieldsOfKind({ ...document, kind: document.kind ?? 'world' }, 'world');
  const listed = await gather(
    world.children('maps').map((entry, index) => readEntry(reader, entry.at(`map ${index + 1}`))),
  );
  const patterns = world.children('patterns');
  // Patterns are not anchored, so they would also match a map's backups and its exported pictures.
  const neighbours = (patterns.length > 0 ? await filesIn(files, folderOf(world.file)) : [])
    .filter((neighbour) => MAP_EXTENSIONS.includes(extensionOf(neighbour)))
    .sort();
  const matched = patterns.flatMap((pattern, index) => expand(pattern.at(`pattern ${index + 1}`), neighbours));
  const maps = new Map<string, PlacedMap>();
  for (const map of [...listed, ...matched]) if (!maps.has(map.path)) maps.set(map.path, map);
  return { path: world.file, maps: [...maps.values()], warnings: reader.warnings };
}

async function readEntry(reader: FileReader, entry: Fields): Promise<PlacedMap> {
  if (!entry.has('fileName')) throw entry.error('"fileName" is missing: it must be the path of a map.');
  const { path } = await reader.follow(entry, 'fileName');
  const place = { path, x: entry.number('x', 0), y: entry.number('y', 0) };
  const [width, height] = [entry.number('width', 0), entry.number('height', 0)];
  if (width > 0 && height > 0) return { ...place, width, height };
  const { bounds, tileWidth, tileHeight } = await loadMap(reader.files, await reader.require(entry, 'fileName', 'map'));
  return { ...place, width: bounds.width * tileWidth, height: bounds.height * tileHeight };
}

function expand(pattern: Fields, paths: string[]): PlacedMap[] {
  const expression = compile(pattern);
  const step = { x: pattern.number('multiplierX', 1), y: pattern.number('multiplierY', 1) };
  return paths.flatMap((path) => {
    const [, column, row] = expression.exec(baseName(path)) ?? [];
    const x = Number(column) * step.x + pattern.number('offsetX', 0);
    const y = Number(row) * step.y + pattern.number('offsetY', 0);
    if (!Number.isFinite(x + y)) return [];
    const width = pattern.number('mapWidth', Math.abs(step.x));
    return [{ path, x, y, width, height: pattern.number('mapHeight', Math.abs(step.y)) }];
  });
}

function compile(pattern: Fields): RegExp {
  const source = pattern.text('regexp');
  let groups: number;
  try {
    groups = (new RegExp(`${new RegExp(source).source}|`).exec('')?.length ?? 1) - 1;
  } catch {
    throw pattern.error(`${quote(source)} is not a valid regular expression.`);
  }
  if (groups !== 2) throw pattern.error(`${quote(source)} must capture two numbers, x and y, and captures ${groups}.`);
  return new RegExp(source);
}
