import { encode } from 'fast-png';
import { CLEAR, INK, type Colour } from './palette.ts';

/** A small bitmap. Drawing outside it does nothing. */
export class Picture {
  private readonly pixels: Uint32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint32Array(width * height);
  }

  /** Each letter of the text names a colour in the key; spaces and dots are clear. */
  static fromGrid(text: string, key: Readonly<Record<string, Colour>>): Picture {
    const rows = text.replace(/^\n|\n *$/g, '').split('\n');
    const picture = new Picture(Math.max(...rows.map((row) => row.length)), rows.length);
    return picture.paint((x, y) => {
      const letter = rows[y]?.[x] ?? ' ';
      if (letter === ' ' || letter === '.') return undefined;
      if (key[letter] === undefined) throw new Error(`No colour for "${letter}" in this grid:\n${text}`);
      return key[letter];
    });
  }

  /** Equal frames, laid out in rows. */
  static sheet(frames: readonly Picture[], columns = frames.length): Picture {
    const { width, height } = frames[0] ?? { width: 0, height: 0 };
    const sheet = new Picture(width * columns, height * Math.ceil(frames.length / columns));
    frames.forEach((frame, i) => sheet.draw(frame, (i % columns) * width, Math.floor(i / columns) * height));
    return sheet;
  }

  get(x: number, y: number): Colour {
    return this.holds(x, y) ? (this.pixels[y * this.width + x] ?? CLEAR) : CLEAR;
  }

  set(x: number, y: number, colour: Colour): this {
    if (this.holds(x, y)) this.pixels[y * this.width + x] = colour;
    return this;
  }

  /** Sets every pixel for which the painter gives a colour. */
  paint(painter: (x: number, y: number) => Colour | undefined): this {
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) this.set(x, y, painter(x, y) ?? this.get(x, y));
    }
    return this;
  }

  fill(left: number, top: number, width: number, height: number, colour: Colour): this {
    for (let y = top; y < top + height; y++) for (let x = left; x < left + width; x++) this.set(x, y, colour);
    return this;
  }

  draw(other: Picture, left = 0, top = 0): this {
    for (let y = 0; y < other.height; y++) {
      for (let x = 0; x < other.width; x++) if (other.get(x, y) !== CLEAR) this.set(left + x, top + y, other.get(x, y));
    }
    return this;
  }

  mirrored(): Picture {
    return new Picture(this.width, this.height).paint((x, y) => this.get(this.width - 1 - x, y));
  }

  /** A copy of the same size, so leave a pixel free at the edges. */
  outlined(colour = INK): Picture {
    const touches = (x: number, y: number) =>
      this.get(x - 1, y) || this.get(x + 1, y) || this.get(x, y - 1) || this.get(x, y + 1);
    return new Picture(this.width, this.height).paint((x, y) => this.get(x, y) || (touches(x, y) ? colour : CLEAR));
  }

  toPng(): Uint8Array {
    const view = new DataView(new ArrayBuffer(this.pixels.length * 4));
    this.pixels.forEach((colour, i) => view.setUint32(i * 4, colour));
    return encode({ width: this.width, height: this.height, data: new Uint8Array(view.buffer) });
  }

  private holds(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }
}
