import { convertIndexedToRgb, decode } from 'fast-png';

export type Rgb = [number, number, number];

/** The pixels of a PNG, as they look over black. */
export class Screen {
  readonly width: number;
  readonly height: number;
  private readonly data: ArrayLike<number>;
  private readonly channels: number;

  constructor(png: Uint8Array) {
    const image = decode(png);
    ({ width: this.width, height: this.height } = image);
    this.data = image.palette ? convertIndexedToRgb(image) : image.data;
    this.channels = this.data.length / (this.width * this.height);
  }

  at(x: number, y: number): Rgb {
    const { data, channels } = this;
    const start = (y * this.width + x) * channels;
    const alpha = channels === 4 ? data[start + 3] / 255 : 1;
    return [data[start] * alpha, data[start + 1] * alpha, data[start + 2] * alpha];
  }

  /** In reading order. */
  find(wanted: (colour: Rgb, x: number, y: number) => boolean): { x: number; y: number }[] {
    const found = [];
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) if (wanted(this.at(x, y), x, y)) found.push({ x, y });
    }
    return found;
  }

  /** The other may be larger. */
  differencesFrom(other: Screen) {
    return this.find((colour, x, y) => !alike(colour, other.at(x, y)));
  }
}

/** Blending rounds a little differently in each renderer. */
export const alike = (a: Rgb, b: Rgb) => a.every((channel, index) => Math.abs(channel - b[index]) <= 4);
