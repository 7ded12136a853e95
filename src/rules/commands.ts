import type { BattleCommand } from './combat/battle-commands.ts';
import type { PartyCommand } from './items/party-commands.ts';
import type { Time } from './living/clock.ts';
import type { Point } from './vector.ts';

export type ExploreCommand =
  | { type: 'tick' }
  /** Holds until the next one. Zero stands still. The pace is a share of full speed, from a half. */
  | { type: 'steer'; direction: Point; pace?: number }
  | { type: 'walk-to'; place: Point }
  /** Walks up to something, then interacts with it. */
  | { type: 'approach'; entity: string }
  | { type: 'interact' }
  /** For direct starts. */
  | { type: 'start-battle'; encounter: string };

/** What someone wants to do, as plain data. */
export type Command =
  | ExploreCommand
  | BattleCommand
  | PartyCommand
  | { type: 'buy' | 'sell'; item: string }
  | { type: 'rest'; until: Time }
  | { type: 'travel'; lamp: string }
  /** From a shop or a lamp. */
  | { type: 'leave' }
  | { type: 'follow-quest'; quest: string }
  /** To the next choice or the conversation's end, with all its effects. */
  | { type: 'skip' }
  /** The destination's map has loaded. */
  | { type: 'arrive' }
  /** The content has been edited. */
  | { type: 'refresh' }
  | { type: 'continue'; choice?: number }
  | { type: 'claim-victory' }
  | { type: 'retry-battle' }
  /** To the beginning of a hero's turn: the latest is 1. */
  | { type: 'rewind'; turns: number }
  /** After fleeing, or a standoff. */
  | { type: 'withdraw' }
  | { type: 'retreat' };

/** Why a command changed nothing. */
export type Refusal =
  | 'not-now'
  | 'nothing-there'
  | 'no-way'
  | 'already-moved'
  | 'already-acted'
  | 'cannot-undo'
  | 'unreachable'
  | 'unknown-skill'
  | 'cooling-down'
  | 'out-of-range'
  | 'out-of-sight'
  | 'shrouded'
  | 'no-target'
  | 'taunted'
  | 'rooted'
  | 'no-room'
  | 'no-lantern'
  | 'too-many'
  | 'engaged'
  | 'inescapable'
  | 'no-rewinds'
  | 'hands-full'
  | 'unsuitable'
  | 'requirement-unmet'
  | 'no-socket'
  | 'missing-ingredients'
  | 'too-dear'
  | 'not-wanted'
  | 'already-known'
  | 'needs-skill'
  | 'no-points';
