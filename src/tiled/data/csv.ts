import { MAX_GID } from '../limits.ts';
import { asciiCodes, type Encoded, isDigit, SPACE, ZERO, wordsOf } from './ascii-codes.ts';
import { DataFault } from './data-fault.ts';

const COMMA = 44;
const FOUR_ZEROS = 0x30303030;

/** How many of a word's bytes, from its lowest, are under ten. */
function leadingDigits(word: number): number {
  const others = ((word + 0x76767676) | word) & 0x80808080;
  return (32 - Math.clz32((others - 1) & ~others)) >> 3;
}

/** Of four digits, one to a byte, the first in the lowest. */
function valueOf(digits: number): number {
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return (pairs & 0xff) * 100 + (pairs >> 16);
}

/** Reads gids straight into a typed array, with no string or object for each. A last comma is allowed. */
export function decodeCsv(source: Encoded, count: number): Uint32Array {
  const codes = asciiCodes(source);
  const { length } = source;
  // No text holds more numbers than characters, so a false size cannot claim memory.
  const gids = new Uint32Array(Math.min(count, length));
  const decoder = new TextDecoder();
  const words = wordsOf(codes);
  let found = 0;
  for (let at = 0; at < length;) {
    // Nearly every gid has four digits at most. Those are read at once, since a loop over them is mispredicted.
    while (at + 4 < length && found < gids.length) {
      const digits = words.getInt32(at, true) ^ FOUR_ZEROS;
      const width = leadingDigits(digits);
      if (width === 0 || codes[at + width] !== COMMA) break;
      gids[found++] = valueOf(digits << ((4 - width) * 8));
      at += codes[at + width + 1] === SPACE ? width + 2 : width + 1;
    }
    if (at >= length) break;
    const start = at;
    let code = codes[at++] ?? 0;
    if (code <= SPACE) continue;
    let gid = 0;
    for (; isDigit(code); code = codes[at++] ?? 0) gid = gid * 10 + (code - ZERO);
    if (code !== COMMA || at === start + 1 || gid > MAX_GID) {
      at = (typeof source === 'string' ? source.indexOf(',', start) : source.indexOf(COMMA, start)) + 1 || length + 1;
      const odd = source.slice(start, at - 1);
      gid = toGid(typeof odd === 'string' ? odd : decoder.decode(odd), found);
    }
    if (found < gids.length) gids[found] = gid;
    found++;
  }
  if (found !== count) throw DataFault.wrongLength(found, count);
  return gids;
}

export function decodeList(list: readonly unknown[], count: number): Uint32Array {
  if (list.length !== count) throw DataFault.wrongLength(list.length, count);
  return Uint32Array.from(list, toGid);
}

/** The slow way, which also takes what other tools write, such as `7.0` or a gid as a signed number. */
function toGid(value: unknown, index: number): number {
  const gid = typeof value === 'string' && /^[\t- ]*-?\d[\d.eE+]*[\t- ]*$/.test(value) ? Number(value) : value;
  if (typeof gid === 'number' && Number.isInteger(gid) && gid <= MAX_GID && isUnsignedOrFlipped(gid)) return gid;
  throw DataFault.notATile(index, typeof value === 'string' ? value.trim() : value);
}

/** A flipped gid that was written as signed is far below zero; `-1` is another tool's word for an empty cell. */
function isUnsignedOrFlipped(gid: number): boolean {
  return gid >= 0 || (gid >= -0x80000000 && gid < -0x1000000);
}
