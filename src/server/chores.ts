/**
 * The rooms' own work, such as the AI's turns, done one piece to each turn of the event loop. Timers that come due
 * together would otherwise all run before any player was heard.
 */
export class Chores {
  private readonly waiting: (() => void)[] = [];

  add(chore: () => void): void {
    if (this.waiting.push(chore) === 1) setImmediate(() => this.doOne());
  }

  private doOne(): void {
    const chore = this.waiting.shift();
    if (this.waiting.length > 0) setImmediate(() => this.doOne());
    chore?.();
  }
}
