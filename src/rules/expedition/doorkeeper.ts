import { Allowance } from './allowance.ts';
import { LIMITS } from './limits.ts';
import { decode, request, type Request, type RoomRefusal } from './protocol.ts';

export type Verdict = { request: Request } | { request?: undefined; refusal: RoomRefusal; serial?: number };

function parse(bytes: Uint8Array): unknown {
  try {
    return decode(bytes);
  } catch {
    return undefined;
  }
}

const serialOf = (data: unknown): number | undefined =>
  typeof data === 'object' && data && 'serial' in data && Number.isSafeInteger(data.serial)
    ? Number(data.serial)
    : undefined;

/** Checks all that one player sends for size, rate, shape and order, before any rule sees it. */
export class Doorkeeper {
  /** They have gone on long after being told to slow down. */
  isFlooded = false;
  private lastSerial = -1;
  private readonly messages = new Allowance(LIMITS.messages);
  private readonly remarks = new Allowance(LIMITS.remarks);
  private readonly states = new Allowance(LIMITS.states);
  private readonly excesses = new Allowance(LIMITS.excesses);

  /** A new connection counts from the start, but is allowed no more than the old one had left. */
  restart(): void {
    this.lastSerial = -1;
  }

  check(bytes: Uint8Array, now: number): Verdict {
    const isTooLarge = bytes.length > LIMITS.messageBytes;
    const data = isTooLarge ? undefined : parse(bytes);
    const refuse = (refusal: RoomRefusal): Verdict => ({ refusal, serial: serialOf(data) });
    if (!this.messages.spend(now)) {
      this.isFlooded = !this.excesses.spend(now);
      return refuse('too-fast');
    }
    if (isTooLarge) return refuse('too-large');
    const parsed = request.safeParse(data).data;
    if (!parsed) return refuse('malformed');
    if (parsed.serial <= this.lastSerial) return refuse('repeated');
    this.lastSerial = parsed.serial;
    return this.allowanceFor(parsed)?.spend(now) === false ? refuse('too-fast') : { request: parsed };
  }

  private allowanceFor(asked: Request): Allowance | undefined {
    if (asked.type === 'state') return this.states;
    return asked.type === 'command' && ['say', 'ping'].includes(asked.command.type) ? this.remarks : undefined;
  }
}
