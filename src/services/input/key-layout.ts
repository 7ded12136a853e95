import type { Control } from './controls.ts';

/** The Keyboard Map API, which only Chromium has, and only on a secure page. */
interface KeyboardMapper {
  keyboard?: { getLayoutMap?(): Promise<Iterable<readonly [string, string]>> };
}

/** What each key types for this player: as the browser says, or else as it was seen to. */
export class KeyLayout {
  private told = new Map<Control, string>();
  private readonly seen = new Map<Control, string>();

  constructor(private readonly navigator: object) {}

  letterOn(code: Control): string | undefined {
    return this.told.get(code) ?? this.seen.get(code);
  }

  /** A frame may be refused an answer. */
  async ask(): Promise<void> {
    const { keyboard }: KeyboardMapper = this.navigator;
    this.told = new Map(await keyboard?.getLayoutMap?.().catch(() => []));
  }

  learn({ code, key, shiftKey }: Pick<KeyboardEvent, 'code' | 'key' | 'shiftKey'>): void {
    if (!shiftKey && key.length === 1) this.seen.set(code, key);
  }
}
