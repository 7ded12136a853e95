export const SPACE = 32;
export const ZERO = 48;

/** Tile data, as text or as the bytes of its file. */
export type Encoded = string | Uint8Array;

export const isEncoded = (value: unknown): value is Encoded => typeof value === 'string' || value instanceof Uint8Array;

/** A character takes at most three bytes more than its length, so the first that is not ASCII always fits. */
const SLACK = 3;

/**
 * A text's bytes, which are quicker to loop over than its characters, followed by a few zeros. Complete only for
 * ASCII; other text shows itself by a byte above 127. In Node, `encode` takes twenty times as long.
 */
export function asciiCodes(text: Encoded): Uint8Array {
  if (typeof text !== 'string') return text;
  const codes = new Uint8Array(text.length + SLACK);
  new TextEncoder().encodeInto(text, codes);
  return codes;
}

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}
