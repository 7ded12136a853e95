import { State } from '../../framework/state.ts';
import { LobbyScreen } from '../../screens/lobby/lobby-screen.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import { Parted } from '../../services/network/link.ts';
import type { LobbyStart } from '../../services/signals.ts';
import { ContentError } from '../../tiled/problem.ts';
import { BackdropShow } from '../backdrop-show.ts';
import type { Host } from '../host.ts';
import { seedOf } from '../launch.ts';
import { showRoomInAddress } from '../room-address.ts';
import { whenLoaded } from '../when-loaded.ts';

/** Lists rooms, and finds the player a seat in one. A tab that had one before it was reloaded goes straight back. */
export class Lobby extends State<Host, LobbyStart | undefined> {
  private readonly root = menuRoot(this.owner.services, this.owner.services.page.screens);
  private backdrop: BackdropShow | undefined;

  override enter(start: LobbyStart = {}): void {
    const place = this.owner.services.network.keptPlace;
    showRoomInAddress(start.invitation);
    if (place && place.code === start.invitation) void this.goBack(place);
    else this.open(start);
  }

  override update(elapsedMs: number): void {
    this.backdrop?.update(elapsedMs);
    this.root.refresh();
  }

  override exit(): void {
    showRoomInAddress(undefined);
  }

  private open(start: LobbyStart): void {
    const { services, launch } = this.owner;
    this.backdrop = new BackdropShow(this.owner, 'new-game');
    const show = () => {
      services.page.show('lobby');
      return { dispose: this.root.show(Lobby, new LobbyScreen(services, start, seedOf(launch))) };
    };
    this.scope.own(whenLoaded(services.signals, show));
  }

  private async goBack({ code, name }: { code: string; name: string }): Promise<void> {
    const { network, library, signals } = this.owner.services;
    try {
      const seat = await network.enter(library.edition.worlds, { code }, name);
      if (this.scope.signal.aborted) seat.leave('dropped');
      else signals.raise('enter-room', seat);
    } catch (error) {
      if (!(error instanceof Parted || error instanceof ContentError)) throw error;
      const parting = error instanceof Parted ? error.why : 'unreachable';
      // The place may still be kept, and Join tries for it again.
      if (!this.scope.signal.aborted) this.open({ parting, invitation: parting === 'unreachable' ? code : undefined });
    }
  }
}
