import type { Command } from '../commands.ts';
import { MEGABYTE } from '../envelope.ts';
import { TICKS_PER_SECOND } from '../explore/walk.ts';
import type { GameState } from '../state.ts';

export const RECORDING_EXTENSION = '.lfrec';

/** What bounds the memory and the time that a stranger's file can take. */
export const LIMITS = {
  fileBytes: 8 * MEGABYTE,
  inflatedBytes: 32 * MEGABYTE,
  ticks: 12 * 60 * 60 * TICKS_PER_SECOND,
  /** Other than ticks. */
  commands: 200_000,
};

/** A command, or that many ticks in a row. */
export type Entry = Command | number;

/** A hash for each part of the content, by where an author would look for it. */
export type Fingerprint = Record<string, string>;

/** What stopped the game, in a recording that is a report. */
export interface Crash {
  /** The release's, and after it the preset, commit and time of the build. */
  version: string;
  error: string;
  /** For people: the stack and the browser. */
  details: string;
  /** The last command threw it. */
  inRules: boolean;
}

/** An error as one short line, with nothing in it that a terminal would obey. */
export const lineOf = (error: unknown): string =>
  String(error)
    .replace(/\p{Cc}+/gu, ' ')
    .slice(0, 1000) || '?';

/** A stretch of play: a state, and every command that the rules accepted from then on. */
export interface Recording {
  /** The game's id. */
  game: string;
  /** The ids of the maps that the party is on at any point. */
  maps: string[];
  content: Fingerprint;
  start: GameState;
  commands: Entry[];
  /** The hash of the state that the commands lead to. */
  end: string;
  /** Something other than the rules had changed the game by its start. */
  altered?: boolean;
  crash?: Crash;
}

export interface Length {
  ticks: number;
  /** Other than ticks. */
  commands: number;
}

export function lengthOf(entries: readonly Entry[]): Length {
  const length = { ticks: 0, commands: 0 };
  for (const entry of entries) {
    if (typeof entry === 'number') length.ticks += entry;
    else length.commands++;
  }
  return length;
}
