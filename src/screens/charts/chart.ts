import { clamp, rectHolds, type Point, type Rect } from '../../rules/vector.ts';
import { CellCache } from '../../rules/world/cell-cache.ts';
import type { World } from '../../rules/world/world.ts';

const INKS = { floor: '#cfa86c', rough: '#b08657', low: '#3d8cc4', wall: '#225745', rock: '#2e2a42' };

const DOTS = {
  party: '#ffffff',
  person: '#8cc65c',
  foe: '#ff4030',
  door: '#74c3dc',
  lamp: '#f5bf4a',
  goal: '#fff0a0',
};

/** A colour's four bytes as one number, in this machine's order. */
function pixelOf(colour: string): number {
  const bytes = Uint8Array.from([1, 3, 5], (at) => Number.parseInt(colour.slice(at, at + 2), 16));
  return new Uint32Array(Uint8Array.of(...bytes, 255).buffer)[0] ?? 0;
}

const COLOURS = { ...INKS, ...DOTS, rim: '#1a1626' };
const PIXELS = Object.fromEntries(Object.entries(COLOURS).map(([name, colour]) => [name, pixelOf(colour)])) as Record<
  keyof typeof COLOURS,
  number
>;

export interface Dot {
  kind: keyof typeof DOTS;
  /** In map pixels. */
  place: Point;
}

/** A map in little, drawn from what blocks and what does not. */
export class Chart {
  readonly canvas = document.createElement('canvas');
  private readonly inks: CellCache<number>;
  private ground = new Uint32Array();
  private drawn = { survey: '', marks: '' };

  constructor(private readonly world: World) {
    const { terrain } = world;
    this.inks = new CellCache((x, y) => {
      const cell = { x, y };
      if (terrain.fits(terrain.centreOf(cell))) return terrain.costAt(cell) > 1 ? PIXELS.rough : PIXELS.floor;
      const isInside = terrain.meets(terrain.centreOf(cell), terrain.centreOf(cell), () => true);
      if (!isInside && rectHolds(world.map.bounds, cell)) return PIXELS.rough;
      return isInside && !terrain.isOpaque(cell) ? PIXELS.low : world.isOutdoors ? PIXELS.wall : PIXELS.rock;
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
    const [survey, marks] = [JSON.stringify([area, step]), spots.map(({ kind, x, y }) => `${kind} ${x} ${y}`).join()];
    if (survey === this.drawn.survey && marks === this.drawn.marks) return canvas;
    if (survey !== this.drawn.survey) this.ground = this.paintGround(area, step, width, height);
    this.drawn = { survey, marks };
    const pixels = this.ground.slice();
    const fill = (colour: number, left: number, top: number, across: number, down = across) => {
      const [from, to] = [clamp(left, 0, width), clamp(left + across, 0, width)];
      for (let y = Math.max(0, top); y < top + down; y++) pixels.fill(colour, y * width + from, y * width + to);
    };
    for (const { kind, x, y } of spots) {
      if (kind === 'party') fill(PIXELS.rim, x - 1, y - 1, 4);
      if (kind !== 'goal') fill(PIXELS[kind], x, y, 2);
      else {
        fill(PIXELS.rim, x - 2, y - 2, 5);
        fill(PIXELS.goal, x - 1, y, 3, 1);
        fill(PIXELS.goal, x, y - 1, 1, 3);
      }
    }
    // Setting a size, even the same one, has the page laid out again.
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    if (pixels.length === 0) return canvas;
    const picture = new ImageData(new Uint8ClampedArray(pixels.buffer), width);
    canvas.getContext('2d', { willReadFrequently: true })?.putImageData(picture, 0, 0);
    return canvas;
  }

  private paintGround(area: Rect, step: number, width: number, height: number): Uint32Array<ArrayBuffer> {
    const ground = new Uint32Array(width * height);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) ground[y * width + x] = this.inks.get(area.x + x * step, area.y + y * step);
    }
    return ground;
  }
}
