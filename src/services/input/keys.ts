import type { Control } from './controls.ts';

/** Which keys are down, and which of the system's repeats are to be believed. */
export class Keys {
  readonly held = new Set<Control>();
  private repeating: Control | undefined;
  private heardAt = -Infinity;

  /** The clock is that of events' time stamps. */
  constructor(private readonly now: () => number) {}

  /** Runs `hear`, unless this repeats a press that was made elsewhere, or has queued up behind a slow frame. */
  press({ code, repeat, timeStamp }: Pick<KeyboardEvent, 'code' | 'repeat' | 'timeStamp'>, hear: () => void): void {
    if (repeat && (code !== this.repeating || timeStamp < this.heardAt)) return;
    this.held.add(code);
    this.repeating = code;
    hear();
    this.heardAt = this.now();
  }

  lift({ code, key }: Pick<KeyboardEvent, 'code' | 'key'>): void {
    // While Meta is down, macOS reports no other key's release.
    if (key === 'Meta') this.release();
    else this.held.delete(code);
  }

  stopRepeating(): void {
    this.repeating = undefined;
  }

  release(): void {
    this.held.clear();
    this.stopRepeating();
  }
}
