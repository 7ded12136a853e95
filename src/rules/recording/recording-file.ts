import { gzipSync, strFromU8, strToU8 } from 'fflate';
import { z } from 'zod';
import { crc32 } from '../../tiled/data/checksums.ts';
import { inflate } from '../../tiled/data/inflate.ts';
import { commandSchema } from '../command-schema.ts';
import { id } from '../content/reference.ts';
import type { GameState } from '../state.ts';
import { RecordingFault } from './recording-fault.ts';
import { inMegabytes, lengthOf, LIMITS, type Entry, type Recording } from './recording.ts';

export const FORMAT_VERSION = 1;

/** The header is the same in every version, so that any release can tell a newer file from a damaged one. */
const MAGIC = strToU8('LNTRNREC');
const AT = { checksum: 8, version: 12, length: 16, body: 20 };

/** These are printed in messages, so they hold nothing that a terminal would obey. */
const name = z.string().regex(/^\P{Cc}{1,1000}$/u);
const hash = z.string().regex(/^[0-9a-f]{16}$/);

/** Only the outline, which every release shares. The rules themselves are the judge of the rest. */
const stateOutline = z.looseObject({
  map: name,
  activity: z.looseObject({ kind: z.string() }),
  party: z.array(z.looseObject({})).min(1),
});

const bodySchema = z.object({
  game: id.max(1000),
  maps: z.array(name),
  content: z.record(name, hash),
  start: z.custom<GameState>((state) => stateOutline.safeParse(state).success),
  commands: z.array(z.unknown()),
  end: hash,
});

/** Ticks are only ever counted, so that none escapes the limit on them. */
const entrySchema = z.union([z.int().min(1), commandSchema.refine(({ type }) => type !== 'tick')]);

const viewOf = ({ buffer, byteOffset, length }: Uint8Array) => new DataView(buffer, byteOffset, length);

export function writeRecording(recording: Recording): Uint8Array<ArrayBuffer> {
  // With no date in it, the same play gives the same file.
  const body = gzipSync(strToU8(JSON.stringify(recording)), { level: 9, mtime: 0 });
  const bytes = new Uint8Array(AT.body + body.length);
  const header = viewOf(bytes);
  bytes.set(MAGIC);
  bytes.set(body, AT.body);
  header.setUint32(AT.version, FORMAT_VERSION, true);
  header.setUint32(AT.length, body.length, true);
  header.setUint32(AT.checksum, crc32(bytes.subarray(AT.version)), true);
  return bytes;
}

/** Throws a `RecordingFault`, and nothing else. One byte past the size limit is enough of a file to judge it by. */
export function readRecording(bytes: Uint8Array): Recording {
  const { data } = bodySchema.safeParse(unpack(bodyOf(bytes)));
  if (!data) throw new RecordingFault('recording.fault.damaged');
  const commands = entriesOf(data.commands);
  return { ...data, commands };
}

function bodyOf(bytes: Uint8Array): Uint8Array {
  if (bytes.length === 0 || bytes.subarray(0, MAGIC.length).some((byte, at) => byte !== MAGIC[at])) {
    throw new RecordingFault('recording.fault.not-one');
  }
  if (bytes.length > LIMITS.fileBytes) {
    throw new RecordingFault('recording.fault.too-large', { most: inMegabytes(LIMITS.fileBytes) });
  }
  const word = (at: number) => viewOf(bytes).getUint32(at, true);
  if (bytes.length < AT.body || bytes.length < AT.body + word(AT.length)) {
    throw new RecordingFault('recording.fault.cut-short');
  }
  const version = word(AT.version);
  if (word(AT.checksum) !== crc32(bytes.subarray(AT.version)) || version === 0) {
    throw new RecordingFault('recording.fault.damaged');
  }
  if (version > FORMAT_VERSION) throw new RecordingFault('recording.fault.newer', { version, known: FORMAT_VERSION });
  return bytes.subarray(AT.body);
}

function unpack(body: Uint8Array): unknown {
  // Gzip ends with the inflated size. Inflating stops there, so a file that understates it is only damaged.
  const size = body.length < 4 ? 0 : viewOf(body).getUint32(body.length - 4, true);
  if (body[0] === 0x1f && size > LIMITS.inflatedBytes) {
    throw new RecordingFault('recording.fault.inflates', { most: inMegabytes(LIMITS.inflatedBytes) });
  }
  try {
    return JSON.parse(strFromU8(inflate(body, Math.min(size, LIMITS.inflatedBytes))));
  } catch (cause) {
    throw new RecordingFault('recording.fault.damaged', {}, { cause });
  }
}

function entriesOf(written: readonly unknown[]): Entry[] {
  const tooLong = () => new RecordingFault('recording.fault.too-long', LIMITS);
  // Before any is looked at: at most, a run of ticks lies on each side of every command.
  if (written.length > 2 * LIMITS.commands + 1) throw tooLong();
  let step = 1;
  const entries = written.map((it) => {
    const { data } = entrySchema.safeParse(it);
    if (data === undefined) throw new RecordingFault('recording.fault.unknown-command', { step });
    step += typeof data === 'number' ? data : 1;
    return data;
  });
  const { ticks, commands } = lengthOf(entries);
  if (ticks > LIMITS.ticks || commands > LIMITS.commands) throw tooLong();
  return entries;
}
