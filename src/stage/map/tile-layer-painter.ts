import type { TileLayer } from '../../tiled/model.ts';
import type { Sorting } from './band.ts';
import type { DrawList } from './draw-list.ts';
import { isFringe } from './guess-bands.ts';
import { type LayerPainter, type LayerView, tintOf } from './layer-painter.ts';
import type { Figure, MapArt } from './map-art.ts';
import { frameAt } from './picture.ts';
import { surveyTiles, type TileSurvey } from './tile-survey.ts';

const TALLEST_STACK = 8;

/** Reads the cells near the view straight from the layer's arrays, in the map's render order. */
export class TileLayerPainter implements LayerPainter {
  private readonly reach: TileSurvey['reach'];
  private readonly fringe: boolean;

  constructor(
    private readonly layer: TileLayer,
    private readonly art: MapArt,
    private readonly sorting?: Sorting,
  ) {
    this.fringe = isFringe(layer);
    this.reach = art.mayOverhang() ? surveyTiles(layer, art).reach : { left: 0, top: 0, right: 0, bottom: 0 };
  }

  paint(list: DrawList, { area, shift, timeMs }: LayerView): void {
    const { art, reach, sorting } = this;
    const { cells } = this.layer;
    const { bounds } = cells;
    const { tileWidth, tileHeight, renderOrder } = art.map;
    const left = Math.max(bounds.x, Math.floor((area.x - reach.right) / tileWidth));
    const top = Math.max(bounds.y, Math.floor((area.y - reach.bottom) / tileHeight));
    const right = Math.min(bounds.x + bounds.width, Math.ceil((area.x + area.width + reach.left) / tileWidth));
    const bottom = Math.min(bounds.y + bounds.height, Math.ceil((area.y + area.height + reach.top) / tileHeight));
    const leftwards = renderOrder.startsWith('left');
    const upwards = renderOrder.endsWith('up');

    list.tint = tintOf(this.layer);
    for (let row = 0; row < bottom - top; row++) {
      const y = upwards ? bottom - 1 - row : top + row;
      for (let column = 0; column < right - left; column++) {
        const x = leftwards ? right - 1 - column : left + column;
        const gid = cells.get(x, y);
        const figure = gid === 0 ? undefined : art.cell(gid);
        const picture = figure && frameAt(figure.flipbook, timeMs);
        if (!picture) continue;
        const cellTop = y * tileHeight + shift.y;
        if (sorting) list.depth = cellTop + this.feetOf(figure, x, y);
        list.add(picture, figure.placement, x * tileWidth + shift.x, cellTop);
      }
    }
  }

  /**
   * Where standing was only guessed, a tile no taller than its cell lies flat: whoever is on it is in front. On a
   * fringe layer it is part of a taller thing, which stands on the lowest of the painted cells below.
   */
  private feetOf({ feet, placement }: Figure, x: number, y: number): number {
    const { tileHeight } = this.art.map;
    if (this.sorting !== 'guessed' || Math.abs(placement.across.y + placement.down.y) > tileHeight) return feet;
    if (!this.fringe) return 0;
    let cells = 1;
    while (cells < TALLEST_STACK && this.layer.cells.get(x, y + cells) !== 0) cells++;
    // Art seldom reaches the bottom of its cell.
    return (cells - 0.5) * tileHeight;
  }
}
