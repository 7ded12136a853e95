import type { FileSource } from './files.ts';
import { measureImage, type Size } from './image-size.ts';
import { findMissingTiles } from './missing-tiles.ts';
import type { ImageRef, TiledMap } from './model.ts';
import { describeLayer } from './places.ts';
import { describeProblem, type Problem } from './problem.ts';
import { tilesetsOf } from './tilesets.ts';

interface ImageUse {
  image: ImageRef;
  file: string;
  place: string;
}

/** What only the real images can show. Repeats nothing that is already in `map.warnings`. */
export async function checkImages(files: FileSource, map: TiledMap): Promise<Problem[]> {
  const problems: Problem[] = [];
  const sizes = new Map<string, Size | undefined>();
  for (const { image, file, place } of imageUses(map)) {
    if (sizes.has(image.path)) continue;
    const size = await measureImage(files, image);
    sizes.set(image.path, size);
    if (!size) problems.push({ severity: 'error', file, place, ...(await faultOf(files, image)) });
  }
  const sheets = new Map(tilesetsOf(map).map((tileset) => [tileset, tileset.image && sizes.get(tileset.image.path)]));
  const known = new Set(map.warnings.map(describeProblem));
  return [...problems, ...findMissingTiles(map, sheets).filter((problem) => !known.has(describeProblem(problem)))];
}

function* imageUses(map: TiledMap): Generator<ImageUse> {
  for (const { image, tiles, name, path: file } of tilesetsOf(map)) {
    if (image) yield { image, file, place: `tileset "${name}"` };
    for (const [id, tile] of tiles) {
      if (tile.image) yield { image: tile.image, file, place: `tileset "${name}", tile ${id}` };
    }
  }
  for (const layer of map.layers) {
    if (layer.kind === 'image' && layer.image)
      yield { image: layer.image, file: map.path, place: describeLayer(layer) };
  }
}

async function faultOf(files: FileSource, { path, embedded }: ImageRef): Promise<{ message: string; cure: string }> {
  if (!embedded && (await files.locate(path)) === undefined) {
    return { message: `The image ${path} is missing.`, cure: 'Put the file there, or mend the path in Tiled.' };
  }
  return {
    message: `The ${embedded ? 'embedded image' : `image ${path}`} cannot be read: it is damaged, or in a format that browsers do not show.`,
    cure: 'Save it as PNG, JPEG, GIF, BMP, WebP or SVG.',
  };
}
