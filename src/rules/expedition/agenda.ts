import { lowest } from '../best.ts';
import type { RoomEvent } from './protocol.ts';
import { isPresent, type Room } from './room.ts';
import { planTurn, unitForAi } from './turns.ts';

export interface Appointment {
  at: number;
  /** Worked out only once its time has come, since the AI takes thought. */
  event(): RoomEvent;
}

/** The next thing that happens with nobody asking. An expedition stands still while nobody is there to see it. */
export function nextAppointment(room: Room): Appointment | undefined {
  const { players, expedition, pace } = room;
  const agenda = players.flatMap(({ id, awaySince }): Appointment | [] =>
    awaySince === undefined ? [] : { at: awaySince + pace.seat, event: () => ({ type: 'left', player: id }) },
  );
  if (expedition && players.some(isPresent)) {
    const { battle, until, slots, members, beatAt } = expedition;
    const refills = slots.flatMap((slot) => (slot.item ? [] : slot.refillAt));
    const excuses = members.flatMap(({ excusedUntil }) => excusedUntil ?? []);
    const unit = unitForAi(room, expedition);
    if (battle && unit !== undefined)
      agenda.push({ at: beatAt, event: () => ({ type: 'ai-played', unit, commands: planTurn(battle, unit) }) });
    agenda.push({ at: Math.min(until, ...refills, ...excuses), event: () => ({ type: 'time-came' }) });
  }
  return lowest(agenda, ({ at }) => at);
}
