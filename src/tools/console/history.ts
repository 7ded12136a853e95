const KEY = 'lanternfall:console-history';
const MOST_LINES = 100;

/** The lines that have been run. They outlast a reload, where the browser allows that. */
export class History {
  private lines: string[];
  private at: number;
  /** What was being typed before going back. */
  private draft = '';

  /** Merely asking for storage throws in some browsers. */
  constructor(private readonly storage: () => Pick<Storage, 'getItem' | 'setItem'>) {
    this.lines = this.withStorage((kept) => kept.getItem(KEY)?.split('\n')) ?? [];
    this.at = this.lines.length;
  }

  add(line: string): void {
    if (line) {
      this.lines = [...this.lines.filter((it) => it !== line), line].slice(-MOST_LINES);
      this.withStorage((kept) => kept.setItem(KEY, this.lines.join('\n')));
    }
    this.at = this.lines.length;
  }

  /** The line before or after the one that shows. */
  step(by: 1 | -1, showing: string): string {
    if (this.at === this.lines.length) this.draft = showing;
    this.at = Math.max(0, Math.min(this.lines.length, this.at + by));
    return this.lines[this.at] ?? this.draft;
  }

  private withStorage<T>(use: (kept: Pick<Storage, 'getItem' | 'setItem'>) => T): T | undefined {
    try {
      return use(this.storage());
    } catch {
      return undefined;
    }
  }
}
