import { enclose } from '../../tiled/data/sparse-cells.ts';
import type { Layer, Rect, TiledMap } from '../../tiled/model.ts';
import { boundsOf, placeObject } from './placement.ts';

/**
 * The part of a map worth showing, in pixels: its grid, and whatever is drawn clear of the grid. A tree that only
 * leans over the edge does not count, or a camera held within these bounds would show the void beside it.
 */
export function drawnBounds(map: TiledMap): Rect {
  const grid = inPixels(map.bounds, map);
  const outlying = map.layers
    .filter(({ visible, parallax }) => visible && parallax.x === 1 && parallax.y === 1)
    .flatMap((layer) =>
      contentOf(layer, map).map((box) => ({ ...box, x: box.x + layer.offset.x, y: box.y + layer.offset.y })),
    )
    .filter((box) => !overlap(box, grid));
  const [first = grid, ...rest] = [grid, ...outlying].filter(({ width, height }) => width > 0 && height > 0);
  return rest.reduce(enclose, first);
}

function contentOf(layer: Layer, map: TiledMap): Rect[] {
  switch (layer.kind) {
    case 'tiles':
      return [inPixels(layer.cells.bounds, map)];
    case 'objects':
      return layer.objects
        .filter(({ visible, shape, width, height }) => visible && shape.kind === 'tile' && width > 0 && height > 0)
        .map((object) => boundsOf(placeObject(object, object)));
    case 'image':
      return [{ x: 0, y: 0, width: layer.image?.width ?? 0, height: layer.image?.height ?? 0 }];
  }
}

function inPixels({ x, y, width, height }: Rect, { tileWidth, tileHeight }: TiledMap): Rect {
  return { x: x * tileWidth, y: y * tileHeight, width: width * tileWidth, height: height * tileHeight };
}

function overlap(a: Rect, b: Rect): boolean {
  const shared = (start: 'x' | 'y', size: 'width' | 'height'): number =>
    Math.min(a[start] + a[size], b[start] + b[size]) - Math.max(a[start], b[start]);
  return shared('x', 'width') > 0 && shared('y', 'height') > 0;
}
