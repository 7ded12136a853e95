/** Yields a time to wait, or a time over which to animate. */
export type Script = Generator<number | Tween, void>;

export interface Tween {
  ms: number;
  /** Called with progress from 0 to 1, and always with 1 at the end. */
  at(progress: number): void;
}

/** Plays scripts one after another, at whatever pace it is advanced. `advance(Infinity)` skips to the end. */
export class ScriptPlayer {
  private readonly scripts: Script[] = [];
  private step: Tween | undefined;
  private spent = 0;

  get idle(): boolean {
    return this.scripts.length === 0;
  }

  /** How many have yet to end. */
  get waiting(): number {
    return this.scripts.length;
  }

  add(script: Script): void {
    this.scripts.push(script);
  }

  advance(elapsedMs: number): void {
    let left = elapsedMs;
    for (let step = this.current(); step; step = this.current()) {
      if (this.spent + left < step.ms) {
        this.spent += left;
        return step.at(this.spent / step.ms);
      }
      left -= step.ms - this.spent;
      this.step = undefined;
      this.spent = 0;
      step.at(1);
    }
  }

  private current(): Tween | undefined {
    while (!this.step && this.scripts[0]) {
      const { done, value } = this.scripts[0].next();
      if (done) this.scripts.shift();
      else this.step = typeof value === 'number' ? { ms: value, at: () => {} } : value;
    }
    return this.step;
  }
}
