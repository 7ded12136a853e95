import type { Parting } from '../../rules/expedition/protocol.ts';

export interface LinkListener {
  hear(bytes: Uint8Array): void;
  /** The link is trying to mend itself. If it does, the whole state is heard again. */
  broken(): void;
  ended(why: Parting): void;
}

/** The way to a room's authority, whether that is on a server or in this page. */
export interface Link {
  /** What others join by. A room in this page has none. */
  readonly code?: string;
  send(bytes: Uint8Array): void;
  /** It has gone quiet, though it seems whole. */
  renew?(): void;
  /** With `left` the place is given up, and otherwise it is kept for a while. */
  close(as: 'left' | 'dropped'): void;
}

/** Opens a link. It may throw `Parted`. */
export type Dial = (listener: LinkListener) => Link | Promise<Link>;

/** A player could not be given a place. */
export class Parted extends Error {
  constructor(readonly why: Parting) {
    super(why);
  }
}
