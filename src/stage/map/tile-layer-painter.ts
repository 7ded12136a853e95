import type { TileLayer } from '../../tiled/model.ts';
import type { Sorting } from './band.ts';
import type { DrawList } from './draw-list.ts';
import { isFringe } from './guess-bands.ts';
import { type LayerPainter, type LayerView, tintOf } from './layer-painter.ts';
import type { Figure, MapArt } from './map-art.ts';
import { frameAt } from './picture.ts';
import { surveyTiles, type TileSurvey } from './tile-survey.ts';

const TALLEST_STACK = 8;
/** In cells: how far the view can move before the layer is read again. */
const SLACK = 3;

/** In cells. The right and the bottom are just past it. */
type Span = TileSurvey['reach'];

interface Painted {
  x: number;
  y: number;
  figure: Figure;
  feet: number;
}

/** Draws the cells in view, in the map's render order. Most of a layer is empty, so it keeps a list of those nearby. */
export class TileLayerPainter implements LayerPainter {
  private readonly reach: TileSurvey['reach'];
  private readonly fringe: boolean;
  private listed: Span = { left: 0, top: 0, right: 0, bottom: 0 };
  private painted: Painted[] = [];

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
    const { bounds } = this.layer.cells;
    const { tileWidth, tileHeight } = art.map;
    const left = Math.max(bounds.x, Math.floor((area.x - reach.right) / tileWidth));
    const top = Math.max(bounds.y, Math.floor((area.y - reach.bottom) / tileHeight));
    const right = Math.min(bounds.x + bounds.width, Math.ceil((area.x + area.width + reach.left) / tileWidth));
    const bottom = Math.min(bounds.y + bounds.height, Math.ceil((area.y + area.height + reach.top) / tileHeight));
    const { listed } = this;
    if (left < listed.left || top < listed.top || right > listed.right || bottom > listed.bottom) {
      this.list({ left: left - SLACK, top: top - SLACK, right: right + SLACK, bottom: bottom + SLACK });
    }

    list.tint = tintOf(this.layer);
    for (const { x, y, figure, feet } of this.painted) {
      const picture = x >= left && x < right && y >= top && y < bottom && frameAt(figure.flipbook, timeMs);
      if (!picture) continue;
      const cellTop = y * tileHeight + shift.y;
      if (sorting) list.depth = cellTop + feet;
      list.add(picture, figure.placement, x * tileWidth + shift.x, cellTop);
    }
  }

  private list(span: Span): void {
    const { art, layer } = this;
    const { left, top, right, bottom } = (this.listed = span);
    const leftwards = art.map.renderOrder.startsWith('left');
    const upwards = art.map.renderOrder.endsWith('up');
    this.painted = [];
    for (let row = 0; row < bottom - top; row++) {
      const y = upwards ? bottom - 1 - row : top + row;
      for (let column = 0; column < right - left; column++) {
        const x = leftwards ? right - 1 - column : left + column;
        const gid = layer.cells.get(x, y);
        const figure = gid === 0 ? undefined : art.cell(gid);
        if (figure) this.painted.push({ x, y, figure, feet: this.sorting ? this.feetOf(figure, x, y) : 0 });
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
