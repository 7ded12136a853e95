import { randomInt } from 'node:crypto';
import type { Client } from '@colyseus/core';
import { Alarm } from '../framework/alarm.ts';
import { Authority, type Peer } from '../rules/expedition/authority.ts';
import { countPeople } from '../rules/expedition/gathering.ts';
import type { Pace } from '../rules/expedition/limits.ts';
import type { Listing, Parting, Ticket } from '../rules/expedition/protocol.ts';
import { newRoom, ownerOf } from '../rules/expedition/room.ts';
import type { Venue } from '../rules/expedition/venue.ts';
import { ByteRoom, sendAway, sendTo } from './byte-room.ts';
import type { Chores } from './chores.ts';
import { SERVER_LIMITS } from './limits.ts';
import { announceRooms } from './lobby-room.ts';
import { Refused } from './refused.ts';

export interface Founding {
  venue: Venue;
  pace: Pace;
  chores: Chores;
  isPrivate: boolean;
  report: (error: unknown) => void;
  closed: () => void;
}

/** Gives an authority its connections and its clock, and keeps the lobby told. It decides nothing. */
export class ExpeditionRoom extends ByteRoom {
  private founding!: Founding;
  private authority!: Authority;
  private readonly peers = new Map<Client, Peer>();
  private firstArrival: NodeJS.Timeout | undefined;
  private listed = '';

  override async onCreate(founding: Founding): Promise<void> {
    const { venue, pace, chores, isPrivate } = (this.founding = founding);
    const alarm = new Alarm();
    let latest: (() => void) | undefined;
    this.authority = new Authority(venue, newRoom(randomInt(0x7fffffff), pace, isPrivate), {
      now: () => alarm.now(),
      wake: (at, ring) => {
        latest = ring;
        // What was due may have been overtaken while it waited its turn.
        alarm.wake(at, () => chores.add(() => ring === latest && this.guard(ring)));
      },
      changed: () => this.relist(),
    });
    this.firstArrival = setTimeout(() => this.relist(), SERVER_LIMITS.arrivalSeconds * 1000);
    await this.setPrivate(isPrivate);
  }

  override onJoin(client: Client, ticket: Ticket): void {
    const peer: Peer = { send: (bytes) => sendTo(client, bytes), close: (why) => sendAway(client, why) };
    const refusal = this.authority.admit(peer, ticket);
    if (refusal) throw new Refused(refusal);
    clearTimeout(this.firstArrival);
    this.peers.set(client, peer);
  }

  override onLeave(client: Client, isMeant: boolean): void {
    const peer = this.peers.get(client);
    this.peers.delete(client);
    if (peer) this.guard(() => this.authority.part(peer, isMeant ? 'left' : 'dropped'));
  }

  override onBeforeShutdown(): void {
    this.close('shutting-down');
  }

  override onDispose(): void {
    clearTimeout(this.firstArrival);
    this.founding.closed();
    announceRooms(this.presence);
  }

  protected hear(client: Client, bytes: Uint8Array): void {
    const peer = this.peers.get(client);
    if (peer) this.guard(() => this.authority.hear(peer, bytes));
  }

  /** A fault in one room ends that room, and no other. */
  private guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.founding.report(error);
      this.close('failed');
    }
  }

  private close(why: Parting): void {
    this.authority.close(why);
    void this.disconnect();
  }

  private relist(): void {
    const { room } = this.authority;
    const people = countPeople(room);
    if (people === 0) return this.close('no-such-room');
    const owner = ownerOf(room)?.name ?? '';
    const depths = this.founding.venue.routes[room.route] ?? [];
    const listing: Listing = { code: this.roomId, owner, people, depths, isUnderWay: !!room.expedition };
    if (JSON.stringify(listing) === this.listed) return;
    this.listed = JSON.stringify(listing);
    this.setMetadata(listing).then(() => announceRooms(this.presence), this.founding.report);
  }
}
