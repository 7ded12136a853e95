import { asciiCodes, type Encoded, SPACE } from './ascii-codes.ts';
import { DataFault } from './data-fault.ts';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const DIGITS = Int8Array.from({ length: 256 }, (_, code) => ALPHABET.indexOf(String.fromCharCode(code)));
const PADDING = 61;
const BACKSLASH = 92;

/** Line breaks and spaces may stand anywhere. Several times as quick as `atob` and a copy. */
export function decodeBase64(text: Encoded): Uint8Array {
  const codes = asciiCodes(text);
  const bytes = new Uint8Array(Math.ceil((text.length * 3) / 4));
  const digit = (at: number): number => DIGITS[codes[at] ?? 0] ?? -1;
  let length = 0;
  let bits = 0;
  let bitCount = 0;
  for (let at = 0; at < codes.length; at++) {
    while (bitCount === 0 && at < text.length) {
      const four = (digit(at) << 18) | (digit(at + 1) << 12) | (digit(at + 2) << 6) | digit(at + 3);
      if (four < 0) break;
      bytes[length++] = four >> 16;
      bytes[length++] = four >> 8;
      bytes[length++] = four;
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
