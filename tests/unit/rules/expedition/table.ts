import { copy } from '../../../../src/rules/copy.ts';
import { Authority } from '../../../../src/rules/expedition/authority.ts';
import { PACE } from '../../../../src/rules/expedition/limits.ts';
import { decode, encode, type Parting } from '../../../../src/rules/expedition/protocol.ts';
import { Replica } from '../../../../src/rules/expedition/replica.ts';
import { newRoom } from '../../../../src/rules/expedition/room.ts';
import { awaited } from '../../../../src/rules/expedition/turns.ts';
import { ticketFor, venue } from '../../../support/venue.ts';

/** One connection, with its own copy of the room. It throws if that ever comes apart from the authority's. */
export class Guest {
  replica: Replica;
  parting: Parting | undefined;
  heard = [];
  private serial = 0;
  private reply;

  constructor(
    private readonly table: Table,
    readonly ticket,
  ) {
    this.parting = table.authority.admit(this, ticket);
  }

  get id() {
    return this.replica.you;
  }

  send(bytes: Uint8Array) {
    const dispatch = decode(bytes);
    if (dispatch.type === 'state') this.replica = new Replica(venue, dispatch);
    if (dispatch.type === 'reply') this.reply = dispatch;
    if (dispatch.type !== 'event') return;
    const messages = this.replica.follow(dispatch);
    if (!messages) throw new Error(`A copy came apart at ${JSON.stringify(dispatch.event)}.`);
    this.heard.push(...messages);
  }

  close(why: Parting) {
    this.parting = why;
  }

  /** Gives the refusal, if there is one. */
  raw(bytes: Uint8Array) {
    this.reply = undefined;
    this.table.authority.hear(this, bytes);
    return this.reply?.refusal;
  }

  /** A moment after the last, as a person would. */
  ask(command) {
    this.table.now += 100;
    return this.raw(encode({ type: 'command', serial: ++this.serial, command }));
  }

  order(...commands) {
    return this.ask({ type: 'order', hero: this.id, turn: this.table.expedition.turn, commands });
  }

  drop() {
    this.table.authority.part(this, 'dropped');
  }

  leave() {
    this.table.authority.part(this, 'left');
  }

  comeBack() {
    return new Guest(this.table, this.ticket);
  }
}

/** A room whose time passes only when it is told to. */
export class Table {
  now = 1_000_000;
  readonly authority: Authority;
  private alarm: { at: number; ring: () => void } | undefined;

  constructor(seed = 1) {
    this.authority = new Authority(venue, newRoom(seed, PACE, false), {
      now: () => this.now,
      wake: (at, ring) => (this.alarm = at === undefined ? undefined : { at, ring }),
    });
  }

  get room() {
    return this.authority.room;
  }

  get expedition() {
    return this.room.expedition;
  }

  /** The ids of those whose orders are wanted. */
  get up() {
    return this.expedition ? awaited(this.room, this.expedition).map(({ id }) => id) : [];
  }

  snapshot() {
    return copy(this.room);
  }

  seat(...names: string[]) {
    return names.map((name) => new Guest(this, ticketFor(name)));
  }

  wait(ms: number) {
    const end = this.now + ms;
    while (this.alarm && this.alarm.at <= end) this.ring();
    this.now = end;
  }

  waitUntil(holds: () => unknown) {
    while (!holds()) this.ring();
  }

  setOut(guests: Guest[]) {
    for (const guest of guests) guest.ask({ type: 'ready', isReady: true });
    guests[0].ask({ type: 'start' });
    return guests;
  }

  /** As far as the first time that someone's orders are wanted. */
  fight(guests: Guest[]) {
    for (const guest of this.setOut(guests)) guest.ask({ type: 'pass' });
    for (const guest of guests) guest.ask({ type: 'loaded', stage: 0 });
    this.waitUntil(() => this.up.length > 0);
    return guests;
  }

  private ring() {
    if (!this.alarm || this.now > 1e8) throw new Error('Nothing more is going to happen.');
    this.now = Math.max(this.now, this.alarm.at);
    this.alarm.ring();
  }
}
