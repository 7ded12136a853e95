import type { Refusal } from '../commands.ts';
import type { Context } from '../context.ts';
import type { With } from '../entities/entity.ts';
import { labelOf } from '../explore/reconcile.ts';
import { depart, GRACE_TICKS } from '../explore/depart.ts';
import { enchant } from '../stats/enchant.ts';
import { BEGINS, MINUTES_IN_DAY, TIMES, type Time } from './clock.ts';
import { keepUp } from './keep-up.ts';
import { passTimeTo } from './pass-time.ts';

const TRAVEL_MINUTES = 60;

/** A lamp that the party has lit or sat at is its checkpoint, and somewhere that it can travel to. */
export function rememberLamp(context: Context, lamp: With<'lamp'>): void {
  const { state } = context;
  state.checkpoint = { map: state.map, position: state.party[0].position };
  const [id, label] = [lamp.id, labelOf(context, lamp)];
  if (!state.lamps.some((it) => it.id === id)) state.lamps.push({ id, label, to: { ...state.checkpoint } });
}

/** Waits at a lamp until a time of day next begins. */
export function rest(context: Context, until: Time): Refusal | void {
  const { state, content, tell } = context;
  if (!TIMES.includes(until)) return 'not-now';
  const today = Math.floor(state.minutes / MINUTES_IN_DAY) * MINUTES_IN_DAY + BEGINS[until] * 60;
  passTimeTo(context, today > state.minutes ? today : today + MINUTES_IN_DAY);
  const { rested } = content.game;
  if (rested) for (const hero of state.party) enchant(state, hero, 'rested', rested.name, rested);
  state.activity = { kind: 'exploring' };
  state.graceTicks = GRACE_TICKS;
  keepUp(context, { isWatched: false });
  tell({ type: 'rested', until });
  tell({ type: 'left-counter' });
}

export function travelTo(context: Context, lamp: string, from: string): Refusal | void {
  const { state, content } = context;
  const known = state.lamps.find(({ id }) => id === lamp && id !== from);
  if (!known || !content.maps.has(known.to.map)) return 'nothing-there';
  passTimeTo(context, state.minutes + TRAVEL_MINUTES);
  state.checkpoint = { ...known.to };
  depart(context, { ...known.to });
}
