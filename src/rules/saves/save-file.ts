import { z } from 'zod';
import { beginsAs, checkSize, MEGABYTE, seal, sealInSteps, unseal, type Envelope } from '../envelope.ts';
import { RECORDING_ENVELOPE } from '../recording/recording-file.ts';
import type { Steps } from '../steps.ts';
import { migrate, MIGRATIONS, versionAfter } from './migrations.ts';
import { orNonsense, SaveFault } from './save-fault.ts';
import type { Save } from './save.ts';
import { gameId as idSchema, saveSchema } from './schema/save.ts';

export const SAVE_EXTENSION = '.lfsave';

export const MOST_SAVE_BYTES = 4 * MEGABYTE;

export const SAVE_ENVELOPE: Envelope = {
  magic: 'LNTRNSAV',
  version: versionAfter(MIGRATIONS),
  limits: { fileBytes: MOST_SAVE_BYTES, inflatedBytes: 32 * MEGABYTE },
  // One is written every few seconds of play.
  level: 3,
  fault: (flaw, values, options) => new SaveFault(flaw, values, options),
};

/** What every version has. */
const outline = z.looseObject({ game: idSchema });

/** Throws a `SaveFault` sooner than give a file that is too large to be read back. */
export function writeSave(save: Save): Uint8Array<ArrayBuffer> {
  const bytes = seal(SAVE_ENVELOPE, save);
  checkSize(SAVE_ENVELOPE, bytes);
  return bytes;
}

export function* writeSaveInSteps(save: Save): Steps<Uint8Array<ArrayBuffer>> {
  const bytes = yield* sealInSteps(SAVE_ENVELOPE, save);
  checkSize(SAVE_ENVELOPE, bytes);
  return bytes;
}

/**
 * A save of any version up to this release's, as the latest. It throws a `SaveFault`, and nothing else.
 * One byte past the size limit is enough of a file to judge it by.
 */
export function readSave(bytes: Uint8Array, gameId: string, migrations = MIGRATIONS): Save {
  if (!beginsAs(SAVE_ENVELOPE, bytes) && beginsAs(RECORDING_ENVELOPE, bytes)) throw new SaveFault('recording');
  const { version, data } = unseal({ ...SAVE_ENVELOPE, version: versionAfter(migrations) }, bytes);
  const body = orNonsense(() => outline.parse(data));
  if (body.game !== gameId) throw new SaveFault('other-game', { theirs: body.game, ours: gameId });
  return orNonsense(() => saveSchema.parse(migrate(body, version, migrations)));
}
