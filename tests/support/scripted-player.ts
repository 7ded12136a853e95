import { factsOf } from '../../src/rules/expedition/company.ts';
import { heroOf } from '../../src/rules/expedition/draft.ts';
import type { RoomCommand } from '../../src/rules/expedition/protocol.ts';
import { memberOf, type Room } from '../../src/rules/expedition/room.ts';
import { awaited, planTurn } from '../../src/rules/expedition/turns.ts';
import { checkEquip } from '../../src/rules/items/equipment.ts';
import { Seat } from '../../src/services/network/seat.ts';
import { dialServer } from '../../src/services/network/socket-link.ts';
import { ticketFor, venue } from './venue.ts';

/** What a player who knows only their copy of the room would do next on an expedition, if anything. */
export function nextCommand(room: Room, you: string, plan = planTurn): RoomCommand | undefined {
  const { expedition } = room;
  const member = expedition && memberOf(expedition, you);
  if (!expedition || !member) return undefined;
  const { battle, slots, stage, turn } = expedition;
  if (!battle) {
    const [game, hero] = [factsOf(venue, expedition), heroOf(expedition, you)];
    const slot = slots.findIndex(({ item }) => item && !checkEquip(game, hero, item));
    return member.picks > 0 && slot >= 0 ? { type: 'pick', slot } : undefined;
  }
  if (!member.isLoaded) return { type: 'loaded', stage };
  if (!awaited(room, expedition).includes(member)) return undefined;
  return { type: 'order', hero: you, turn, commands: plan(battle, you).slice(0, 3) };
}

export const sitDown = (url: string, destination, ticket = ticketFor('Ann')) =>
  Seat.take(venue, dialServer(url, destination, ticket));

/** Resolves once something is true of a seat. */
export const until = (seat: Seat, holds: () => unknown) =>
  new Promise<void>((resolve) => {
    const stop = seat.changes.subscribe(check);
    function check() {
      if (!holds()) return;
      stop();
      resolve();
    }
    check();
  });

/** Plays until the room has a report. Gives how many of its orders were obeyed. */
export async function playThrough(seat: Seat): Promise<number> {
  let obeyed = 0;
  for (;;) {
    let command: RoomCommand | undefined;
    const isOver = () => seat.parting ?? (seat.isInStep && seat.room.report);
    await until(seat, () => isOver() || (seat.isInStep && (command = nextCommand(seat.room, seat.you))));
    if (seat.parting) throw new Error(`A player was sent away: ${seat.parting}.`);
    if (!command) return obeyed;
    if (!(await seat.ask(command)) && command.type === 'order') obeyed += 1;
  }
}
