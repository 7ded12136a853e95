import type { Rate } from './limits.ts';

/** A token bucket. Times are in milliseconds. */
export class Allowance {
  private left: number;
  private lastAt: number | undefined;

  constructor(private readonly rate: Rate) {
    this.left = rate.burst;
  }

  /** Says whether there was one to spend. */
  spend(now: number): boolean {
    const { burst, perSecond } = this.rate;
    this.left = Math.min(burst, this.left + (Math.max(0, now - (this.lastAt ?? now)) * perSecond) / 1000);
    this.lastAt = now;
    if (this.left < 1) return false;
    this.left -= 1;
    return true;
  }
}
