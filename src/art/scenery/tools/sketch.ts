import { CLEAR, INK, type Colour } from '../../kit/palette.ts';
import { Picture } from '../../kit/picture.ts';
import { KEY, SHADOW } from './colours.ts';

/** One colour, or a colour for each place in a shape. Each shape says how it measures places. */
export type Paint = Colour | ((x: number, y: number) => Colour | undefined);

export type Spot = readonly [x: number, y: number];
export type Ball = readonly [x: number, y: number, radius: number];

/** A picture of something that stands. 0,0 is where it touches the ground, so up is negative. */
export class Sketch {
  readonly picture: Picture;

  constructor(
    width: number,
    height: number,
    private readonly foot: number,
  ) {
    this.picture = new Picture(width, height);
  }

  dot(x: number, y: number, colour: Colour | undefined): this {
    const { width, height } = this.picture;
    if (colour !== undefined) this.picture.set(Math.floor(x + width / 2), Math.floor(y + height - this.foot), colour);
    return this;
  }

  /** Places are pixels from the box's top left. */
  box(left: number, top: number, width: number, height: number, paint: Paint): this {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) this.dot(left + x, top + y, typeof paint === 'number' ? paint : paint(x, y));
    }
    return this;
  }

  /** Places run from -1 to 1 across the oval. */
  oval(centreX: number, centreY: number, radiusX: number, radiusY: number, paint: Paint): this {
    for (let y = Math.floor(centreY - radiusY); y <= centreY + radiusY; y++) {
      for (let x = Math.floor(centreX - radiusX); x <= centreX + radiusX; x++) {
        const [u, v] = [(x + 0.5 - centreX) / radiusX, (y + 0.5 - centreY) / radiusY];
        if (u * u + v * v <= 1) this.dot(x, y, typeof paint === 'number' ? paint : paint(u, v));
      }
    }
    return this;
  }

  /** A stroke that swells and tapers through the given balls. Places run from -1 to 1 across it. */
  limb(joints: readonly Ball[], paint: Paint): this {
    joints.forEach(([x, y, radius], index) => {
      const [toX, toY, toRadius] = joints[index + 1] ?? [x, y, radius];
      const steps = Math.ceil(Math.max(Math.abs(toX - x), Math.abs(toY - y), 1));
      for (let step = 0; step < steps; step++) {
        const along = (from: number, to: number) => from + ((to - from) * step) / steps;
        const width = along(radius, toRadius);
        this.oval(along(x, toX), along(y, toY), width, Math.max(0.72, width * 0.6), paint);
      }
    });
    return this;
  }

  /** A text grid in the scenery's key, centred on x with its last row just above y. */
  grid(text: string, x = 0, y = 0): this {
    const drawn = Picture.fromGrid(text, KEY);
    const { width, height } = drawn;
    return this.box(x - Math.floor(width / 2), y - height, width, height, (i, j) => drawn.get(i, j) || undefined);
  }

  /** Draws a piece with an outline of its own, over what is there. */
  part(draw: (piece: Sketch) => unknown, outline = INK): this {
    const piece = new Sketch(this.picture.width, this.picture.height, this.foot);
    draw(piece);
    this.picture.draw(piece.picture.outlined(outline));
    return this;
  }

  /** Recolours what is already drawn, as moss or bark does. */
  coat(painter: (x: number, y: number, colour: Colour) => Colour | undefined): this {
    const { picture } = this;
    picture.paint((x, y) => {
      const colour = picture.get(x, y);
      return colour === CLEAR ? undefined : painter(x - picture.width / 2, y - picture.height + this.foot, colour);
    });
    return this;
  }

  /** Light comes from the top left, so the shadow leans right. Draw it first. */
  shadow(radiusX: number, radiusY = radiusX * 0.38): this {
    return this.oval(2, 1, radiusX, radiusY, SHADOW);
  }
}

/** Draws one frame of a thing. */
export type Drawing = (sketch: Sketch, frame: number) => unknown;
