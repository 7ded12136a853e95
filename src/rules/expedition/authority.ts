import { nextAppointment } from './agenda.ts';
import { applyEvent } from './apply-event.ts';
import { digestOf } from './digest.ts';
import { Doorkeeper } from './doorkeeper.ts';
import {
  encode,
  PARTINGS,
  type Dispatch,
  type Parting,
  type RoomEvent,
  type RoomRefusal,
  type Ticket,
} from './protocol.ts';
import { playerIn, type Room } from './room.ts';
import type { Venue } from './venue.ts';

/** One connection to a player. */
export interface Peer {
  send(bytes: Uint8Array): void;
  close(why: Parting): void;
}

/** Where an authority runs: a server, or the page of someone who plays alone. */
export interface Premises {
  now(): number;
  /** Calls back once, at that time or soon after. It takes the place of any earlier call, and no time cancels that. */
  wake(at: number | undefined, ring: () => void): void;
  /** After each event. */
  changed?(): void;
}

interface Place {
  player: string;
  key: string;
  peer?: Peer;
  doorkeeper: Doorkeeper;
}

/** Decides all that happens in a room. It hears requests, turns those that are sound into events, and sends them on. */
export class Authority {
  private places: Place[] = [];
  private step = 0;

  constructor(
    private readonly venue: Venue,
    readonly room: Room,
    private readonly premises: Premises,
  ) {}

  admit(peer: Peer, { key, name, edition }: Ticket): Parting | undefined {
    if (edition !== this.venue.edition) return 'other-edition';
    let place = this.places.find((it) => it.key === key);
    if (place) {
      // A page that has been reloaded may be back before its old connection is known to be dead.
      if (place.peer) this.sendAway(place, 'replaced', 'dropped');
      this.apply({ type: 'returned', player: place.player });
    } else {
      const refusal = this.apply({ type: 'joined', name });
      const player = this.room.players.at(-1)?.id;
      if (refusal || player === undefined) return PARTINGS.find((it) => it === refusal) ?? 'failed';
      this.places.push((place = { player, key, doorkeeper: new Doorkeeper() }));
    }
    place.peer = peer;
    place.doorkeeper.restart();
    peer.send(encode(this.stateFor(place)));
    return undefined;
  }

  hear(peer: Peer, bytes: Uint8Array): void {
    const place = this.places.find((it) => it.peer === peer);
    if (!place) return;
    const now = this.premises.now();
    const send = (dispatch: Dispatch) => peer.send(encode(dispatch));
    const verdict = place.doorkeeper.check(bytes, now);
    if (place.doorkeeper.isFlooded) return this.sendAway(place, 'too-fast', 'left');
    if (!verdict.request) return send({ type: 'reply', ...verdict });
    const { request } = verdict;
    const { serial } = request;
    if (request.type === 'time') return send({ type: 'time', serial, now });
    if (request.type === 'state') return send(this.stateFor(place));
    const refusal = this.apply({ type: 'commanded', player: place.player, command: request.command });
    send({ type: 'reply', serial, refusal });
  }

  /** A connection has ended: because its player has left, or else with their place kept for a while. */
  part(peer: Peer, type: 'left' | 'dropped'): void {
    const place = this.places.find((it) => it.peer === peer);
    if (!place) return;
    place.peer = undefined;
    this.apply({ type, player: place.player });
  }

  /** Tells everyone why, and does nothing more. */
  close(why: Parting): void {
    this.premises.wake(undefined, () => {});
    for (const { peer } of this.places.splice(0)) peer?.close(why);
  }

  private sendAway({ peer }: Place, why: Parting, as: 'left' | 'dropped'): void {
    if (peer) this.part(peer, as);
    peer?.close(why);
  }

  private stateFor({ player }: Place): Dispatch {
    return { type: 'state', room: this.room, you: player, step: this.step, now: this.premises.now() };
  }

  private apply(event: RoomEvent): RoomRefusal | undefined {
    const { venue, room, premises } = this;
    const now = premises.now();
    const { refusal } = applyEvent(venue, room, event, now);
    if (refusal) return refusal;
    const gone = this.places.filter(({ player }) => !playerIn(room, player));
    this.places = this.places.filter((place) => !gone.includes(place));
    for (const { peer } of gone) peer?.close('dismissed');
    const bytes = encode({ type: 'event', event, step: ++this.step, now, digest: digestOf(room) } satisfies Dispatch);
    for (const { peer } of this.places) peer?.send(bytes);
    this.keepAppointments();
    premises.changed?.();
    return undefined;
  }

  private keepAppointments(): void {
    const next = nextAppointment(this.room);
    this.premises.wake(next?.at, () => {
      // A timer may ring a moment early.
      if (!next || this.premises.now() < next.at) return this.keepAppointments();
      const event = next.event();
      const refusal = this.apply(event);
      if (refusal) throw new Error(`The room refused its own "${event.type}": ${refusal}.`);
    });
  }
}
