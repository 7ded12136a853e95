/** So many of the latest round trips are kept. */
const SAMPLES = 8;

/** The authority's time, as well as it can be known from here. */
export class ServerClock {
  private samples: { tripMs: number; offset: number }[] = [];
  private rough = 0;

  constructor(private readonly local: () => number = () => performance.now()) {}

  now(): number {
    // The quickest trip leaves the least doubt about when the answer was given.
    const [best] = this.samples.toSorted((a, b) => a.tripMs - b.tripMs);
    return this.local() + (best?.offset ?? this.rough);
  }

  /** From a time that came unasked, and so is late by an unknown amount. */
  reset(serverNow: number): void {
    this.samples = [];
    this.rough = serverNow - this.local();
  }

  /** Call as the time is asked for, and call what it gives with the answer. */
  ask(): (serverNow: number) => void {
    const askedAt = this.local();
    return (serverNow) => {
      const tripMs = this.local() - askedAt;
      this.samples = [...this.samples, { tripMs, offset: serverNow - (askedAt + tripMs / 2) }].slice(-SAMPLES);
    };
  }
}
