import type { Cells, TiledMap, TileLayer } from '../../tiled/model.ts';
import type { MapArt } from './map-art.ts';
import { boundsOf } from './placement.ts';

const SAMPLES = 128 * 128;

export interface TileSurvey {
  /** How many pixels the layer's tiles reach past each side of their cells. */
  reach: { left: number; top: number; right: number; bottom: number };
  /** The pixels of all its tiles, overlaps counted twice. */
  area: number;
  /** Whether any tile is taller than a cell. */
  tall: boolean;
  /** Each gid that is painted, once. */
  gids: number[];
}

/** Reads every cell of the layer, so it is worth avoiding on a map that does not need it. */
export function surveyTiles(layer: TileLayer, art: MapArt): TileSurvey {
  const { tileWidth, tileHeight } = art.map;
  const reach = { left: 0, top: 0, right: 0, bottom: 0 };
  const counts = countGids(layer.cells);
  const survey = { reach, area: 0, tall: false, gids: [...counts.keys()] };
  for (const [gid, count] of counts) {
    const figure = art.cell(gid);
    if (!figure) continue;
    const { x, y, width, height } = boundsOf(figure.placement);
    reach.left = Math.max(reach.left, -x);
    reach.top = Math.max(reach.top, -y);
    reach.right = Math.max(reach.right, x + width - tileWidth);
    reach.bottom = Math.max(reach.bottom, y + height - tileHeight);
    survey.area += width * height * count;
    survey.tall ||= height > tileHeight;
  }
  return survey;
}

/** For tiles that keep to their cells: roughly how many pixels are painted, and none only if the layer is empty. */
export function sampleArea({ cells }: TileLayer, { tileWidth, tileHeight }: TiledMap): number {
  const { x: left, y: top, width, height } = cells.bounds;
  const step = Math.ceil(Math.sqrt((width * height) / SAMPLES));
  let painted = 0;
  for (let y = top; y < top + height; y += step) {
    for (let x = left; x < left + width; x += step) if (cells.get(x, y) !== 0) painted += step * step;
  }
  return Math.max(painted, cells.greatestGid === 0 ? 0 : 1) * tileWidth * tileHeight;
}

/** A map lookup for each cell would be a quarter of the time that a large map takes to open. */
function countGids(cells: Cells): Map<number, number> {
  const counts = new Map<number, number>();
  const plain = new Uint32Array(Math.min(cells.greatestGid ?? Infinity, 0xffff) + 1);
  cells.forEachPainted((_x, _y, gid) => {
    if (gid < plain.length) plain[gid] = (plain[gid] ?? 0) + 1;
    else counts.set(gid, (counts.get(gid) ?? 0) + 1);
  });
  plain.forEach((count, gid) => count > 0 && counts.set(gid, count));
  return counts;
}
