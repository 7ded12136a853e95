import { Client, type Room } from 'colyseus.js';
import type { Cleanup } from '../../framework/scope.ts';
import { PACE } from '../../rules/expedition/limits.ts';
import { decode, PARTINGS, WIRE, type Listing, type Parting, type Ticket } from '../../rules/expedition/protocol.ts';
import { Parted, type Dial, type Link, type LinkListener } from './link.ts';

/** Longer than the server keeps a place that has been granted. */
const PATIENCE_MS = 20_000;
const RETRY_MS = { first: 250, longest: 3000 };
/** These may pass, and so do not end a link that is mending itself. */
const PASSING: readonly Parting[] = ['unreachable', 'too-fast'];

export type Destination = { code: string } | { isPrivate: boolean };

const partingOf = (code: unknown, reason: unknown): Parting | undefined =>
  code === WIRE.parting ? (PARTINGS.find((it) => it === reason) ?? 'shutting-down') : undefined;

function hangUp(room: Room): void {
  room.removeAllListeners();
  // Whatever is still on its way would be logged as unheard.
  room.onMessage('*', () => {});
  room.connection.close();
}

/** Whatever goes wrong comes out as `Parted`. */
function patiently(joining: Promise<Room>): Promise<Room> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(new Parted('unreachable'));
      joining.then(hangUp, () => {});
    }, PATIENCE_MS);
    const refuse = ({ code, message }: { code?: unknown; message?: unknown }) =>
      reject(new Parted(partingOf(code, message) ?? 'unreachable'));
    void joining.then(resolve, refuse).finally(() => clearTimeout(timer));
  });
}

/** A link over Colyseus, which joins again by itself for as long as a place is kept. */
class SocketLink implements Link {
  readonly code: string;
  private room: Room | undefined;
  private retry: ReturnType<typeof setTimeout> | undefined;
  private isClosed = false;

  constructor(
    private readonly client: Client,
    private readonly ticket: Ticket,
    private readonly listener: LinkListener,
    room: Room,
  ) {
    this.code = room.roomId;
    this.adopt(room);
  }

  send(bytes: Uint8Array): void {
    if (this.room?.connection.isOpen) this.room.sendBytes(WIRE.channel, bytes);
  }

  renew(): void {
    if (!this.room) return;
    hangUp(this.room);
    this.room = undefined;
    this.listener.broken();
    void this.rejoin(Date.now() + PACE.seat, RETRY_MS.first);
  }

  close(as: 'left' | 'dropped'): void {
    const { room } = this;
    this.isClosed = true;
    this.room = undefined;
    clearTimeout(this.retry);
    if (as === 'left' && room?.connection.isOpen) void room.leave();
    if (room) hangUp(room);
  }

  private adopt(room: Room): void {
    this.room = room;
    room.onMessage(WIRE.channel, (bytes: Uint8Array) => this.listener.hear(bytes));
    room.onLeave((code, reason) => {
      const why = partingOf(code, reason);
      if (!why) return this.renew();
      this.room = undefined;
      this.listener.ended(why);
    });
  }

  private async rejoin(until: number, waitMs: number): Promise<void> {
    try {
      this.adopt(await patiently(this.client.joinById(this.code, this.ticket)));
      if (this.isClosed) this.close('left');
    } catch (error) {
      if (!(error instanceof Parted)) throw error;
      if (this.isClosed) return;
      if (!PASSING.includes(error.why) || Date.now() > until) return this.listener.ended(error.why);
      this.retry = setTimeout(() => void this.rejoin(until, Math.min(RETRY_MS.longest, waitMs * 2)), waitMs);
    }
  }
}

/** `server` is the URL of the folder that the game's page is in. */
export const dialServer =
  (server: string, destination: Destination, ticket: Ticket): Dial =>
  async (listener) => {
    const client = new Client(server);
    const joining =
      'code' in destination
        ? client.joinById(destination.code, ticket)
        : client.create(WIRE.room, { ...ticket, ...destination });
    return new SocketLink(client, ticket, listener, await patiently(joining));
  };

export interface LobbyListener {
  list(rooms: Listing[]): void;
  ended(why: Parting): void;
}

export async function watchLobby(server: string, listener: LobbyListener): Promise<Cleanup> {
  const room = await patiently(new Client(server).join(WIRE.lobby));
  room.onMessage(WIRE.channel, (bytes: Uint8Array) => listener.list(decode(bytes) as Listing[]));
  room.onLeave((code, reason) => listener.ended(partingOf(code, reason) ?? 'unreachable'));
  return () => hangUp(room);
}
