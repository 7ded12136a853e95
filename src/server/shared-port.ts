import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { SERVER_LIMITS } from './limits.ts';

/** Colyseus's WebSocket transport, on a port that someone else listens on. */
export class SharedPort extends WebSocketTransport {
  constructor() {
    super({ noServer: true, pingInterval: 0, maxPayload: SERVER_LIMITS.frameBytes });
    this.autoTerminateUnresponsiveClients(SERVER_LIMITS.heartbeat.everyMs, SERVER_LIMITS.heartbeat.misses);
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.wss.handleUpgrade(request, socket, head, (client) => this.wss.emit('connection', client, request));
  }

  override listen(_port: number, _host?: string, _backlog?: number, listening?: () => void): this {
    listening?.();
    return this;
  }

  override shutdown(): void {
    clearInterval(this.pingInterval);
    this.wss.close();
  }
}
