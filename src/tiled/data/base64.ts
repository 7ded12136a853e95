import { asciiCodes, type Encoded, SPACE, wordsOf } from './ascii-codes.ts';
import { DataFault } from './data-fault.ts';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const DIGITS = Int8Array.from({ length: 256 }, (_, code) => ALPHABET.indexOf(String.fromCharCode(code)));
/** The twelve bits of two digits, by their two bytes; below zero unless both are digits. */
const PAIRS = new Int16Array(0x10000).fill(-1);
for (let bits = 0; bits < 0x1000; bits++)
  PAIRS[ALPHABET.charCodeAt(bits >> 6) | (ALPHABET.charCodeAt(bits & 63) << 8)] = bits;
const PADDING = 61;
const BACKSLASH = 92;

/** Line breaks and spaces may stand anywhere. Several times as quick as `atob` and a copy. */
export function decodeBase64(text: Encoded): Uint8Array {
  const codes = asciiCodes(text);
  // Three bytes are written as four, so there is one to spare.
  const bytes = new Uint8Array(Math.ceil((text.length * 3) / 4) + 1);
  const [input, output] = [wordsOf(codes), wordsOf(bytes)];
  const lastWord = text.length - 4;
  const digit = (at: number): number => DIGITS[codes[at] ?? 0] ?? -1;
  let length = 0;
  let bits = 0;
  let bitCount = 0;
  for (let at = 0; at < codes.length; at++) {
    while (bitCount === 0 && at <= lastWord) {
      const word = input.getInt32(at, true);
      const four = ((PAIRS[word & 0xffff] ?? -1) << 12) | (PAIRS[word >>> 16] ?? -1);
      if (four < 0) break;
      output.setInt32(length, four << 8);
      length += 3;
      at += 4;
    }
    const code = codes[at] ?? 0;
    if (code <= SPACE || code === PADDING) continue;
    // In a file's own bytes, JSON's escapes are still there.
    if (code === BACKSLASH && codes === text) continue;
    if (digit(at) < 0) throw new DataFault('The data is not valid base64.');
    bits = (bits << 6) | digit(at);
    bitCount += 6;
    if (bitCount >= 8) bytes[length++] = bits >> (bitCount -= 8);
  }
  return bytes.subarray(0, length);
}
