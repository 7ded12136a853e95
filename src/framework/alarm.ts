/** One timer, set by the wall clock. Setting it again forgets the earlier time. */
export class Alarm {
  private timer: ReturnType<typeof setTimeout> | undefined;

  now(): number {
    // Unlike the date, this is never put back.
    return Math.round(performance.timeOrigin + performance.now());
  }

  /** With no time, it only stops. */
  wake(at: number | undefined, ring: () => void): void {
    clearTimeout(this.timer);
    if (at !== undefined) this.timer = setTimeout(ring, Math.max(0, at - this.now()));
  }
}
