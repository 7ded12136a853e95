import { z } from 'zod';
import { SaveFault } from '../../rules/saves/save-fault.ts';
import { readSave } from '../../rules/saves/save-file.ts';
import type { Save } from '../../rules/saves/save.ts';

export const SLOTS = [1, 2, 3, 4, 5] as const;

export const keyOfSlot = (slot: number): string => `slot-${slot}`;

export const slotOf = (key: string): number | undefined => SLOTS.find((slot) => keyOfSlot(slot) === key);

const copySchema = z.object({
  bytes: z.instanceof(Uint8Array).catch(() => new Uint8Array()),
  picture: z.string().startsWith('data:image/').optional().catch(undefined),
});

/** A field that is damaged falls back alone, so that what is sound beside it can still be loaded. */
const storedSchema = z.object({
  /** Higher than that of every earlier write, under any key. */
  revision: z.int().catch(0),
  /** Shared by all the saves that come of one new game. */
  playthrough: z.string().catch(''),
  /** Written by a tab that another had overtaken, so not the one to continue from. */
  isBehind: z.boolean().catch(false),
  newest: copySchema.catch(() => ({ bytes: new Uint8Array() })),
  previous: copySchema.optional().catch(undefined),
});

/** A save's file, with a picture of the moment as a data URL. */
export type Copy = z.output<typeof copySchema>;

/** What the store holds under a key. */
export type Stored = z.output<typeof storedSchema>;

export type SoundCopy = Copy & { save: Save; fault?: undefined };
export type Reading = SoundCopy | (Copy & { save?: undefined; fault: SaveFault });

/** A slot or an autosave, as it has been read. */
export interface Entry extends Omit<Stored, 'newest' | 'previous'> {
  key: string;
  newest: Reading;
  /** The good one that came before, when the newest is not. */
  fallback?: SoundCopy;
}

export const storedFrom = (value: unknown): Stored => storedSchema.safeParse(value).data ?? storedSchema.parse({});

export function readCopy(copy: Copy, gameId: string): Reading {
  try {
    return { ...copy, save: readSave(copy.bytes, gameId) };
  } catch (error) {
    if (!(error instanceof SaveFault)) throw error;
    // Only saves are ever stored, so whatever does not even begin as one has been damaged.
    return { ...copy, fault: error.kind === 'not-a-save' ? new SaveFault('damaged') : error };
  }
}

export function entryFrom(key: string, value: unknown, gameId: string): Entry {
  const { previous, ...stored } = storedFrom(value);
  const newest = readCopy(stored.newest, gameId);
  const before = newest.fault && previous && readCopy(previous, gameId);
  return { ...stored, key, newest, fallback: before?.save ? before : undefined };
}

/** What can be loaded of it. */
export const soundCopyOf = ({ newest, fallback }: Entry): SoundCopy | undefined => (newest.save ? newest : fallback);

/** Puts the one to continue from first. */
export const byPrecedence = (a: Entry, b: Entry): number =>
  Number(a.isBehind) - Number(b.isBehind) || b.revision - a.revision;
