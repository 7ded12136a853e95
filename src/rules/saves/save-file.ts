import { z } from 'zod';
import { beginsAs, MEGABYTE, seal, unseal, type Envelope } from '../envelope.ts';
import { RECORDING_ENVELOPE } from '../recording/recording-file.ts';
import { SaveFault } from './save-fault.ts';
import type { Save } from './save.ts';

export const SAVE_EXTENSION = '.lfsave';

export const MOST_SAVE_BYTES = 4 * MEGABYTE;

export const SAVE_ENVELOPE: Envelope = {
  magic: 'LNTRNSAV',
  version: 1,
  limits: { fileBytes: MOST_SAVE_BYTES, inflatedBytes: 32 * MEGABYTE },
  level: 3,
  fault: (flaw, values, options) => new SaveFault(flaw, values, options),
};

const outline = z.object({ game: z.string(), summary: z.object({}), extras: z.object({}), state: z.object({}) });

export const writeSave = (save: Save): Uint8Array<ArrayBuffer> => seal(SAVE_ENVELOPE, save);

/** Throws a `SaveFault`, and nothing else. One byte past the size limit is enough of a file to judge it by. */
export function readSave(bytes: Uint8Array, gameId: string): Save {
  if (!beginsAs(SAVE_ENVELOPE, bytes) && beginsAs(RECORDING_ENVELOPE, bytes)) throw new SaveFault('recording');
  const { data } = unseal(SAVE_ENVELOPE, bytes);
  if (!outline.safeParse(data).success) throw new SaveFault('nonsense');
  const save = data as Save;
  if (save.game !== gameId) throw new SaveFault('other-game', { theirs: save.game, ours: gameId });
  return save;
}
