import { Channel } from '../../framework/channel.ts';
import {
  decode,
  encode,
  type Dispatch,
  type Parting,
  type Request,
  type RoomCommand,
  type RoomRefusal,
} from '../../rules/expedition/protocol.ts';
import { Replica } from '../../rules/expedition/replica.ts';
import type { Room, RoomMessage } from '../../rules/expedition/room.ts';
import type { Venue } from '../../rules/expedition/venue.ts';
import { Parted, type Dial, type Link } from './link.ts';
import { ServerClock } from './server-clock.ts';

const BEAT_MS = 4000;
/** A link that has said nothing for so many is taken for broken. */
const MOST_SILENT_BEATS = 3;

/** With `unheard`, the link broke first, so the command may or may not have been obeyed. */
export type Answer = RoomRefusal | 'unheard' | undefined;

/** A player's place in a room: their copy of it, and their way of giving commands. It is the same online and off. */
export class Seat {
  readonly messages = new Channel<RoomMessage>();
  /** After `replaced`, `room` is another object, and what led to it has not been told. */
  readonly changes = new Channel<'followed' | 'replaced' | 'broken' | 'ended'>();
  readonly clock = new ServerClock();
  /** Whoever shows the room may have what arrives held back for a while. */
  whenReady = (deliver: () => void): void => deliver();
  /** The copy is known to be the authority's, or on its way to being so. */
  isInStep = false;
  parting: Parting | undefined;
  private link: Link | undefined;
  private replica: Replica | undefined;
  private serial = 0;
  private readonly asked = new Map<number, (answer: Answer) => void>();
  private timing: { serial: number; answer: (now: number) => void } | undefined;
  private silentBeats = 0;
  private beat: ReturnType<typeof setInterval> | undefined;
  /** The copy has been found to differ, and the right one has not come yet. */
  private isAstray = false;
  private isGone = false;

  private constructor(readonly venue: Venue) {}

  /** It resolves once the room is known, or rejects with `Parted`. */
  static async take(venue: Venue, dial: Dial): Promise<Seat> {
    const seat = new Seat(venue);
    const known = new Promise<void>((resolve) => {
      const stop = seat.changes.subscribe((change) => change === 'broken' || (stop(), resolve()));
    });
    seat.link = await dial({
      hear: (bytes) => seat.hear(decode(bytes) as Dispatch),
      broken: () => seat.deliver(() => seat.lose('broken')),
      ended: (why) => seat.end(why),
    });
    seat.beat = setInterval(() => seat.checkOnLink(), BEAT_MS);
    await known;
    if (seat.parting) throw new Parted(seat.parting);
    return seat;
  }

  get room(): Room {
    return this.copy.room;
  }

  /** The player's id. */
  get you(): string {
    return this.copy.you;
  }

  get code(): string | undefined {
    return this.link?.code;
  }

  /** By the time that it resolves, the copy has what came of the command. */
  ask(command: RoomCommand): Promise<Answer> {
    if (!this.isInStep) return Promise.resolve('unheard');
    const serial = ++this.serial;
    const answer = new Promise<Answer>((resolve) => this.asked.set(serial, resolve));
    this.send({ type: 'command', serial, command });
    return answer;
  }

  /** With `dropped` the place is kept for a while, as for a reload. */
  leave(as: 'left' | 'dropped'): void {
    if (this.isGone) return;
    this.isGone = true;
    this.isInStep = false;
    clearInterval(this.beat);
    this.link?.close(as);
  }

  private get copy(): Replica {
    if (!this.replica) throw new Error('The room is not known yet.');
    return this.replica;
  }

  private send(request: Request): void {
    this.link?.send(encode(request));
  }

  private deliver(work: () => void): void {
    this.whenReady(() => this.isGone || work());
  }

  /** The time is never held back. */
  private hear(dispatch: Dispatch): void {
    this.silentBeats = 0;
    if (dispatch.type === 'time')
      return dispatch.serial === this.timing?.serial ? this.timing.answer(dispatch.now) : undefined;
    if (dispatch.type === 'state') {
      this.isAstray = false;
      this.clock.reset(dispatch.now);
      this.askTheTime();
    }
    this.deliver(() => this.take(dispatch));
  }

  private take(dispatch: Exclude<Dispatch, { type: 'time' }>): void {
    if (dispatch.type === 'reply') {
      this.asked.get(dispatch.serial ?? -1)?.(dispatch.refusal);
      this.asked.delete(dispatch.serial ?? -1);
    } else if (dispatch.type === 'state') {
      this.replica = new Replica(this.venue, dispatch);
      this.isInStep = true;
      this.changes.send('replaced');
    } else if (this.isInStep) {
      const messages = this.copy.follow(dispatch);
      if (!messages) return this.askForState();
      for (const message of messages) this.messages.send(message);
      this.changes.send('followed');
    }
  }

  private askForState(): void {
    this.isInStep = false;
    this.isAstray = true;
    this.send({ type: 'state', serial: ++this.serial });
  }

  private askTheTime(): void {
    this.timing = { serial: ++this.serial, answer: this.clock.ask() };
    this.send({ type: 'time', serial: this.serial });
  }

  private checkOnLink(): void {
    if (++this.silentBeats > MOST_SILENT_BEATS) {
      this.silentBeats = 0;
      this.link?.renew?.();
    } else if (this.isAstray) {
      // The first asking may have been refused as too soon.
      this.askForState();
    } else this.askTheTime();
  }

  private lose(change: 'broken' | 'ended'): void {
    this.isInStep = false;
    for (const resolve of this.asked.values()) resolve('unheard');
    this.asked.clear();
    this.changes.send(change);
  }

  private end(why: Parting): void {
    if (this.isGone) return;
    this.parting = why;
    this.leave('dropped');
    this.lose('ended');
  }
}
