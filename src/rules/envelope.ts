import { Gzip, gzipSync, strFromU8, strToU8, type GzipOptions } from 'fflate';
import { crc32 } from '../tiled/data/checksums.ts';
import { inflate } from '../tiled/data/inflate.ts';
import type { TextValues } from './content/interface-text.ts';
import type { Steps } from './steps.ts';

export const MEGABYTE = 1024 * 1024;

export type Flaw = 'not-one' | 'too-large' | 'cut-short' | 'damaged' | 'newer' | 'inflates';

/** A kind of file that holds checksummed JSON. */
export interface Envelope {
  /** The eight letters that it begins with. */
  magic: string;
  /** The one that is written, and the latest that is read. */
  version: number;
  limits: { fileBytes: number; inflatedBytes: number };
  /** How hard gzip tries. */
  level: GzipOptions['level'];
  fault: (flaw: Flaw, values?: TextValues, options?: ErrorOptions) => Error;
}

/** The header is the same in every version, so that any release can tell a newer file from a damaged one. */
const AT = { checksum: 8, version: 12, length: 16, body: 20 };

const viewOf = ({ buffer, byteOffset, length }: Uint8Array) => new DataView(buffer, byteOffset, length);

/** With no date in it, the same data gives the same file. */
const gzipOptionsOf = ({ level }: Envelope): GzipOptions => ({ level, mtime: 0 });

const BYTES_IN_A_STEP = 16_384;

export const seal = (envelope: Envelope, data: unknown): Uint8Array<ArrayBuffer> =>
  wrap(envelope, [gzipSync(strToU8(JSON.stringify(data)), gzipOptionsOf(envelope))]);

/** The data must not change until the last step. */
export function* sealInSteps(envelope: Envelope, data: unknown): Steps<Uint8Array<ArrayBuffer>> {
  const plain = strToU8(JSON.stringify(data));
  const body: Uint8Array[] = [];
  const gzip = new Gzip(gzipOptionsOf(envelope), (part) => body.push(part));
  for (let at = 0; at < plain.length; at += BYTES_IN_A_STEP) {
    yield;
    gzip.push(plain.subarray(at, at + BYTES_IN_A_STEP), at + BYTES_IN_A_STEP >= plain.length);
  }
  return wrap(envelope, body);
}

function wrap({ magic, version }: Envelope, body: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(body.reduce((length, part) => length + part.length, AT.body));
  const header = viewOf(bytes);
  bytes.set(strToU8(magic));
  let at = AT.body;
  for (const part of body) {
    bytes.set(part, at);
    at += part.length;
  }
  header.setUint32(AT.version, version, true);
  header.setUint32(AT.length, bytes.length - AT.body, true);
  header.setUint32(AT.checksum, crc32(bytes.subarray(AT.version)), true);
  return bytes;
}

/** As far as it goes: a file may be cut short within its first letters. */
export const beginsAs = ({ magic }: Envelope, bytes: Uint8Array): boolean =>
  bytes.length > 0 && bytes.subarray(0, magic.length).every((byte, at) => byte === magic.charCodeAt(at));

/** Throws the envelope's own fault, and nothing else. One byte past the size limit is enough of a file to judge it by. */
export function unseal(envelope: Envelope, bytes: Uint8Array): { version: number; data: unknown } {
  const { fault, version: known } = envelope;
  if (!beginsAs(envelope, bytes)) throw fault('not-one');
  checkFileSize(envelope, bytes);
  const word = (at: number) => viewOf(bytes).getUint32(at, true);
  if (bytes.length < AT.body || bytes.length < AT.body + word(AT.length)) throw fault('cut-short');
  const version = word(AT.version);
  if (word(AT.checksum) !== crc32(bytes.subarray(AT.version)) || version === 0) throw fault('damaged');
  if (version > known) throw fault('newer', { version, known });
  return { version, data: unpack(envelope, bytes.subarray(AT.body)) };
}

/** Throws if a file that has just been sealed is past either limit. */
export function checkSize(envelope: Envelope, bytes: Uint8Array): void {
  checkFileSize(envelope, bytes);
  inflatedSizeOf(envelope, bytes.subarray(AT.body));
}

function checkFileSize({ fault, limits: { fileBytes } }: Envelope, bytes: Uint8Array): void {
  if (bytes.length > fileBytes) throw fault('too-large', { most: fileBytes / MEGABYTE });
}

/** Gzip ends with it. Inflating stops there, so a file that understates it is only damaged. */
function inflatedSizeOf({ fault, limits: { inflatedBytes } }: Envelope, body: Uint8Array): number {
  const size = body.length < 4 ? 0 : viewOf(body).getUint32(body.length - 4, true);
  if (body[0] === 0x1f && size > inflatedBytes) throw fault('inflates', { most: inflatedBytes / MEGABYTE });
  return Math.min(size, inflatedBytes);
}

function unpack(envelope: Envelope, body: Uint8Array): unknown {
  const size = inflatedSizeOf(envelope, body);
  try {
    return JSON.parse(strFromU8(inflate(body, size)));
  } catch (cause) {
    throw envelope.fault('damaged', {}, { cause });
  }
}
