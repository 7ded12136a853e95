import { Scope, type Disposable } from '../framework/scope.ts';
import { machineFor, type StateMachine } from '../framework/state-machine.ts';
import type { Outing } from '../modes/expedition/outing.ts';
import { worldOf } from '../rules/context.ts';
import type { Battlefield } from '../rules/expedition/battlefield.ts';
import type { Parting } from '../rules/expedition/protocol.ts';
import { Chat } from '../screens/lobby/chat.ts';
import type { Seat } from '../services/network/seat.ts';
import type { Services } from '../services/services.ts';
import type { FlowSignals } from '../services/signals.ts';
import { sheetsNeeded } from '../stage/actors/sheets-needed.ts';
import { PLAY, sceneFactories, type Scenes } from '../stage/composites.ts';
import { BackdropShow } from './backdrop-show.ts';
import type { Host } from './host.ts';
import { showRoomInAddress } from './room-address.ts';
import { Away, Gathering, Leaving } from './sojourn-states.ts';
import { whenLoaded } from './when-loaded.ts';

/** One stay in a room as it is shown: it loads what the room and its expeditions are seen against. */
export class Sojourn implements Outing, Disposable {
  readonly services: Services;
  readonly chat: Chat;
  private readonly scope = new Scope();
  private readonly machine: StateMachine;
  private backdrop: BackdropShow | undefined;

  constructor(
    private readonly host: Host,
    readonly seat: Seat,
  ) {
    const { catalogue, signals } = (this.services = host.services);
    const { scope } = this;
    const { room, you } = seat;
    this.chat = new Chat(catalogue.say, seat);
    host.seat = seat;
    seat.whenReady = (deliver) => host.director.whenSettled(deliver);
    showRoomInAddress(seat.code);
    host.curtain.wayOut = { label: catalogue.say('pause.leave'), press: () => this.leave() };
    scope.defer(() => {
      // After a crash, the place is still there to reload into.
      seat.leave('dropped');
      host.seat = host.curtain.wayOut = undefined;
      catalogue.typed = [];
    });
    scope.defer(seat.changes.subscribe(() => this.follow()));
    const isOut = room.expedition ?? room.report?.members.some(({ id }) => id === you);
    this.machine = scope.own(
      machineFor<Outing, FlowSignals>(this, signals)
        .anywhere()
        .on('set-out', Away)
        .in(Gathering)
        .on('escape', Leaving)
        .on('back', Leaving)
        .on('ask-to-quit', Leaving)
        .in(Leaving)
        .on('escape', Gathering)
        .on('back', Gathering)
        .in(Away)
        .on('regroup', Gathering)
        .start(isOut ? Away : Gathering),
    );
    this.follow();
  }

  update(elapsedMs: number): void {
    this.backdrop?.update(elapsedMs);
    this.machine.update(elapsedMs);
  }

  overBackdrop(open: () => Disposable): Disposable {
    this.backdrop ??= new BackdropShow(this.host, 'new-game');
    return this.backdrop.isShown ? open() : whenLoaded(this.services.signals, open);
  }

  loadField({ game }: Battlefield, receive: (scenes: Scenes) => void): void {
    const { host } = this;
    const [{ content, state }, world] = [game, worldOf(game)];
    const sheets = sheetsNeeded(content, world, state);
    this.backdrop = undefined;
    host.director.show<Scenes, keyof Scenes>({
      composite: PLAY,
      prepare: ({ files }) => Promise.resolve(sceneFactories(host.display, { files, content, world, sheets })),
      receive: (scenes) => {
        host.onStage = { scenes };
        receive(scenes);
      },
    });
  }

  leave(parting?: Parting): void {
    const { network, signals } = this.services;
    this.seat.leave('left');
    network.keptPlace = undefined;
    signals.raise('show-lobby', { parting });
  }

  dispose(): void {
    this.scope.dispose();
  }

  private follow(): void {
    const { room, parting } = this.seat;
    const everyone = [...room.players, ...room.chat, ...((room.expedition ?? room.report)?.members ?? [])];
    this.services.catalogue.typed = [...new Set(everyone.map(({ name }) => name))];
    if (parting) this.leave(parting);
  }
}
