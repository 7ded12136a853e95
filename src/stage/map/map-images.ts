import type { FileSource } from '../../tiled/files.ts';
import type { ImageLayer, ImageRef, TiledMap } from '../../tiled/model.ts';
import { ContentError } from '../../tiled/problem.ts';
import { tilesetsOf } from '../../tiled/tilesets.ts';
import { createPen, loadImage } from '../images.ts';
import type { SheetOwner } from './map-art.ts';
import { paintText } from './paint-text.ts';

export interface LoadOptions {
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

const LEAST_REPEAT = 64;

/** The pixels of everything that a map draws. Owners of the same file share one canvas. */
export async function loadMapImages(
  files: FileSource,
  map: TiledMap,
  options: LoadOptions,
): Promise<Map<SheetOwner, HTMLCanvasElement>> {
  const layers = map.layers.filter((layer) => layer.visible);
  const objects = map.layers.flatMap((layer) => (layer.kind === 'objects' ? layer.objects : []));
  const tileImages = tilesetsOf(map).flatMap(
    ({ image, tiles }) => image ?? [...tiles.values()].flatMap((tile) => tile.image ?? []),
  );
  const imageLayers = layers.filter((layer) => layer.kind === 'image');
  const loaded = await loadAll(files, [...tileImages, ...imageLayers.flatMap(({ image }) => image ?? [])], options);

  const canvases = new Map<SheetOwner, HTMLCanvasElement>();
  for (const image of tileImages) {
    const canvas = loaded.get(identify(image));
    if (canvas) canvases.set(image, canvas);
  }
  for (const layer of imageLayers) {
    const canvas = layer.image && loaded.get(identify(layer.image));
    if (canvas) canvases.set(layer, repeatIfTiny(canvas, layer));
  }
  for (const object of objects) {
    if (object.visible && object.shape.kind === 'text') canvases.set(object, paintText(object.shape.style, object));
  }
  return canvases;
}

function identify({ path, transparent }: ImageRef): string {
  return JSON.stringify([path, transparent]);
}

/** Reports every bad image at once. */
async function loadAll(
  files: FileSource,
  images: ImageRef[],
  { signal, onProgress }: LoadOptions,
): Promise<Map<string, HTMLCanvasElement>> {
  signal?.throwIfAborted();
  const distinct = [...new Map(images.map((image) => [identify(image), image]))];
  const loaded = new Map<string, HTMLCanvasElement>();
  onProgress?.(0, distinct.length);
  const outcomes = await Promise.allSettled(
    distinct.map(async ([identity, image]) => {
      loaded.set(identity, await loadImage(files, image));
      if (!signal?.aborted) onProgress?.(loaded.size, distinct.length);
    }),
  );
  signal?.throwIfAborted();
  const problems = outcomes.flatMap((outcome) => {
    if (outcome.status === 'fulfilled') return [];
    if (outcome.reason instanceof ContentError) return outcome.reason.problems;
    throw outcome.reason;
  });
  if (problems.length > 0) throw new ContentError(problems);
  return loaded;
}

/** A pattern a few pixels wide would otherwise take a quad for every few pixels of the view. */
function repeatIfTiny(image: HTMLCanvasElement, { repeatX, repeatY }: ImageLayer): HTMLCanvasElement {
  const width = image.width * (repeatX ? Math.ceil(LEAST_REPEAT / image.width) : 1);
  const height = image.height * (repeatY ? Math.ceil(LEAST_REPEAT / image.height) : 1);
  if (width === image.width && height === image.height) return image;
  const pen = createPen(width, height);
  for (let y = 0; y < height; y += image.height) {
    for (let x = 0; x < width; x += image.width) pen.drawImage(image, x, y);
  }
  return pen.canvas;
}
