import { length, scale, subtract, type Point } from '../../rules/vector.ts';
import { walkOf } from './stick.ts';

/** In CSS pixels: how far a finger may stray and still be tapping, and how far it goes for full speed. */
const TAP_SLOP = 12;
const STICK_REACH = 44;

/** A finger that is being dragged, in CSS pixels. */
export interface Thumb {
  from: Point;
  /** No further from `from` than a stick reaches. */
  at: Point;
}

/** The first finger on the stage: a tap, until it strays and becomes a stick. Other fingers do nothing. */
export class Touches {
  private finger: (Thumb & { id: number }) | undefined;
  /** It outlasts the lift, since the click comes after that. */
  hasStrayed = false;

  get thumb(): Thumb | undefined {
    return this.hasStrayed ? this.finger : undefined;
  }

  get walk(): Point {
    const { thumb } = this;
    return thumb ? walkOf(scale(subtract(thumb.at, thumb.from), 1 / STICK_REACH)) : { x: 0, y: 0 };
  }

  press(id: number, place: Point): void {
    if (this.finger) return;
    this.finger = { id, from: place, at: place };
    this.hasStrayed = false;
  }

  /** How far it has been dragged since it was last heard of, once it is no tap. */
  move(id: number, place: Point): Point | undefined {
    const { finger } = this;
    if (finger?.id !== id) return undefined;
    const stretch = subtract(place, finger.from);
    if (!this.hasStrayed && length(stretch) <= TAP_SLOP) return undefined;
    const step = subtract(place, finger.at);
    // The stick's base is towed along, so that turning back takes no longer than setting out.
    if (length(stretch) > STICK_REACH) finger.from = subtract(place, scale(stretch, STICK_REACH / length(stretch)));
    finger.at = place;
    this.hasStrayed = true;
    return step;
  }

  lift(id: number): void {
    if (this.finger?.id === id) this.release();
  }

  release(): void {
    this.finger = undefined;
  }
}
