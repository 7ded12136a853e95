import type { Disposable } from '../../framework/scope.ts';
import type { Battlefield } from '../../rules/expedition/battlefield.ts';
import type { Expedition } from '../../rules/expedition/room.ts';
import type { Chat } from '../../screens/lobby/chat.ts';
import type { Seat } from '../../services/network/seat.ts';
import type { Services } from '../../services/services.ts';
import type { Scenes } from '../../stage/composites.ts';

/** What an expedition's mode is given. */
export interface Outing {
  readonly services: Services;
  readonly seat: Seat;
  readonly chat: Chat;
  /** Opens something over the title's map, once that has loaded. */
  overBackdrop(open: () => Disposable): Disposable;
  /** `composite-loaded` follows. */
  loadField(field: Battlefield, receive: (scenes: Scenes) => void): void;
  /** Gives up the place in the room. */
  leave(): void;
}

/** Whole seconds until a phase or a turn runs out, by the authority's clock. */
export const secondsLeft = ({ clock }: Seat, { until }: Expedition): number =>
  Math.max(0, Math.ceil((until - clock.now()) / 1000));
