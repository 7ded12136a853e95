import { Alarm } from '../../framework/alarm.ts';
import { Authority, type Peer } from '../../rules/expedition/authority.ts';
import { PACE, type Pace } from '../../rules/expedition/limits.ts';
import type { Ticket } from '../../rules/expedition/protocol.ts';
import { newRoom } from '../../rules/expedition/room.ts';
import type { Venue } from '../../rules/expedition/venue.ts';
import { Parted, type Dial } from './link.ts';

/** A room of one's own, with the server's authority run in the page. */
export const dialLocally =
  (venue: Venue, ticket: Ticket, seed: number, pace: Pace = PACE): Dial =>
  (listener) => {
    const authority = new Authority(venue, newRoom(seed, pace, true), new Alarm());
    // Nothing is answered within the call that asked, as nothing is over a network.
    const peer: Peer = {
      send: (bytes) => queueMicrotask(() => listener.hear(bytes)),
      close: (why) => queueMicrotask(() => listener.ended(why)),
    };
    const refusal = authority.admit(peer, ticket);
    if (refusal) throw new Parted(refusal);
    return {
      send: (bytes) => authority.hear(peer, bytes),
      close: () => authority.close('no-such-room'),
    };
  };
