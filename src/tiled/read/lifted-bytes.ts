import { isDigit, SPACE, nextOfEither } from '../data/ascii-codes.ts';
import { decodeText } from '../decode-text.ts';
import { ContentError } from '../problem.ts';
import { parseDocument, type TiledDocument } from './document.ts';
import { isRaw } from './fields.ts';

const [QUOTE, SLASH, COLON, OPEN, BACKSLASH, CLOSE] = [34, 47, 58, 91, 92, 93];
const KEY = new TextEncoder().encode('"data"');
const TICKET = '\uE002';
const SHORTEST_LIFT = 256;

/** A `data` value, with its brackets or quotes. */
interface Stretch {
  start: number;
  end: number;
}

/**
 * Reads a JSON map and leaves its tile data as the file's own bytes: turning them into text and back would be a
 * third of the time that a large map takes to open. Gives nothing for any other file, or for one with a fault, which
 * the ordinary way will name.
 */
export function parseLeavingBytes(bytes: Uint8Array, file: string): TiledDocument | undefined {
  const stretches = bytes[0] === '{'.charCodeAt(0) ? findStretches(bytes) : [];
  if (stretches.length === 0) return undefined;
  try {
    const before = (index: number): Uint8Array => bytes.subarray(stretches[index - 1]?.end, stretches[index]?.start);
    const kept = stretches.map((_, index) => `${decodeText(before(index), file)}"${TICKET}${index}"`);
    const document = parseDocument(kept.join('') + decodeText(before(stretches.length), file), file);
    return redeem(document.fields.raw, bytes, stretches) === stretches.length ? document : undefined;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

function findStretches(bytes: Uint8Array): Stretch[] {
  const stretches: Stretch[] = [];
  const pastSpaces = (from: number): number => {
    while ((bytes[from] ?? QUOTE) <= SPACE) from++;
    return from;
  };
  for (let at = bytes.indexOf(QUOTE); at >= 0; at = bytes.indexOf(QUOTE, at + 1)) {
    if (!KEY.every((code, index) => bytes[at + index] === code)) continue;
    const colon = pastSpaces(at + KEY.length);
    const start = pastSpaces(colon + 1);
    const numbers = bytes[start] === OPEN && isDigit(bytes[pastSpaces(start + 1)] ?? 0);
    if (bytes[colon] !== COLON || !(numbers || bytes[start] === QUOTE)) continue;
    const last = numbers ? nextOfEither(bytes, CLOSE, QUOTE, start + 1) : endOfText(bytes, start + 1);
    if (bytes[last] !== (numbers ? CLOSE : QUOTE) || last + 1 - start < SHORTEST_LIFT) continue;
    stretches.push({ start, end: last + 1 });
    at = last;
  }
  return stretches;
}

/** Its closing quote, or else its first escape but for `\/`, as which Tiled writes `/`. */
function endOfText(bytes: Uint8Array, from: number): number {
  let at = nextOfEither(bytes, QUOTE, BACKSLASH, from);
  while (bytes[at] === BACKSLASH && bytes[at + 1] === SLASH) at = nextOfEither(bytes, QUOTE, BACKSLASH, at + 2);
  return at;
}

/** Gives layers and chunks their bytes, and counts them: any other stretch was not tile data. */
function redeem(root: unknown, bytes: Uint8Array, stretches: Stretch[]): number {
  let count = 0;
  for (const pending = [root]; pending.length > 0;) {
    const record = pending.pop();
    if (!isRaw(record)) continue;
    const { data, layers, chunks } = record;
    const stretch = typeof data === 'string' && data.startsWith(TICKET) && stretches[Number(data.slice(1))];
    if (stretch) {
      record[bytes[stretch.start] === OPEN ? 'csv' : 'data'] = bytes.subarray(stretch.start + 1, stretch.end - 1);
      count++;
    }
    for (const list of [layers, chunks]) if (Array.isArray(list)) for (const item of list) pending.push(item);
  }
  return count;
}
