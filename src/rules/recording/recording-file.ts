import { z } from 'zod';
import { commandSchema } from '../command-schema.ts';
import { id } from '../content/reference.ts';
import { seal, unseal, type Envelope } from '../envelope.ts';
import type { GameState } from '../state.ts';
import { RecordingFault } from './recording-fault.ts';
import { lengthOf, LIMITS, type Entry, type Recording } from './recording.ts';

export const FORMAT_VERSION = 1;

export const RECORDING_ENVELOPE: Envelope = {
  magic: 'LNTRNREC',
  version: FORMAT_VERSION,
  limits: LIMITS,
  level: 9,
  fault: (flaw, values, options) => new RecordingFault(`recording.fault.${flaw}`, values, options),
};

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
  altered: z.boolean().optional(),
  crash: z.object({ version: name, error: name, details: z.string(), inRules: z.boolean() }).optional(),
});

/** Ticks are only ever counted, so that none escapes the limit on them. */
const entrySchema = z.union([z.int().min(1), commandSchema.refine(({ type }) => type !== 'tick')]);

export const writeRecording = (recording: Recording): Uint8Array<ArrayBuffer> => seal(RECORDING_ENVELOPE, recording);

/** Throws a `RecordingFault`, and nothing else. One byte past the size limit is enough of a file to judge it by. */
export function readRecording(bytes: Uint8Array): Recording {
  const { data } = bodySchema.safeParse(unseal(RECORDING_ENVELOPE, bytes).data);
  if (!data) throw new RecordingFault('recording.fault.damaged');
  const commands = entriesOf(data.commands);
  return { ...data, commands };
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
