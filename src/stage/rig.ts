import { centreOfRect, clamp, lerp, type Point, type Rect } from '../rules/vector.ts';
import { FULL_COMFORT, type Comfort } from '../services/comfort.ts';
import type { Viewport } from './viewport.ts';

const SHAKE_MS = 180;

export const ease = (progress: number): number => progress * progress * (3 - 2 * progress);

/** The camera and the clock that the scenes of one composite share. When it is not advanced, they all stand still. */
export class Rig {
  timeMs = 0;
  /** What the view stays within, where it can. */
  limits: Rect;
  private target: Point;
  private glideFrom = { place: { x: 0, y: 0 }, startMs: 0, ms: 0 };
  private shaken = { by: 0, untilMs: 0 };

  constructor(
    readonly viewport: Viewport,
    readonly bounds: Rect,
    readonly comfort: Readonly<Comfort> = FULL_COMFORT,
  ) {
    this.limits = bounds;
    this.target = centreOfRect(bounds);
  }

  /** In map pixels. */
  get view(): Rect {
    const { size, zoom } = this.viewport;
    const { x, y } = this.centre;
    const tremor = this.timeMs < this.shaken.untilMs ? this.shaken.by * Math.sin(this.timeMs / 9) : 0;
    // Rounded apart, so that whoever is followed stays on one pixel of the screen.
    const snap = (value: number) => Math.round(value * zoom) / zoom;
    return { x: snap(x + tremor) - snap(size.width / 2), y: snap(y) - snap(size.height / 2), ...size };
  }

  advance(elapsedMs: number): void {
    this.timeMs += elapsedMs;
  }

  lookAt(place: Point): void {
    this.target = place;
  }

  /** Eases from where the view is now, in place of cutting to the next place that it looks at. */
  glide(ms: number): void {
    this.glideFrom = { place: this.centre, startMs: this.timeMs, ms: this.comfort.motion ? ms : 0 };
  }

  shake(pixels: number): void {
    if (this.comfort.motion) this.shaken = { by: pixels, untilMs: this.timeMs + SHAKE_MS };
  }

  toMap(client: Point): Point {
    const { x, y } = this.viewport.toView(client.x, client.y);
    return { x: this.view.x + x, y: this.view.y + y };
  }

  toClient({ x, y }: Point): Point {
    return this.viewport.toClient({ x: x - this.view.x, y: y - this.view.y });
  }

  private get centre(): Point {
    const { limits, target, viewport, glideFrom } = this;
    const within = (axis: 'x' | 'y', side: 'width' | 'height') => {
      const half = Math.min(viewport.size[side], limits[side]) / 2;
      return clamp(target[axis], limits[axis] + half, limits[axis] + limits[side] - half);
    };
    const goal = { x: within('x', 'width'), y: within('y', 'height') };
    const spentMs = this.timeMs - glideFrom.startMs;
    return spentMs < glideFrom.ms ? lerp(glideFrom.place, goal, ease(spentMs / glideFrom.ms)) : goal;
  }
}
