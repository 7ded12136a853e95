import { add, boundsOf, clamp, rectHolds, type Point, type Rect } from '../../rules/vector.ts';
import type { Light } from '../../rules/world/layout.ts';
import { touch } from '../../rules/world/solid.ts';
import { parseColour } from '../../tiled/colour.ts';
import type { Colour } from '../../tiled/model.ts';
import { createPen } from '../images.ts';

const LAMPLIGHT: Colour = { r: 255, g: 226, b: 170, a: 255 };

const OUTERMOST = 1.25;
/** Outermost first. The great step is at the light's own radius, so that what the rules count as lit looks lit. */
const BANDS = [
  { reach: OUTERMOST, strength: 0.16 },
  { reach: 1, strength: 0.6 },
  { reach: 0.74, strength: 0.82 },
  { reach: 0.46, strength: 1 },
];
const DITHER_PIXELS = 2;
/** In pixels: the glow about a flame that is held above the ground. */
const HALO = 20;
/** In pixels: how far the view can move before all must be painted again. */
const MARGIN = 64;

/** A light, in whole pixels of the map. */
interface Spot extends Point {
  radius: number;
  colour: string | undefined;
}

const extentOf = ({ x, y, radius }: Spot): Rect => {
  const reach = Math.ceil(radius * OUTERMOST) + DITHER_PIXELS;
  return { x: x - reach, y: y - reach, width: reach * 2, height: reach * 2 };
};

const cornersOf = ({ x, y, width, height }: Rect): Point[] => [
  { x, y },
  { x: x + width, y: y + height },
];

function spotsIn(area: Rect, lights: readonly Light[]): Map<string, Spot> {
  const spots = new Map<string, Spot>();
  const note = (x: number, y: number, radius: number, colour: string | undefined) => {
    const spot = { x: Math.round(x), y: Math.round(y), radius: Math.round(radius), colour };
    if (touch(extentOf(spot), area)) spots.set(`${spot.x} ${spot.y} ${spot.radius} ${colour}`, spot);
  };
  for (const { position, radius, colour, height } of lights) {
    note(position.x, position.y, radius, colour);
    if (height) note(position.x, position.y - height, Math.min(HALO, radius), colour);
  }
  return spots;
}

/** Paints the colour that each pixel about the view is multiplied by: the dark, with lights in flat bands. */
export class LightMap {
  readonly pen = createPen(1, 1);
  /** What the picture covers, in map pixels. It stays put as the view moves within it. */
  area: Rect = { x: 0, y: 0, width: 0, height: 0 };
  private readonly discs = new Map<string, HTMLCanvasElement>();
  private spots = new Map<string, Spot>();
  private ambient: Colour = LAMPLIGHT;

  /** Gives the part of the picture that has changed, if any has. Mostly that is only what the party's lanterns reach. */
  paint(view: Rect, ambient: Colour, lights: readonly Light[]): Rect | undefined {
    const [width, height] = [Math.ceil(view.width) + MARGIN * 2, Math.ceil(view.height) + MARGIN * 2];
    const isResized = width !== this.area.width || height !== this.area.height;
    const hasMoved = isResized || !cornersOf(view).every((corner) => rectHolds(this.area, corner));
    const isRetinted = ambient.r !== this.ambient.r || ambient.g !== this.ambient.g || ambient.b !== this.ambient.b;
    if (isResized) Object.assign(this.pen.canvas, { width, height });
    if (hasMoved) this.area = { x: Math.floor(view.x) - MARGIN, y: Math.floor(view.y) - MARGIN, width, height };
    if (isRetinted) this.discs.clear();
    this.ambient = ambient;

    const { area, spots: before } = this;
    const spots = (this.spots = spotsIn(area, lights));
    const changed = [...before, ...spots].filter(([key]) => !before.has(key) || !spots.has(key));
    const stale = hasMoved || isRetinted ? [area] : changed.map(([, spot]) => extentOf(spot));
    if (stale.length === 0) return undefined;
    const inPicture = ({ x, y }: Point) => ({ x: clamp(x - area.x, 0, width), y: clamp(y - area.y, 0, height) });
    const patch = boundsOf(stale.flatMap(cornersOf).map(inPicture));
    if (patch.width === 0 || patch.height === 0) return undefined;
    this.paintPatch(patch);
    return patch;
  }

  private paintPatch(patch: Rect): void {
    const { pen, area, ambient } = this;
    const onMap = { ...patch, ...add(patch, area) };
    const spots = [...this.spots.values()].filter((spot) => touch(extentOf(spot), onMap));
    pen.save();
    pen.beginPath();
    pen.rect(patch.x, patch.y, patch.width, patch.height);
    pen.clip();
    pen.fillStyle = `rgb(${ambient.r} ${ambient.g} ${ambient.b})`;
    pen.fill();
    // Where lights meet the brighter wins, so the bands stay flat.
    pen.globalCompositeOperation = 'lighten';
    for (const { x, y, radius, colour } of spots) {
      const disc = this.discOf(radius, colour);
      pen.drawImage(disc, x - area.x - disc.width / 2, y - area.y - disc.height / 2);
    }
    pen.restore();
  }

  /** A light with all its bands. */
  private discOf(radius: number, colour: string | undefined): HTMLCanvasElement {
    const key = `${radius} ${colour}`;
    const known = this.discs.get(key);
    if (known) return known;
    const side = extentOf({ x: 0, y: 0, radius, colour }).width;
    const pen = createPen(side, side);
    pen.translate(side / 2, side / 2);
    const light = (colour && parseColour(colour)) || LAMPLIGHT;
    for (const { reach, strength } of BANDS) this.paintBand(pen, Math.round(radius * reach), light, strength);
    this.discs.set(key, pen.canvas);
    return pen.canvas;
  }

  private paintBand(pen: CanvasRenderingContext2D, radius: number, light: Colour, strength: number): void {
    const half = radius + DITHER_PIXELS;
    const mix = (channel: 'r' | 'g' | 'b') => {
      const dark = this.ambient[channel];
      return dark + Math.max(0, light[channel] - dark) * strength;
    };
    pen.fillStyle = `rgb(${mix('r')} ${mix('g')} ${mix('b')})`;
    for (let row = 0; row < half * 2; row++) {
      const y = row - half;
      const chord = (of: number) => Math.round(Math.sqrt(Math.max(0, of * of - (y + 0.5) ** 2)));
      const [solid, fringe] = [chord(radius), chord(half)];
      pen.fillRect(-solid, y, solid * 2, 1);
      for (let gap = solid; gap < fringe; gap++) pen.fillRect((gap + row) % 2 ? gap : -gap - 1, y, 1, 1);
    }
  }
}
