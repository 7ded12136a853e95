import type { TileLayer } from '../../tiled/model.ts';
import type { MapArt } from './map-art.ts';
import { boundsOf } from './placement.ts';

export interface TileSurvey {
  /** How many pixels the layer's tiles reach past each side of their cells. */
  reach: { left: number; top: number; right: number; bottom: number };
  /** The pixels of all its tiles, overlaps counted twice. */
  area: number;
  /** Whether any tile is taller than a cell. */
  tall: boolean;
}

/** Reads every cell of the layer, so it is worth avoiding on a map that does not need it. */
export function surveyTiles(layer: TileLayer, art: MapArt): TileSurvey {
  const counts = new Map<number, number>();
  layer.cells.forEachPainted((_x, _y, gid) => counts.set(gid, (counts.get(gid) ?? 0) + 1));

  const { tileWidth, tileHeight } = art.map;
  const reach = { left: 0, top: 0, right: 0, bottom: 0 };
  const survey = { reach, area: 0, tall: false };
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
