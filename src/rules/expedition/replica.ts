import { applyEvent } from './apply-event.ts';
import { digestOf } from './digest.ts';
import type { Dispatch } from './protocol.ts';
import type { Room, RoomMessage } from './room.ts';
import type { Venue } from './venue.ts';

/** A player's copy of a room. It runs the same rules on the authority's events, and so comes to the same state. */
export class Replica {
  readonly room: Room;
  readonly you: string;
  private step: number;

  constructor(
    private readonly venue: Venue,
    { room, you, step }: Extract<Dispatch, { type: 'state' }>,
  ) {
    this.room = room;
    this.you = you;
    this.step = step;
  }

  /** Gives what happened, or nothing if this copy turns out to differ, after which it is of no more use. */
  follow({ event, step, now, digest }: Extract<Dispatch, { type: 'event' }>): RoomMessage[] | undefined {
    if (step !== ++this.step) return undefined;
    try {
      const { messages, refusal } = applyEvent(this.venue, this.room, event, now);
      return refusal || digestOf(this.room) !== digest ? undefined : messages;
    } catch {
      // The authority got through these same rules, so the fault is in this copy.
      return undefined;
    }
  }
}
