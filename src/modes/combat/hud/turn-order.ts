import type { Battle, Unit } from '../../../rules/combat/battle.ts';
import type { Forecast } from '../../../rules/combat/forecast.ts';
import { timeline } from '../../../rules/combat/timeline.ts';

/** As many as fit between the cards. */
const TURNS_SHOWN = 11;

export interface Slot {
  unit: Unit;
  /** The first of its round. */
  opensRound: boolean;
  /** What a forecast would do to this turn. */
  change?: 'sooner' | 'later' | 'lost' | 'new';
}

/** The turns to come, as a forecast would leave them. Someone who would fall keeps their next place, struck out. */
export function turnOrder(battle: Battle, foreseen?: Forecast): Slot[] {
  const present = timeline(battle, TURNS_SHOWN);
  const { after = battle, messages = [] } = foreseen ?? {};
  const isWaiting = (id: string) => after.abreast?.some(({ unit }) => unit === id);
  const begun = messages.flatMap((it) => (it.type === 'turn-began' && !isWaiting(it.unit) ? it.unit : []));
  // The turns that would be over by the time anyone could act again.
  const passed = [battle.turn.unit, ...begun].slice(0, -1).flatMap((id) => after.units.filter((it) => it.id === id));
  const turns = [...passed.map((unit) => ({ unit, round: battle.round })), ...timeline(after, TURNS_SHOWN)];
  const slots = turns.map(({ unit, round }, index): Slot => {
    const delay = messages.findLast((it) => it.type === 'delayed' && it.unit === unit.id);
    const isNext = index > 0 && turns.findIndex((it, at) => at > 0 && it.unit.id === unit.id) === index;
    const moved = delay?.type === 'delayed' ? (delay.percent > 0 ? 'later' : 'sooner') : undefined;
    const change = battle.units.some(({ id }) => id === unit.id) ? moved : 'new';
    return { unit, opensRound: round > (turns[index - 1]?.round ?? round), change: isNext ? change : undefined };
  });
  present.forEach(({ unit }, index) => {
    const falls = after.units.some(({ id, health }) => id === unit.id && health === 0);
    if (falls && !slots.some((it) => it.unit.id === unit.id))
      slots.splice(index, 0, { unit, opensRound: false, change: 'lost' });
  });
  return slots.slice(0, TURNS_SHOWN);
}
