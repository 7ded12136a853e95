import type { IncomingMessage } from 'node:http';
import { matchMaker, type IRoomCache } from '@colyseus/core';
import { z } from 'zod';
import { ticket as ticketSchema, WIRE, type Ticket } from '../rules/expedition/protocol.ts';
import { checkName } from '../rules/expedition/text.ts';
import type { Venue } from '../rules/expedition/venue.ts';
import { Chores } from './chores.ts';
import type { Founding } from './expedition-room.ts';
import { SERVER_LIMITS } from './limits.ts';
import { Refused } from './refused.ts';
import type { Visitor } from './visitors.ts';

/** As Colyseus's client asks. */
export const MATCHMAKING = /^\/matchmake\/(\w+)\/([\w-]{1,40})$/;

const asking = ticketSchema.extend({ isPrivate: z.boolean().default(false) });

/** A page of another site cannot send JSON without leave, so it cannot ask at all. */
async function bodyOf(request: IncomingMessage): Promise<unknown> {
  const length = Number(request.headers['content-length']);
  const isJson = request.headers['content-type']?.startsWith('application/json');
  if (!isJson || !(length <= SERVER_LIMITS.requestBytes)) throw new Refused('malformed');
  try {
    return JSON.parse(Buffer.concat((await request.toArray()) as Buffer[]).toString());
  } catch {
    throw new Refused('malformed');
  }
}

/** Grants places in the lobby and in rooms. It stands in for Colyseus's own route, which has no limits. */
export class Matchmaking {
  /** On this process. */
  rooms = 0;
  private readonly chores = new Chores();

  constructor(
    private readonly terms: Pick<Founding, 'pace' | 'report'> & { venue: Venue | undefined; mostRooms: number },
    private readonly lobby: IRoomCache,
  ) {}

  async answer(request: IncomingMessage, visitor: Visitor): Promise<matchMaker.SeatReservation> {
    const [, method, target = ''] = MATCHMAKING.exec(request.url ?? '') ?? [];
    if (!visitor.requests.spend(Date.now())) throw new Refused('too-fast');
    if (visitor.connections >= SERVER_LIMITS.connectionsByAddress) throw new Refused('too-fast');
    const body = await bodyOf(request);
    if (method === 'join' && target === WIRE.lobby) return matchMaker.reserveSeatFor(this.lobby, {});
    const asked = asking.safeParse(body).data;
    if (!asked) throw new Refused('malformed');
    const { isPrivate, ...ticket } = asked;
    const { venue } = this.terms;
    if (ticket.edition !== venue?.edition) throw new Refused('other-edition');
    const refusal = checkName(ticket.name);
    if (refusal) throw new Refused(refusal);
    if (method === 'joinById') return this.join(target, ticket);
    if (method === 'create' && target === WIRE.room) return this.found(visitor, { venue, isPrivate }, ticket);
    throw new Refused('malformed');
  }

  private async join(code: string, ticket: Ticket): Promise<matchMaker.SeatReservation> {
    const [room] = await matchMaker.query({ roomId: code, name: WIRE.room });
    const granted = room && (await matchMaker.reserveSeatFor(room, ticket).catch(() => undefined));
    if (!granted) throw new Refused('no-such-room');
    return granted;
  }

  private async found(
    visitor: Visitor,
    wanted: Pick<Founding, 'venue' | 'isPrivate'>,
    ticket: Ticket,
  ): Promise<matchMaker.SeatReservation> {
    const { terms } = this;
    if (this.rooms >= terms.mostRooms || visitor.rooms >= SERVER_LIMITS.roomsByAddress)
      throw new Refused('too-many-rooms');
    const count = (step: number) => {
      this.rooms += step;
      visitor.rooms += step;
    };
    count(1);
    const founding: Founding = { ...terms, ...wanted, chores: this.chores, closed: () => count(-1) };
    return matchMaker.reserveSeatFor(await matchMaker.createRoom(WIRE.room, founding), ticket);
  }
}
