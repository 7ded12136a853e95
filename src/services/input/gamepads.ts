import { add, length, type Point } from '../../rules/vector.ts';
import type { Control } from './controls.ts';
import { Pad, type PadReading } from './pad.ts';

const REPEAT_MS = { first: 400, next: 110 };
/** A stall is not a long hold. */
const LONGEST_POLL_MS = 50;

export interface PadListener {
  /** Someone has a gamepad in their hands. */
  used(): void;
  /** The one that was used last has gone. */
  lost(): void;
  /** Comes once for each press, and over and over for the last while it is held. */
  pressed(control: Control, isRepeat: boolean): void;
}

const isSame = (a: PadReading, b: PadReading) => a.index === b.index && a.id === b.id;

/** Every gamepad that is plugged in. Any of them plays. */
export class Gamepads {
  private pads: Pad[] = [];
  private lastUsed: PadReading | undefined;
  private repeating: { control: Control; dueMs: number } | undefined;

  constructor(private readonly listener: PadListener) {}

  /** The one that was used last, or else the first. */
  get inUse(): PadReading | undefined {
    const readings = this.pads.map(({ reading }) => reading);
    return readings.find(({ index }) => index === this.lastUsed?.index) ?? readings[0];
  }

  get held(): Control[] {
    return this.pads.flatMap(({ held }) => held);
  }

  get walk(): Point {
    return this.pads.reduce((sum, { walk }) => add(sum, walk), { x: 0, y: 0 });
  }

  poll(readings: readonly PadReading[], elapsedMs: number): void {
    const presses: Control[] = [];
    this.pads = readings.map((reading) => {
      const known = this.pads.find((it) => isSame(it.reading, reading));
      const pad = known ?? new Pad(reading);
      const wasWalking = length(pad.walk) > 0;
      const fresh = pad.read(reading);
      // A browser shows a gamepad only once it is touched, so one that appears with a button down is in use.
      const isWoken = !known && reading.buttons.includes(true);
      if (isWoken || fresh.length > 0 || (!wasWalking && length(pad.walk) > 0)) this.use(reading);
      presses.push(...fresh);
      return pad;
    });
    this.noticeLoss(readings);
    for (const control of presses) {
      this.repeating = { control, dueMs: REPEAT_MS.first };
      this.listener.pressed(control, false);
    }
    if (presses.length === 0) this.repeat(Math.min(elapsedMs, LONGEST_POLL_MS));
  }

  stopRepeating(): void {
    this.repeating = undefined;
  }

  /** Lets go of everything. Whatever is still down at the next poll must be pressed afresh. */
  release(): void {
    this.pads = [];
    this.stopRepeating();
  }

  private use(reading: PadReading): void {
    this.lastUsed = reading;
    this.listener.used();
  }

  private noticeLoss(readings: readonly PadReading[]): void {
    const { lastUsed } = this;
    if (!lastUsed || readings.some((it) => isSame(it, lastUsed))) return;
    this.lastUsed = undefined;
    this.listener.lost();
  }

  private repeat(elapsedMs: number): void {
    const { repeating } = this;
    if (!repeating || !this.held.includes(repeating.control)) return this.stopRepeating();
    repeating.dueMs -= elapsedMs;
    if (repeating.dueMs > 0) return;
    repeating.dueMs = REPEAT_MS.next;
    this.listener.pressed(repeating.control, true);
  }
}
