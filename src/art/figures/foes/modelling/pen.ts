import { CLEAR } from '../../../kit/palette.ts';
import { Picture } from '../../../kit/picture.ts';
import { ink } from '../../grid.ts';
import { line, type Point } from '../../shapes.ts';
import { barrel, extentOf, lightOn, slab, traced, tube, type Knot, type Solid } from './solids.ts';

/** Letters of the grids, dark to light. A dot rubs out. */
export type Shades = string;

/** Words of `x,y`, or for a limb `x,y,radius`. */
export type Path = string;

interface Frame {
  origin: Point;
  /** Where a step right and a step up lead in the picture. */
  right: Point;
  up: Point;
}

const colourOf = (letter: string) => (letter === '.' ? CLEAR : ink(letter));

/** Draws lit solids, with x to the right and y UP. However it is turned or mirrored, light comes from the top left. */
export class Pen {
  private constructor(
    private readonly picture: Picture,
    private readonly frame: Frame,
  ) {}

  static on(picture: Picture, origin: Point): Pen {
    return new Pen(picture, { origin, right: [1, 0], up: [0, -1] });
  }

  /** A pen for a part that is jointed here, and turned clockwise by some degrees. */
  at(x: number, y: number, angle = 0): Pen {
    const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
    const [right, up] = [this.stepOf(cos, -sin), this.stepOf(sin, cos)];
    return new Pen(this.picture, { origin: this.placeOf(x, y), right, up });
  }

  /** A pen at the same place for whatever hangs, which is neither turned, scaled nor mirrored. */
  plumb(): Pen {
    return Pen.on(this.picture, [Math.round(this.frame.origin[0]), Math.round(this.frame.origin[1])]);
  }

  scaled(wide: number, tall = Math.abs(wide)): Pen {
    return new Pen(this.picture, { ...this.frame, right: this.stepOf(wide, 0), up: this.stepOf(0, tall) });
  }

  /** Draws on the left, mirrored, and then on the right. */
  both(draw: (pen: Pen, side: -1 | 1) => void): this {
    draw(this.scaled(-1), -1);
    draw(this, 1);
    return this;
  }

  /** Draws a part with a line round it, wherever it stands before something else. */
  edged(draw: (pen: Pen) => void, letter = '#'): this {
    const part = this.apart(draw);
    this.cover(part.outlined(ink(letter)));
    this.picture.draw(part);
    return this;
  }

  /** Draws markings, which keep to what is already there. */
  marked(draw: (pen: Pen) => void): this {
    this.cover(this.apart(draw));
    return this;
  }

  ball(shades: Shades, cx: number, cy: number, wide: number, tall = wide): this {
    const [[ox, oy], [ax, ay], [bx, by]] = [this.placeOf(cx, cy), this.stepOf(wide, 0), this.stepOf(0, tall)];
    const area = ax * by - ay * bx;
    const [reachX, reachY] = [Math.hypot(ax, bx), Math.hypot(ay, by)];
    return this.fill(shades, [[ox, oy, Math.max(reachX, reachY)]], () => (x, y) => {
      const [dx, dy] = [x - ox, y - oy];
      const isInside = Math.hypot(dx * by - dy * bx, dy * ax - dx * ay) <= Math.abs(area);
      return isInside ? lightOn(dx / reachX, dy / reachY) : undefined;
    });
  }

  /** A tapering curve. */
  limb(shades: Shades, path: Path): this {
    return this.fill(shades, traced(this.knotsOf(path), true), tube);
  }

  /** A limb with sharp joints. */
  bone(shades: Shades, path: Path): this {
    return this.fill(shades, traced(this.knotsOf(path), false), tube);
  }

  plate(shades: Shades, outline: Path): this {
    return this.fill(shades, this.knotsOf(outline), slab);
  }

  column(shades: Shades, outline: Path): this {
    return this.fill(shades, this.knotsOf(outline), barrel);
  }

  /** Lines one pixel wide. */
  stroke(letter: string, ...paths: Path[]): this {
    for (const path of paths) {
      const pixels = this.at(0.01, 0.01)
        .knotsOf(path)
        .map(([x, y]): Point => [Math.floor(x), Math.floor(y)]);
      pixels.forEach((to, i) => line(this.picture, pixels[i - 1] ?? to, to, colourOf(letter)));
    }
    return this;
  }

  dots(letter: string, places: Path): this {
    return this.stroke(letter, ...places.split(' '));
  }

  /** A small grid by its top left pixel, its rows parted by slashes. It is mirrored with the pen, but never turned. */
  stamp(x: number, y: number, grid: string): this {
    const { right, up } = this.frame;
    const way = Math.sign(right[1] * up[0] - right[0] * up[1]);
    const [left, top] = this.placeOf(x + 0.01, y + 0.01);
    grid.split('/').forEach((row, down) => {
      row.split('').forEach((letter, across) => {
        if (letter !== '.') this.picture.set(Math.floor(left) + across * way, Math.floor(top) + down, ink(letter));
      });
    });
    return this;
  }

  private stepOf(x: number, y: number): Point {
    const { right, up } = this.frame;
    return [right[0] * x + up[0] * y, right[1] * x + up[1] * y];
  }

  private placeOf(x: number, y: number): Point {
    const [dx, dy] = this.stepOf(x, y);
    return [this.frame.origin[0] + dx, this.frame.origin[1] + dy];
  }

  private knotsOf(path: Path): Knot[] {
    const scale = Math.hypot(...this.frame.up);
    return path.split(' ').map((word) => {
      const [x = NaN, y = NaN, radius = 1] = word.split(',').map(Number);
      if (Number.isNaN(x + y + radius)) throw new Error(`"${word}" is not a place, in the path "${path}".`);
      return [...this.placeOf(x, y), radius * scale];
    });
  }

  private fill(shades: Shades, knots: Knot[], solidOf: (knots: Knot[]) => Solid): this {
    const solid = solidOf(knots);
    const [[left, right], [top, bottom]] = [extentOf(knots, 0), extentOf(knots, 1)];
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const light = solid(x + 0.5, y + 0.5);
        if (light === undefined) continue;
        const step = Math.min(shades.length - 1, Math.floor(light * (shades.length - 0.3) + 0.1));
        this.picture.set(x, y, colourOf(shades.charAt(step)));
      }
    }
    return this;
  }

  private apart(draw: (pen: Pen) => void): Picture {
    const layer = new Picture(this.picture.width, this.picture.height);
    draw(new Pen(layer, this.frame));
    return layer;
  }

  private cover(layer: Picture): void {
    this.picture.paint((x, y) => this.picture.get(x, y) && (layer.get(x, y) || undefined));
  }
}
