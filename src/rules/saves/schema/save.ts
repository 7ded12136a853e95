import { z } from 'zod';
import { id } from '../../content/reference.ts';
import type { Save, SaveSummary } from '../save.ts';
import { number, shaped, tally, text } from './parts.ts';
import { storedState } from './state.ts';

/** The furthest from 1970 that a `Date` can be. */
const LAST_MOMENT = 8.64e15;

const words = z.record(text, text);

export const gameId = id.max(1000);

/** The body of a save of the latest version. */
export const saveSchema = shaped<Save>({
  game: gameId,
  summary: shaped<SaveSummary>({
    place: text,
    playMs: number,
    savedAt: number.min(-LAST_MOMENT).max(LAST_MOMENT),
    leader: text,
    level: number,
  }),
  extras: tally,
  names: z.record(text, words),
  knots: words,
  state: storedState,
});
