import { ServerError } from '@colyseus/core';
import { WIRE, type Parting } from '../rules/expedition/protocol.ts';

/** Colyseus passes it on to whoever asked. */
export class Refused extends ServerError {
  constructor(why: Parting) {
    super(WIRE.parting, why);
  }
}
