import type { Aside } from './aside.ts';
import type { Battle, Side } from './combat/battle.ts';
import type { Command } from './commands.ts';
import type { Direction } from './dialogue/cutscene.ts';
import type { Entity, Hero, Item, Placed } from './entities/entity.ts';
import type { Weather } from './living/clock.ts';
import type { Spoils } from './loot/spoils.ts';
import type { QuestProgress } from './quests/stages.ts';
import type { Point } from './vector.ts';
import type { Place } from './world/populate.ts';

export const DIFFICULTIES = ['story', 'normal', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** A named spawn, a point, or with neither the map's own start. */
export interface Destination {
  map: string;
  spawn?: string;
  position?: Point;
}

export interface KnownLamp {
  id: string;
  label: string;
  to: Destination;
}

export interface Line {
  /** A person's or hero's id; absent in narration. */
  speaker?: string;
  text: string;
  choices: string[];
}

/** A battle that is about to begin. */
export interface Summons {
  encounter: string;
  /** The entity that was met. */
  foe?: string;
  ambush?: Side;
  /** Where the party goes back to, from an arena. */
  from?: Destination;
}

export interface Fight extends Pick<Summons, 'foe' | 'from'> {
  kind: 'fighting';
  battle: Battle;
  opening: Battle;
  /** The battle as it stood when its definitions were last edited. */
  edited?: Battle;
  /** The commands that lead from that, or else from the opening, to the battle as it is. */
  log: Command[];
  /** How many have been used. */
  rewinds: number;
  spoils?: Spoils;
}

export type Activity =
  /** Waits for the map to be loaded. */
  | { kind: 'travelling'; to: Destination }
  | { kind: 'exploring' }
  /** Only ink has more to say after the line. It is not spoken until the state's `directions` have been played. */
  | { kind: 'talking'; line: Line; inInk: boolean }
  | Fight
  | { kind: 'trading'; shop: string }
  | { kind: 'resting'; lamp: string }
  | { kind: 'finished' };

/** All that changes in a game, as plain data. */
export interface GameState {
  random: readonly number[];
  difficulty: Difficulty;
  activity: Activity;
  map: string;
  /** By map id, for every map that has been visited. */
  places: Record<string, Place>;
  /** The leader first. Each has its definition's id. */
  party: [Hero, ...Hero[]];
  /** The name that the player chose. */
  leaderName?: string;
  /** The leader set out without the party. */
  alone?: boolean;
  /** Where the leader has been, newest first. */
  trail: Point[];
  steering: Point;
  /** What the leader is walking up to. */
  approaching?: string;
  /** Ticks in which foes leave the party alone. */
  graceTicks: number;
  /** A door that the party arrived in, and must step out of before it works. */
  standingInDoor: boolean;
  checkpoint: Destination;
  /** Those that the party can travel between. */
  lamps: KnownLamp[];
  /** Of the game's own time, since the midnight before it began. */
  minutes: number;
  weather: Weather;
  gold: number;
  bag: Item[];
  /** Every kind of item that the party has ever held. */
  had: string[];
  /** Gives each item its id. */
  itemsMade: number;
  /** The kinds of unique that have been made. */
  uniques: string[];
  shops: Entity[];
  flags: string[];
  /** By id, for those that have been taken. */
  quests: Record<string, QuestProgress>;
  /** Those that have begun. */
  chapters?: string[];
  /** The quest whose goal is marked. */
  following?: string;
  /** How many of each kind of foe. */
  beaten: Record<string, number>;
  /** What a cutscene has still to play. */
  directions: Direction[];
  shopAfterTalk?: string;
  battleAfterTalk?: string;
  /** The party is on its way to an arena. */
  summons?: Summons;
  /** All that the dialogue remembers, in ink's own form. */
  story?: string;
  /** Dialogue has ended the game, and is saying its last lines. */
  ending?: boolean;
  aside?: Aside;
}

export const placeOn = ({ places }: GameState, map: string): Place | undefined =>
  Object.hasOwn(places, map) ? places[map] : undefined;

/** Everyone and everything on the party's map, but for the party. */
export const entitiesHere = (state: GameState): Placed[] => placeOn(state, state.map)?.entities ?? [];
