import { Scope, type Disposable } from '../../framework/scope.ts';
import type { Listing, Parting } from '../../rules/expedition/protocol.ts';
import { Parted } from '../../services/network/link.ts';
import type { Network } from '../../services/network/network.ts';

/** The server's public rooms, kept up to date for as long as it can be reached. */
export class RoomList implements Disposable {
  /** There are none until the server has answered. */
  rooms: Listing[] | undefined;
  trouble: Parting | undefined;
  private scope = new Scope();

  constructor(private readonly network: Network) {
    if (network.hasServer) this.watch();
  }

  watch(): void {
    this.scope.dispose();
    const scope = (this.scope = new Scope());
    const ended = (why: Parting) => Object.assign(this, { rooms: undefined, trouble: why });
    this.trouble = undefined;
    void this.network.watchLobby({ list: (rooms) => (this.rooms = rooms), ended }).then(
      (stop) => scope.defer(stop),
      (error: unknown) => {
        if (!(error instanceof Parted)) throw error;
        if (!scope.signal.aborted) ended(error.why);
      },
    );
  }

  dispose(): void {
    this.scope.dispose();
  }
}
