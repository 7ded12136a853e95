import type { Context } from '../context.ts';
import { TICKS_PER_SECOND } from '../explore/walk.ts';
import type { Facts } from '../filters/facts.ts';
import { pick } from '../random.ts';
import { MINUTES_IN_DAY, WEATHERS } from './clock.ts';

/** For timed enchantments in a game that shows no clock. */
const USUAL_DAY_MINUTES = 20;

export function tickClock(context: Context): void {
  const realMinutes = context.content.game.clock?.dayMinutes ?? USUAL_DAY_MINUTES;
  passTimeTo(context, context.state.minutes + MINUTES_IN_DAY / (realMinutes * 60 * TICKS_PER_SECOND));
}

export function drawWeather({ content, state }: Facts): void {
  state.weather = pick(state, WEATHERS, (it) => content.game.clock?.weather[it] ?? 0) ?? 'clear';
}

/** The weather is drawn afresh as each of its spells begins. */
export function passTimeTo({ content, state, tell }: Context, minutes: number): void {
  const { clock } = content.game;
  const spellOf = (minute: number) => (clock ? Math.floor(minute / (clock.weatherHours * 60)) : 0);
  const before = state.weather;
  if (!clock || spellOf(minutes) > spellOf(state.minutes)) drawWeather({ content, state });
  state.minutes = minutes;
  if (state.weather !== before) tell({ type: 'weather-changed', weather: state.weather });
}
