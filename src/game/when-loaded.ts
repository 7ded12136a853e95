import type { Disposable } from '../framework/scope.ts';
import { machineFor } from '../framework/state-machine.ts';
import { State } from '../framework/state.ts';
import type { Signals } from '../services/signals.ts';

interface Waiter {
  open(): Disposable;
}

class Waiting extends State<Waiter> {}

class Open extends State<Waiter> {
  override enter(): void {
    this.scope.own(this.owner.open());
  }
}

/** Opens something once the composite has loaded, and leaves it open through any reloading. */
export const whenLoaded = (signals: Signals, open: Waiter['open']): Disposable =>
  machineFor({ open }, signals).in(Waiting).on('composite-loaded', Open).start(Waiting);
