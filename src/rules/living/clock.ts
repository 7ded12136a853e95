import type { Facts } from '../filters/facts.ts';
import type { GameState } from '../state.ts';

export const WEATHERS = ['clear', 'rain', 'fog'] as const;
export type Weather = (typeof WEATHERS)[number];

export const TIMES = ['dawn', 'day', 'dusk', 'night'] as const;
export type Time = (typeof TIMES)[number];

export const MINUTES_IN_DAY = 24 * 60;

/** The hour at which each time of day begins. */
export const BEGINS: Record<Time, number> = { dawn: 5, day: 7, dusk: 18, night: 20 };

/** With its fraction. In a game with no clock it is always noon. */
export const hourOf = ({ content, state }: Facts): number =>
  content.game.clock ? (state.minutes % MINUTES_IN_DAY) / 60 : 12;

export const dayOf = ({ minutes }: GameState): number => Math.floor(minutes / MINUTES_IN_DAY) + 1;

export const timeOf = (facts: Facts): Time => TIMES.findLast((time) => hourOf(facts) >= BEGINS[time]) ?? 'night';
