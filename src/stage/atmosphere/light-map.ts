import type { Rect } from '../../rules/vector.ts';
import type { Light } from '../../rules/world/layout.ts';
import { parseColour } from '../../tiled/colour.ts';
import type { Colour } from '../../tiled/model.ts';
import { createPen } from '../images.ts';

const LAMPLIGHT: Colour = { r: 255, g: 226, b: 170, a: 255 };

/** Outermost first. The great step is at the light's own radius, so that what the rules count as lit looks lit. */
const BANDS = [
  { reach: 1.25, strength: 0.16 },
  { reach: 1, strength: 0.6 },
  { reach: 0.74, strength: 0.82 },
  { reach: 0.46, strength: 1 },
];
const DITHER_PIXELS = 2;
/** In pixels: the glow about a flame that is held above the ground. */
const HALO = 20;

/** Paints the colour that each pixel of the view is multiplied by: the dark, with lights in flat bands. */
export class LightMap {
  readonly pen = createPen(1, 1);
  private readonly discs = new Map<string, HTMLCanvasElement>();
  private painted = '';
  private ambient: Colour = LAMPLIGHT;

  /** It says whether the picture has changed. */
  paint(view: Rect, ambient: Colour, lights: readonly Light[]): boolean {
    const { pen } = this;
    if (JSON.stringify(ambient) !== JSON.stringify(this.ambient)) this.discs.clear();
    this.ambient = ambient;
    const spots = lights
      .flatMap(({ position: { x, y }, radius, colour, height }) => [
        { x, y, radius, colour },
        ...(height ? [{ x, y: y - height, radius: Math.min(HALO, radius), colour }] : []),
      ])
      .map((it) => ({
        ...it,
        x: Math.round(it.x - view.x),
        y: Math.round(it.y - view.y),
        radius: Math.round(it.radius),
      }))
      .filter(({ x, y, radius }) => Math.max(-x, -y, x - view.width, y - view.height) < radius * 1.3);
    const [width, height] = [Math.ceil(view.width), Math.ceil(view.height)];
    const signature = JSON.stringify([width, height, ambient, spots]);
    if (signature === this.painted) return false;
    this.painted = signature;

    if (pen.canvas.width !== width || pen.canvas.height !== height) Object.assign(pen.canvas, { width, height });
    pen.globalCompositeOperation = 'source-over';
    pen.fillStyle = `rgb(${ambient.r} ${ambient.g} ${ambient.b})`;
    pen.fillRect(0, 0, width, height);
    // Where lights meet the brighter wins, so the bands stay flat.
    pen.globalCompositeOperation = 'lighten';
    for (const { reach, strength } of BANDS) {
      for (const { x, y, radius, colour } of spots) {
        const disc = this.discOf(Math.round(radius * reach), colour, strength);
        pen.drawImage(disc, x - disc.width / 2, y - disc.height / 2);
      }
    }
    return true;
  }

  private discOf(radius: number, colour: string | undefined, strength: number): HTMLCanvasElement {
    const key = `${radius} ${colour} ${strength}`;
    const disc = this.discs.get(key) ?? this.paintDisc(radius, (colour && parseColour(colour)) || LAMPLIGHT, strength);
    this.discs.set(key, disc);
    return disc;
  }

  private paintDisc(radius: number, light: Colour, strength: number): HTMLCanvasElement {
    const half = radius + DITHER_PIXELS;
    const pen = createPen(half * 2, half * 2);
    const mix = (channel: 'r' | 'g' | 'b') => {
      const dark = this.ambient[channel];
      return dark + Math.max(0, light[channel] - dark) * strength;
    };
    pen.fillStyle = `rgb(${mix('r')} ${mix('g')} ${mix('b')})`;
    for (let row = 0; row < half * 2; row++) {
      const chord = (of: number) => Math.round(Math.sqrt(Math.max(0, of * of - (row + 0.5 - half) ** 2)));
      const [solid, fringe] = [chord(radius), chord(half)];
      pen.fillRect(half - solid, row, solid * 2, 1);
      for (let gap = solid; gap < fringe; gap++) pen.fillRect((gap + row) % 2 ? half + gap : half - gap - 1, row, 1, 1);
    }
    return pen.canvas;
  }
}
