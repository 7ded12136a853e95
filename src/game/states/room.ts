import { State } from '../../framework/state.ts';
import type { Seat } from '../../services/network/seat.ts';
import type { Host } from '../host.ts';
import { Sojourn } from '../sojourn.ts';

/** The player has a seat in a room, and goes on its expeditions. */
export class Room extends State<Host, Seat> {
  private sojourn: Sojourn | undefined;

  override enter(seat: Seat): void {
    this.sojourn = this.scope.own(new Sojourn(this.owner, seat));
  }

  override update(elapsedMs: number): void {
    this.sojourn?.update(elapsedMs);
  }
}
