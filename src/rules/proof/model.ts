import type { Problem } from '../../tiled/problem.ts';
import type { Subject } from '../filters/facts.ts';
import type { Filter } from '../filters/filter.ts';
import type { GameState } from '../state.ts';

export type Value = string | number | boolean;

/** One thing that a story can turn on: a flag, how many keys are held, whether a chest is open. */
export interface Variable<T extends Value = Value> {
  name: string;
  /** The first is what a new game has. More are added as the rules are seen to give them. */
  values: T[];
  /** Makes it so in a real game. */
  put?(state: GameState, value: T): void;
  /** It is about an item, which may come from many places, or it marks what can be done only once. */
  sort?: 'goods' | 'once';
  /** It does not follow the real game exactly: at all, or once it has some value. */
  doubt?: { reason: string; value?: T };
}

/** Something that may be so of a state. */
export type Claim =
  | { filter: Filter; subject?: Subject }
  | { variable: Variable; is: (value: Value) => boolean }
  | { all: Claim[] }
  | { any: Claim[] }
  | { not: Claim };

export const ALWAYS: Claim = { all: [] };

export const equals = (variable: Variable, wanted: Value): Claim => ({ variable, is: (value) => value === wanted });

export const differs = (variable: Variable, unwanted: Value): Claim => ({ not: equals(variable, unwanted) });

/** What a walk-through has to tell of a step, besides which action it is. */
export type Note = { choice: string } | { luck: true } | { aside: string } | { doubt: string };

/** What a rule sees and does while it is being tried. It is run once for each way in which the answers can fall. */
export interface Trial {
  read<T extends Value>(variable: Variable<T>): T;
  write<T extends Value>(variable: Variable<T>, value: T): void;
  /** Whether a claim held as the task began. */
  ask(claim: Claim): boolean;
  /** This way is open only if a claim held as the task began. */
  require(claim: Claim): void;
  choose<T>(options: readonly T[]): T;
  note(note: Note): void;
  /** Whether anything has been read, written or chosen. */
  readonly hasBegun: boolean;
}

/** A small part of an action. Tasks with the same key do the same. */
export interface Task {
  key: string;
  /** Gives what is to be done next, or nothing if it cannot be done. */
  run(trial: Trial): Task[] | undefined;
}

/** Where quests, chapters and the party catch up with what has happened. */
export const CATCH_UP: Task = { key: 'catch up', run: () => [] };

export type Site = Pick<Problem, 'file' | 'place'>;

export type Role = 'walk' | 'door' | 'trigger' | 'travel' | 'use' | 'talk' | 'fight' | 'wait' | 'trade' | 'spend';

/** Whether it only takes the party somewhere, on foot. */
export const isWalking = ({ role }: Action): boolean => role === 'walk' || role === 'door';

/** Something that the player can do. */
export interface Action {
  role: Role;
  /** As an instruction, with no capital: `open the Chest "strongbox"`. */
  label: string;
  site: Site;
  /** The zones in which it can be done, and when. With no zone, anywhere. */
  stands: { zone?: number; when: Claim }[];
  tasks: Task[];
  /** The party has no say in it, and can do nothing else first. */
  isForced?: boolean;
  /** The kind of item that it gives up. */
  loses?: string;
  /** The knot that it plays. */
  knot?: string;
}

/** A Gate or a locked Chest. */
export interface Lock {
  /** Its entity's. */
  id: string;
  /** Such as `Gate "east"`. */
  name: string;
  site: Site;
  key?: string;
  /** What it asks for. */
  opens: Claim;
  /** From which the party can try it. */
  zones: number[];
  /** For a chest, the action that opens it. */
  action?: Action;
  isGate: boolean;
}
