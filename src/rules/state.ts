import type { Battle } from './combat/battle.ts';
import { defined, type Content } from './content/content.ts';
import type { Entity, With } from './entities/entity.ts';
import { seedRandom } from './random.ts';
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

export interface Line {
  /** A person's or hero's id; absent in narration. */
  speaker?: string;
  text: string;
  choices: string[];
}

export type Activity =
  /** Waits for the map to be loaded. */
  | { kind: 'travelling'; to: Destination }
  | { kind: 'exploring' }
  /** Only ink has more to say after the line. */
  | { kind: 'talking'; line: Line; inInk: boolean }
  | { kind: 'fighting'; battle: Battle; opening: Battle; foe?: string }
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
  party: [With<'hero'>, ...With<'hero'>[]];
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
  gold: number;
  items: string[];
  flags: string[];
  /** All that the dialogue remembers, in ink's own form. */
  story?: string;
  /** Dialogue has ended the game, and is saying its last lines. */
  ending?: boolean;
}

export interface NewGame {
  seed: number;
  difficulty?: Difficulty;
  leaderName?: string;
  start?: Destination;
  /** The leader sets out without the party. */
  alone?: boolean;
}

export function newGame(content: Content, options: NewGame): GameState {
  const { seed, difficulty = 'normal', leaderName, start = content.game.start, alone } = options;
  const heroOf = (id: string, name?: string): With<'hero'> => {
    const hero = defined(content.heroes, id);
    return { id, position: { x: 0, y: 0 }, facing: 'down', figure: hero.figure, hero: { name: name ?? hero.name } };
  };
  const [leader = '', ...followers] = new Set(content.game.party);
  return {
    random: seedRandom(seed),
    difficulty,
    activity: { kind: 'travelling', to: { ...start } },
    map: start.map,
    places: {},
    party: [heroOf(leader, leaderName), ...(alone ? [] : followers.map((id) => heroOf(id)))],
    trail: [],
    steering: { x: 0, y: 0 },
    graceTicks: 0,
    standingInDoor: false,
    checkpoint: { ...start },
    gold: 0,
    items: [],
    flags: [],
  };
}

export const placeOn = ({ places }: GameState, map: string): Place | undefined =>
  Object.hasOwn(places, map) ? places[map] : undefined;

/** Everyone and everything on the party's map, but for the party. */
export const entitiesHere = (state: GameState): Entity[] => placeOn(state, state.map)?.entities ?? [];
