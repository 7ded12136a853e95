/**
 * - `full`, `absent`: the browser has no room, or keeps nothing.
 * - `overtaken`: another tab has written since this one last looked.
 * - `newer`: what would be replaced is a later release's.
 * - `direct`: the page was started directly, and has no store.
 */
export type Trouble = 'full' | 'absent' | 'overtaken' | 'newer' | 'direct';

/** Why the store did not do as it was asked. Nothing in it has changed. */
export class StoreFault extends Error {
  override readonly name = 'StoreFault';

  constructor(
    readonly trouble: Trouble,
    options?: ErrorOptions,
  ) {
    super(`The saves cannot be reached: ${trouble}.`, options);
  }

  static from(cause: unknown): StoreFault {
    if (cause instanceof StoreFault) return cause;
    const isFull = cause instanceof DOMException && cause.name === 'QuotaExceededError';
    return new StoreFault(isFull ? 'full' : 'absent', { cause });
  }
}

/** For `catch`: anything but the store's own fault is a bug, and is thrown on. */
export function troubleOf(error: unknown): Trouble {
  if (error instanceof StoreFault) return error.trouble;
  throw error;
}
