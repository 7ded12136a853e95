import type { Game } from '../context.ts';
import { copy } from '../copy.ts';
import type { GameState } from '../state.ts';
import { levelOf } from '../stats/levels.ts';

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

export interface Save {
  /** The game's id. */
  game: string;
  summary: SaveSummary;
  /** The player's totals and records. */
  extras: Record<string, number>;
  state: GameState;
}

export type About = Pick<SaveSummary, 'playMs' | 'savedAt'> & Pick<Save, 'extras'>;

/** It shares nothing with the live state, so it can be written at leisure. */
export function takeSave({ content, worlds, state }: Game, { playMs, savedAt, extras }: About): Save {
  const [leader] = state.party;
  const title = state.activity.kind === 'travelling' ? undefined : worlds.get(state.map).properties.title;
  const place = title ?? state.map;
  const summary = { place, playMs, savedAt, leader: leader.hero.name, level: levelOf(content, leader) };
  return copy({ game: content.game.id, summary, extras, state });
}
