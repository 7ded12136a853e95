import type { Point } from '../../../src/rules/vector.ts';
import type { Layer, TiledMap, TileLayer } from '../../../src/tiled/model.ts';

export const SIDE = 512;
/** In cells. The pattern repeats so often each way. */
const PLOT = 64;
/** In cells from a plot's corner, where the party stands. */
export const STAND = { x: 32, y: 32 };
/** In cells from there. Each is within the view. */
export const AIMS = { shutPen: { x: -6, y: 0 }, behindHedge: { x: 6, y: 0 }, open: { x: 0, y: 4 } };

/** A long hedge to the right of where the party stands, a shut pen to the left, and bushes all about. */
export function isBlocked({ x, y }: Point): boolean {
  const [across, down] = [(x % PLOT) - STAND.x, (y % PLOT) - STAND.y];
  if (across === 3 && Math.abs(down) <= 28) return true;
  if (Math.max(Math.abs(across - AIMS.shutPen.x), Math.abs(down)) === 2) return true;
  const isNear = Math.abs(across) <= 8 && Math.abs(down) <= 5;
  return !isNear && Math.imul(Math.imul(x + 1, 0x9e3779b1) ^ y, 0x85ebca6b) >>> 28 === 0;
}

/** 512×512 cells of a map's first tile, with a layer that blocks. */
export function hedgedMap(model: TiledMap): TiledMap {
  const ground = model.layers.find((layer): layer is TileLayer => layer.kind === 'tiles');
  if (!ground) throw new Error(`${model.path} has no tiles.`);
  const gid = ground.cells.get(0, 0);
  const layers: Layer[] = [
    { ...ground, id: 1, cells: { ...ground.cells, get: () => gid } },
    { ...ground, id: 2, name: 'Collision', cells: { ...ground.cells, get: (x, y) => (isBlocked({ x, y }) ? gid : 0) } },
  ];
  return { ...model, bounds: { x: 0, y: 0, width: SIDE, height: SIDE }, layers };
}

/** The middles of some plots along the diagonal, in cells. */
export const STANDS = [1, 3, 6].map((plot) => ({ x: plot * PLOT + STAND.x, y: plot * PLOT + STAND.y }));
