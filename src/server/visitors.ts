import type { IncomingMessage } from 'node:http';
import { Allowance } from '../rules/expedition/allowance.ts';
import { SERVER_LIMITS } from './limits.ts';

const LOOPBACK = /^(127\.|::1$|::ffff:127\.)/;
/** By when an address's allowance is whole again, and so need not be remembered. */
const FORGET_MS = 60_000;

/** What one address has of the server. */
export interface Visitor {
  rooms: number;
  connections: number;
  requests: Allowance;
  seenAt: number;
}

/**
 * There is none for this machine's own user. A proxy on this machine, or any that is trusted, is believed about the
 * address that it saw, which is the last that it lists.
 */
function addressOf({ socket, headers }: IncomingMessage, trustsProxy: boolean): string | undefined {
  const peer = socket.remoteAddress ?? '';
  const isOwn = LOOPBACK.test(peer);
  const forwarded =
    isOwn || trustsProxy
      ? String(headers['x-forwarded-for'] ?? '')
          .split(',')
          .at(-1)
          ?.trim()
      : '';
  return forwarded || (isOwn ? undefined : peer);
}

/** Keeps count by address, so that one cannot take what is meant for all. */
export class Visitors {
  private readonly known = new Map<string, Visitor>();
  private sweptAt = 0;

  constructor(private readonly trustsProxy: boolean) {}

  of(request: IncomingMessage): Visitor {
    const now = Date.now();
    const address = addressOf(request, this.trustsProxy);
    if (now - this.sweptAt > FORGET_MS) this.sweep(now);
    const known = address === undefined ? undefined : this.known.get(address);
    const visitor = known ?? { rooms: 0, connections: 0, requests: new Allowance(SERVER_LIMITS.requestsByAddress) };
    const seen = Object.assign(visitor, { seenAt: now });
    if (address !== undefined) this.known.set(address, seen);
    return seen;
  }

  private sweep(now: number): void {
    this.sweptAt = now;
    for (const [address, { rooms, connections, seenAt }] of this.known) {
      if (rooms + connections === 0 && now - seenAt > FORGET_MS) this.known.delete(address);
    }
  }
}
