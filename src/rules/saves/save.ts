import type { Game } from '../context.ts';
import { copy } from '../copy.ts';
import type { Activity, Destination, Fight, GameState } from '../state.ts';
import { levelOf } from '../stats/levels.ts';
import { finish, type Steps } from '../steps.ts';
import { knotsUnderWay } from './ink-memory.ts';
import { namesOf, type Names } from './names.ts';
import { isSameData } from './same-data.ts';
import { packFight, type StoredFight } from './stored-fight.ts';
import { packPlace, type StoredPlace } from './stored-place.ts';

/** What a list of saves shows. */
export interface SaveSummary {
  /** The map's title, or else its id. */
  place: string;
  playMs: number;
  /** In milliseconds since 1970. */
  savedAt: number;
  leader: string;
  level: number;
}

/** A state, less what the content can supply. */
export interface StoredState extends Omit<GameState, 'activity' | 'places' | 'checkpoint'> {
  activity: Exclude<Activity, Fight> | StoredFight;
  places: Record<string, StoredPlace>;
  /** Absent while it is the game's start, wherever that may come to be. */
  checkpoint?: Destination;
}

export interface Save {
  /** The game's id. */
  game: string;
  summary: SaveSummary;
  /** The player's totals and records. */
  extras: Record<string, number>;
  names: Names;
  /** The shape of each knot that a conversation is in the middle of. */
  knots: Record<string, string>;
  state: StoredState;
}

export type About = Pick<SaveSummary, 'playMs' | 'savedAt'> & Pick<Save, 'extras'>;

/** It shares nothing with the live state, so it can be written at leisure. */
export const takeSave = (game: Game, about: About): Save => finish(takeSaveInSteps(game, about));

const PLACES_IN_A_STEP = 6;

/** The state must not change until the last step. */
export function* takeSaveInSteps(game: Game, { playMs, savedAt, extras }: About): Steps<Save> {
  const { content, state } = game;
  const { activity, places, checkpoint, party } = state;
  const [leader] = party;
  const packed: [map: string, place: StoredPlace][] = [];
  for (const [map, place] of Object.entries(places)) {
    if (packed.push([map, packPlace(place)]) % PLACES_IN_A_STEP === 0) yield;
  }
  return copy({
    game: content.game.id,
    summary: { place: placeNameOf(game), playMs, savedAt, leader: leader.hero.name, level: levelOf(content, leader) },
    // JSON has no way to write the others, such as a record that has yet to be set.
    extras: Object.fromEntries(Object.entries(extras).filter(([, figure]) => Number.isFinite(figure))),
    names: namesOf(game),
    knots: knotsOf(game),
    state: {
      ...state,
      activity: activity.kind === 'fighting' ? packFight(activity) : activity,
      places: Object.fromEntries(packed),
      checkpoint: isSameData(checkpoint, content.game.start) ? undefined : checkpoint,
    },
  });
}

function placeNameOf({ worlds, state: { map } }: Game): string {
  try {
    return worlds.get(map).properties.title ?? map;
  } catch {
    // The map that a traveller has left, or has yet to set foot on, may not be loaded.
    return map;
  }
}

function knotsOf({ content, state: { activity, story } }: Game): Save['knots'] {
  const knots = activity.kind === 'talking' && activity.inInk && story !== undefined ? knotsUnderWay(story) : [];
  return Object.fromEntries(knots.map((knot) => [knot, content.story.shapeOf?.(knot) ?? '']));
}
