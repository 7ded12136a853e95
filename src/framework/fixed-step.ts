/** After a stall the game slows down rather than leaping ahead. */
const LONGEST_FRAME_MS = 250;

/** Turns frames of any length into ticks of one length. */
export class FixedStep {
  private owed = 0;

  constructor(private readonly ticksPerSecond: number) {}

  ticksIn(elapsedMs: number): number {
    this.owed += ((elapsedMs > 0 ? Math.min(elapsedMs, LONGEST_FRAME_MS) : 0) * this.ticksPerSecond) / 1000;
    // Rounding, not flooring: frames that jitter about one tick then give one tick each, not none and two.
    const ticks = Math.max(0, Math.round(this.owed));
    this.owed -= ticks;
    return ticks;
  }
}
