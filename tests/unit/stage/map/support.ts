import { packAtlas } from '../../../../src/stage/map/atlas.ts';
import { DrawList } from '../../../../src/stage/map/draw-list.ts';
import { MapArt } from '../../../../src/stage/map/map-art.ts';
import { MapPainter, type MapViewOptions } from '../../../../src/stage/map/map-painter.ts';
import { boundsOf } from '../../../../src/stage/map/placement.ts';
import { loadMap } from '../../../../src/tiled/load-map.ts';
import { MemoryFiles } from '../../../../src/tiled/memory-files.ts';
import { element, grid, image, tileset } from '../../../e2e/pictures/tmx.ts';

export { element, objects } from '../../../e2e/pictures/tmx.ts';
export const { map, layer } = grid(10, 10);

export const sized = (width: number, height: number) => image(`${width}x${height}.png`, { width, height });

/** Gids 1 to 8 are as large as a cell. */
export const flat = (...tiles: string[]) => tileset(1, {}, sized(128, 16), tiles);
/** Gid 11 is a tree, 32×48. */
export const trees = (...tiles: string[]) => tileset(11, { tilewidth: 32, tileheight: 48 }, sized(32, 48), tiles);

export const property = (name: string, value: string | number) =>
  element('properties', {}, element('property', { name, value, type: typeof value === 'number' ? 'int' : 'string' }));

export const filled = (attributes = {}) => layer(attributes, () => 1);
export const single = (gid: number, attributes = {}, at = { x: 5, y: 5 }) =>
  layer(attributes, (x, y) => x === at.x && y === at.y && gid);

/** Takes each image to be as large as the map declares. */
export async function artOf(tmx: string): Promise<MapArt> {
  const loaded = await loadMap(new MemoryFiles({ 'map.tmx': tmx }), 'map.tmx');
  const owners = [
    ...loaded.tilesets.map(({ tileset }) => [tileset.image, tileset.image]),
    ...loaded.layers.flatMap((owner) => (owner.kind === 'image' ? [[owner, owner.image]] : [])),
  ];
  const sheetOf = (size) => packAtlas([size], 4096).sheets.get(size);
  return new MapArt(loaded, new Map(owners.map(([owner, size]) => [owner, sheetOf(size)])));
}

interface Shot {
  view?: { x: number; y: number; width: number; height: number };
  timeMs?: number;
  options?: MapViewOptions;
}

/** What a frame draws, in order: each quad's box in the map, its depth, and its column in its sheet. */
export async function drawn(tmx: string, shot: Shot = {}) {
  const { view = { x: 0, y: 0, width: 160, height: 160 }, timeMs = 0 } = shot;
  const list = new DrawList();
  const painter = new MapPainter(await artOf(tmx), shot.options ?? { bands: ['ground', 'standing', 'overhead'] });
  painter.paint(list, view, 1, timeMs);
  return list.runs.flatMap(({ start, end, depth }) =>
    list.quads.slice(start, end).map(({ placement, patch, x, y }) => {
      const box = boundsOf(placement);
      return { ...box, x: box.x + x, y: box.y + y, depth, column: patch.source.x / patch.source.width };
    }),
  );
}
