import type { Pausable } from '../../framework/game-mode.ts';
import { machineFor, type StateMachine } from '../../framework/state-machine.ts';
import { State } from '../../framework/state.ts';
import type { Screen } from '../../framework/ui/view-controller.ts';
import { leaveScreen } from '../../screens/lobby/room-screen.ts';
import type { Sheet } from '../../services/signals.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import { holdPlay } from '../pause/hold-play.ts';
import { openShortMenu } from '../pause/short-menu.ts';
import { chatSheet } from './chat-sheet.ts';
import type { Outing } from './outing.ts';

interface Paused extends Pausable {
  readonly outing: Outing;
  /** There is none for a battle that has just gone. */
  sheetOf(name: Sheet): Screen | undefined;
}

/** The machine that owns the Escape key on an expedition. Its sheets must be updated, since play goes on under them. */
export function startExpeditionPause(mode: Paused): StateMachine {
  return (
    machineFor(mode, mode.outing.services.signals)
      .anywhere()
      .on('open-sheet', InSheet)
      .on('open-chat', Chatting)
      // A menu that stayed as it was would be left under the new screen's keys.
      .on('screen-changed', Closed)
      .on('resume', Closed)
      .in(Closed)
      .on('escape', Open)
      .on('pause', Open)
      .in(InSheet)
      .on('escape', Closed)
      .on('back', Closed)
      .in(Chatting)
      .on('escape', Closed)
      .on('back', Closed)
      // Or else the rest of a sentence would be taken for orders.
      .on('screen-changed', Chatting)
      .start(Closed)
  );
}

class Closed extends State<Paused> {}

class Open extends State<Paused> {
  override enter(): void {
    const { outing } = this.owner;
    const { services, seat } = outing;
    const { catalogue, signals } = services;
    const { say } = catalogue;
    const present = () => ({
      about: say('expedition.goes-on'),
      entries: [{ label: say('tool.chat'), press: () => signals.raise('open-chat') }],
      wayOut: { label: say('expedition.leave'), press: () => signals.raise('ask-to-quit') },
    });
    const question = () => leaveScreen(services, seat, () => outing.leave());
    this.scope.defer(holdPlay(services, this.owner));
    this.scope.own(openShortMenu({ services, controls: 'expedition', present, question }));
  }
}

abstract class Showing<Payload> extends State<Paused, Payload> {
  private readonly root = menuRoot(this.owner.outing.services, this.owner.outing.services.page.menu);

  override update(): void {
    this.root.refresh();
  }

  protected show(sheet: Screen | undefined): void {
    const { services } = this.owner.outing;
    if (!sheet) return services.signals.raise('resume');
    this.scope.defer(holdPlay(services, this.owner));
    this.scope.defer(this.root.show(undefined, sheet));
  }
}

class InSheet extends Showing<Sheet> {
  override enter(name: Sheet): void {
    this.show(this.owner.sheetOf(name));
  }
}

class Chatting extends Showing<unknown> {
  override enter(): void {
    this.show(chatSheet(this.owner.outing));
  }
}
