import type { BattleCommand } from './combat/battle-commands.ts';
import type { Point } from './vector.ts';

export type ExploreCommand =
  | { type: 'tick' }
  /** Holds until the next one. Zero stands still. */
  | { type: 'steer'; direction: Point }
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
  /** The destination's map has loaded. */
  | { type: 'arrive' }
  /** The content has been edited. */
  | { type: 'refresh' }
  | { type: 'continue'; choice?: number }
  | { type: 'claim-victory' }
  | { type: 'retry-battle' }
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
  | 'no-target';
