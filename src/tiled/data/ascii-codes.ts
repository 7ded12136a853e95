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

export const wordsOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const EACH_BYTE = 0x01010101;

/** Where either of two bytes next is, or else the end. It looks at four at once, which `indexOf` does not. */
export function nextOfEither(bytes: Uint8Array, one: number, other: number, from: number): number {
  const words = wordsOf(bytes);
  const [ones, others, lastWord] = [Math.imul(one, EACH_BYTE), Math.imul(other, EACH_BYTE), bytes.length - 4];
  let at = from;
  for (; at <= lastWord; at += 4) {
    const word = words.getInt32(at, true);
    const a = word ^ ones;
    const b = word ^ others;
    // Only a byte of zero gains its top bit by losing one.
    if (((((a - EACH_BYTE) | 0) & ~a) | (((b - EACH_BYTE) | 0) & ~b)) & 0x80808080) break;
  }
  while (at < bytes.length && bytes[at] !== one && bytes[at] !== other) at++;
  return at;
}
