import { clamp, rectHolds, type Point, type Rect } from '../../rules/vector.ts';
import { CellCache } from '../../rules/world/cell-cache.ts';
import type { World } from '../../rules/world/world.ts';

const INKS = { floor: '#cfa86c', rough: '#b08657', low: '#3d8cc4', wall: '#225745', rock: '#2e2a42' };

export const DOTS = {
  party: '#ffffff',
  person: '#8cc65c',
  foe: '#ff4030',
  door: '#74c3dc',
  lamp: '#f5bf4a',
  goal: '#fff0a0',
};

export interface Dot {
  kind: keyof typeof DOTS;
  /** In map pixels. */
  place: Point;
}

/** A map in little, drawn from what blocks and what does not. */
export class Chart {
  readonly canvas = document.createElement('canvas');
  private readonly inks: CellCache<string>;
  private drawn = '';

  constructor(private readonly world: World) {
    const { terrain } = world;
    this.inks = new CellCache((x, y) => {
      const cell = { x, y };
      if (terrain.fits(terrain.centreOf(cell))) return terrain.costAt(cell) > 1 ? INKS.rough : INKS.floor;
      const isInside = terrain.meets(terrain.centreOf(cell), terrain.centreOf(cell), () => true);
      if (!isInside && rectHolds(world.map.bounds, cell)) return INKS.rough;
      return isInside && !terrain.isOpaque(cell) ? INKS.low : world.isOutdoors ? INKS.wall : INKS.rock;
    });
  }

  /** Some cells, one pixel to each `step` of them. A goal that lies beyond them is kept at the edge. */
  draw(area: Rect, step: number, dots: readonly Dot[]): HTMLCanvasElement {
    const { canvas } = this;
    const [width, height] = [Math.ceil(area.width / step), Math.ceil(area.height / step)];
    const spots = dots.map(({ kind, place }) => {
      const cell = this.world.terrain.cellOf(place);
      const [x, y] = [Math.floor((cell.x - area.x) / step), Math.floor((cell.y - area.y) / step)];
      return kind === 'goal' ? { kind, x: clamp(x, 1, width - 2), y: clamp(y, 1, height - 2) } : { kind, x, y };
    });
    const signature = JSON.stringify([area, step, spots]);
    const pen =
      signature === this.drawn
        ? null
        : Object.assign(canvas, { width, height }).getContext('2d', { willReadFrequently: true });
    this.drawn = signature;
    if (!pen) return canvas;
    const fill = (colour: string, x: number, y: number, across = 1, down = across) => {
      pen.fillStyle = colour;
      pen.fillRect(x, y, across, down);
    };
    for (let y = 0; y < height; y++) {
      // By runs, since setting a colour costs more than filling with it.
      for (let x = 0, from = 0; x < width; x++) {
        const inkAt = (column: number) => this.inks.get(area.x + column * step, area.y + y * step);
        if (x + 1 < width && inkAt(x + 1) === inkAt(x)) continue;
        fill(inkAt(x), from, y, x + 1 - from, 1);
        from = x + 1;
      }
    }
    for (const { kind, x, y } of spots) {
      if (kind === 'goal' || kind === 'party')
        fill('#1a1626', x - (kind === 'goal' ? 2 : 1), y - (kind === 'goal' ? 2 : 1), kind === 'goal' ? 5 : 4);
      if (kind !== 'goal') fill(DOTS[kind], x, y, 2);
      else
        for (const [across, down] of [
          [3, 1],
          [1, 3],
        ] as const)
          fill(DOTS.goal, x - (across >> 1), y - (down >> 1), across, down);
    }
    return canvas;
  }
}
