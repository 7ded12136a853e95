import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { setTimeout as after } from 'node:timers/promises';
import { matchMaker, Server } from '@colyseus/core';
import { PACE, type Pace } from '../rules/expedition/limits.ts';
import { WIRE } from '../rules/expedition/protocol.ts';
import type { Venue } from '../rules/expedition/venue.ts';
import { HEALTH_ROUTE } from '../tiled/manifest.ts';
import { ExpeditionRoom } from './expedition-room.ts';
import { SERVER_LIMITS } from './limits.ts';
import { LobbyRoom } from './lobby-room.ts';
import { MATCHMAKING, Matchmaking } from './matchmaking.ts';
import type { SharedLobby } from './redis.ts';
import { Refused } from './refused.ts';
import { SharedPort } from './shared-port.ts';
import { Visitors } from './visitors.ts';

/** A Redis that has gone would keep it waiting for ever. */
const LONGEST_SHUTDOWN_MS = 5000;

export interface OnlineOptions {
  /** A game with no Delve has none, and so no rooms. */
  venue: Venue | undefined;
  pace?: Pace;
  mostRooms?: number;
  shared?: SharedLobby;
  /** Where players reach this process, as `host:port/path`, when it is one of several. */
  publicAddress?: string;
  trustsProxy?: boolean;
  /** For faults of the server's own. What a player does wrong is only refused. */
  report: (error: unknown) => void;
}

function answer(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
  response.end(JSON.stringify(body));
}

/** Colyseus with the lobby and the rooms, for someone else's HTTP server. Colyseus allows a process only one. */
export class OnlineServer {
  private isClosing = false;
  private readonly visitors: Visitors;

  private constructor(
    private readonly options: OnlineOptions,
    private readonly server: Server,
    private readonly transport: SharedPort,
    private readonly matchmaking: Matchmaking,
  ) {
    this.visitors = new Visitors(options.trustsProxy ?? false);
  }

  static async start(options: OnlineOptions): Promise<OnlineServer> {
    const { venue, pace = PACE, mostRooms = SERVER_LIMITS.rooms, shared, publicAddress, report } = options;
    const transport = new SharedPort();
    const unsaid = () => {};
    const server = new Server({
      transport,
      presence: shared?.presence,
      driver: shared?.driver,
      publicAddress,
      greet: false,
      gracefullyShutdown: false,
      // It logs every refusal as an error, which would let anyone fill the disk.
      logger: { debug: unsaid, error: unsaid, info: unsaid, trace: unsaid, warn: unsaid },
      // Whatever spreads players over the processes spreads the rooms with them.
      selectProcessIdToCreateRoom: () => Promise.resolve(matchMaker.processId),
    });
    server.define(WIRE.lobby, LobbyRoom);
    server.define(WIRE.room, ExpeditionRoom);
    await server.listen(0);
    const lobby = await matchMaker.createRoom(WIRE.lobby, { report });
    return new OnlineServer(options, server, transport, new Matchmaking({ venue, pace, report, mostRooms }, lobby));
  }

  /** Says whether the request was for it. */
  handle(request: IncomingMessage, response: ServerResponse): boolean {
    if (request.url?.replace(/\?.*/, '') === `/${HEALTH_ROUTE}`) {
      const { trouble } = this;
      const players = matchMaker.stats.local.ccu;
      answer(response, trouble ? 503 : 200, { status: trouble ?? 'ok', rooms: this.matchmaking.rooms, players });
    } else if (request.method === 'POST' && MATCHMAKING.test(request.url ?? '')) void this.matchmake(request, response);
    else return false;
    return true;
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const visitor = this.visitors.of(request);
    if (this.isClosing || visitor.connections >= SERVER_LIMITS.connectionsByAddress) return void socket.destroy();
    visitor.connections += 1;
    socket.once('close', () => (visitor.connections -= 1));
    this.transport.upgrade(request, socket, head);
  }

  /** Tells every player, and takes this process's rooms out of the lobby. */
  async close(): Promise<void> {
    this.isClosing = true;
    const { shared } = this.options;
    // Colyseus would wait on Redis before it told anyone.
    if (shared?.isUp() === false) await Promise.allSettled(matchMaker.disconnectAll(WIRE.parting));
    else await Promise.race([this.server.gracefullyShutdown(false), after(LONGEST_SHUTDOWN_MS, 0, { ref: false })]);
  }

  private get trouble(): 'shutting-down' | 'no-redis' | undefined {
    if (this.isClosing) return 'shutting-down';
    return this.options.shared?.isUp() === false ? 'no-redis' : undefined;
  }

  /** Colyseus's client takes a refusal as an answer like any other, with its reason in it. */
  private async matchmake(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      if (this.trouble) throw new Refused(this.isClosing ? 'shutting-down' : 'unreachable');
      const { room, sessionId } = await this.matchmaking.answer(request, this.visitors.of(request));
      const { name, roomId, processId, publicAddress } = room;
      answer(response, 200, { sessionId, room: { name, roomId, processId, publicAddress } });
    } catch (error) {
      if (!(error instanceof Refused)) this.options.report(error);
      const { code, message } = error instanceof Refused ? error : new Refused('failed');
      // What is left of its body is not read.
      answer(response.setHeader('Connection', 'close'), 200, { code, error: message });
    }
  }
}
