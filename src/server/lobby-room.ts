import { matchMaker, type Client, type Presence } from '@colyseus/core';
import { encode, WIRE, type Listing } from '../rules/expedition/protocol.ts';
import { ByteRoom, sendAway, sendTo } from './byte-room.ts';

const ROOMS_CHANGED = 'lanternfall:rooms';
/** Changes that come together are sent as one. */
const LULL_MS = 150;
/** A process that has died announces nothing. */
const LOOK_EVERY_MS = 15_000;
const MOST_LISTED = 100;

/** To the lobby of every process that shares this presence. */
export const announceRooms = (presence: Presence): void => void presence.publish(ROOMS_CHANGED, true);

/** Those that can be joined first, and then the newest. */
async function listRooms(): Promise<Listing[]> {
  const rooms = await matchMaker.query({ name: WIRE.room, private: false });
  return rooms
    .toSorted((a, b) => Number(b.createdAt) - Number(a.createdAt))
    .flatMap(({ metadata }) => (metadata as Listing | undefined) ?? [])
    .sort((a, b) => Number(a.isUnderWay) - Number(b.isUnderWay))
    .slice(0, MOST_LISTED);
}

/** Each process has one. It sends the list of public rooms to whoever is in it, and again whenever that changes. */
export class LobbyRoom extends ByteRoom {
  private listed: Uint8Array = encode([]);
  private lull: NodeJS.Timeout | undefined;
  private watch: NodeJS.Timeout | undefined;

  override async onCreate({ report }: { report: (error: unknown) => void }): Promise<void> {
    const lookSoon = () => (this.lull ??= setTimeout(() => void this.look().catch(report), LULL_MS));
    this.watch = setInterval(() => void matchMaker.healthCheckAllProcesses().then(lookSoon, report), LOOK_EVERY_MS);
    await this.setPrivate();
    await this.presence.subscribe(ROOMS_CHANGED, lookSoon);
    await this.look();
  }

  override onJoin(client: Client): void {
    sendTo(client, this.listed);
  }

  override onBeforeShutdown(): void {
    for (const client of this.clients) sendAway(client, 'shutting-down');
    void this.disconnect();
  }

  override onDispose(): void {
    clearTimeout(this.lull);
    clearInterval(this.watch);
    this.presence.unsubscribe(ROOMS_CHANGED);
  }

  /** There is nothing to say to a lobby. */
  protected hear(client: Client): void {
    sendAway(client, 'malformed');
  }

  private async look(): Promise<void> {
    this.lull = undefined;
    const listed = encode(await listRooms());
    if (Buffer.compare(listed, this.listed) === 0) return;
    this.listed = listed;
    for (const client of this.clients) sendTo(client, listed);
  }
}
