import { MAX_GID } from '../limits.ts';
import { quote } from '../read/fields.ts';
import { DataFault } from './data-fault.ts';

const COMMA = 44;
const SPACE = 32;
const ZERO = 48;

/** Reads gids straight into a typed array, with no string or object for each. A last comma is allowed. */
export function decodeCsv(text: string, count: number): Uint32Array {
  // No text holds more numbers than characters, so a false size cannot claim memory.
  const gids = new Uint32Array(Math.min(count, text.length));
  const found = readPlainNumbers(new TextEncoder().encode(text), gids);
  if (found < 0) return decodeList(text.replace(/,\s*$/, '').split(',', count + 1), count);
  if (found !== count) throw DataFault.wrongLength(found, count);
  return gids;
}

/** The slow way, for what Tiled itself does not write, such as `7.0` or a gid as a signed number. */
export function decodeList(list: readonly unknown[], count: number): Uint32Array {
  const gids = Uint32Array.from(list, (item, index) => {
    const gid = typeof item === 'string' && item.trim() !== '' ? Number(item) : item;
    if (typeof gid === 'number' && Number.isInteger(gid) && gid <= MAX_GID && isUnsignedOrFlipped(gid)) return gid;
    const shown = quote(typeof item === 'string' ? item.trim() : item);
    throw new DataFault(`Value ${index + 1} of the data, ${shown}, is not a tile number.`);
  });
  if (gids.length !== count) throw DataFault.wrongLength(gids.length, count);
  return gids;
}

/** A flipped gid that was written as signed is far below zero; `-1` is another tool's word for an empty cell. */
function isUnsignedOrFlipped(gid: number): boolean {
  return gid >= 0 || (gid >= -0x80000000 && gid < -0x10000000);
}

/** How many numbers there are; -1 if there is anything but digits between the commas. */
function readPlainNumbers(codes: Uint8Array, gids: Uint32Array): number {
  const { length } = codes;
  let found = 0;
  let at = 0;
  while (at < length) {
    let code = codes[at++] ?? 0;
    if (code <= SPACE) continue;
    let gid = code - ZERO;
    if (gid >>> 0 > 9) return -1;
    code = COMMA;
    while (at < length) {
      code = codes[at++] ?? 0;
      if ((code - ZERO) >>> 0 > 9) break;
      gid = gid * 10 + (code - ZERO);
      code = COMMA;
    }
    while (code <= SPACE) code = at < length ? (codes[at++] ?? 0) : COMMA;
    if (code !== COMMA || gid > MAX_GID) return -1;
    if (found < gids.length) gids[found] = gid;
    found++;
  }
  return found;
}
