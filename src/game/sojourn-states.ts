import { State } from '../framework/state.ts';
import type { Screen } from '../framework/ui/view-controller.ts';
import { ExpeditionMode } from '../modes/expedition/expedition-mode.ts';
import type { Outing } from '../modes/expedition/outing.ts';
import { leaveScreen, RoomScreen } from '../screens/lobby/room-screen.ts';
import { menuRoot } from '../screens/menu-root.ts';

/** A screen between expeditions, which gives way when the next one sets out. */
abstract class InRoom extends State<Outing> {
  private readonly root = menuRoot(this.owner.services, this.owner.services.page.screens);

  override enter(): void {
    const { services, seat } = this.owner;
    const show = () => {
      services.page.show('room');
      return { dispose: this.root.show(undefined, this.createScreen()) };
    };
    this.scope.own(this.owner.overBackdrop(show));
    this.scope.defer(seat.changes.subscribe(() => seat.room.expedition && services.signals.raise('set-out')));
  }

  override update(): void {
    this.root.refresh();
  }

  protected abstract createScreen(): Screen;
}

export class Gathering extends InRoom {
  protected createScreen(): Screen {
    const { services, seat, chat } = this.owner;
    return new RoomScreen(services, seat, chat);
  }
}

export class Leaving extends InRoom {
  protected createScreen(): Screen {
    const { owner } = this;
    return leaveScreen(owner.services, owner.seat, () => owner.leave());
  }
}

export class Away extends State<Outing> {
  private readonly mode = this.scope.own(new ExpeditionMode(this.owner));

  override enter(): void {
    this.mode.start();
  }

  override update(elapsedMs: number): void {
    this.mode.update(elapsedMs);
  }
}
