import { Protocol, Room, type Client, type ClientPrivate } from '@colyseus/core';
import { WIRE, type Parting } from '../rules/expedition/protocol.ts';
import { SERVER_LIMITS } from './limits.ts';

interface Socket {
  bufferedAmount: number;
  terminate(): void;
}

export function sendTo(client: Client, bytes: Uint8Array): void {
  const socket = client.ref as unknown as Socket;
  if (socket.bufferedAmount > SERVER_LIMITS.backlogBytes) socket.terminate();
  else client.sendBytes(WIRE.channel, bytes);
}

export const sendAway = (client: Client, why: Parting): void => client.leave(WIRE.parting, why);

/** A room that is handed each frame's bytes as they came, so that nothing of a stranger's is decoded unchecked. */
export abstract class ByteRoom extends Room {
  override autoDispose = false;

  constructor() {
    super();
    // There is no schema state to patch.
    this.patchRate = 0;
    this.setSeatReservationTime(SERVER_LIMITS.arrivalSeconds);
  }

  /** A frame of any other kind than ours comes whole, and so fails to be read. */
  protected abstract hear(client: Client, bytes: Uint8Array): void;

  protected override _onMessage(client: Client & ClientPrivate, frame: Buffer): void {
    const [kind, channel] = frame;
    const isHandshake = kind === Protocol.JOIN_ROOM && client._enqueuedMessages !== undefined;
    if (isHandshake || kind === Protocol.LEAVE_ROOM) return super._onMessage(client, frame);
    this.hear(client, kind === Protocol.ROOM_DATA_BYTES && channel === WIRE.channel ? frame.subarray(2) : frame);
  }
}
