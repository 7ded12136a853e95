import { GameMode } from '../../framework/game-mode.ts';
import { machineFor, type StateMachine } from '../../framework/state-machine.ts';
import { State } from '../../framework/state.ts';
import type { ScreenRoot } from '../../framework/ui/screen-root.ts';
import type { Screen } from '../../framework/ui/view-controller.ts';
import { battlefieldOf, type Battlefield } from '../../rules/expedition/battlefield.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import { RUN_SOUNDS } from '../../services/audio/sound-ids.ts';
import type { PageState } from '../../services/page.ts';
import type { FlowSignals, Sheet } from '../../services/signals.ts';
import type { Scenes } from '../../stage/composites.ts';
import type { Play } from '../play-mode.ts';
import { Bout } from './bout.ts';
import { DraftScreen } from './draft-screen.ts';
import { startExpeditionPause } from './expedition-pause.ts';
import type { Outing } from './outing.ts';
import { reportScreen } from './report-screen.ts';

/** One expedition after another, from the draft to the results. The authority decides; this follows, and asks. */
export class ExpeditionMode extends GameMode {
  readonly root: ScreenRoot;
  readonly sounds: Play['sounds'];
  loaded: { field: Battlefield; scenes: Scenes } | undefined;
  bout: Bout | undefined;
  /** A menu has the player's attention. Nothing stops for it. */
  isDistracted = false;
  private pauseMenu: StateMachine | undefined;
  private shown = '';

  constructor(readonly outing: Outing) {
    super();
    const { services, seat } = outing;
    this.root = menuRoot(services, services.page.screens);
    this.sounds = this.scope.own(services.audio.load(RUN_SOUNDS));
    this.scope.defer(() => services.announcer.clear());
    this.scope.defer(seat.changes.subscribe((change) => this.follow(change === 'replaced')));
  }

  override start(): this {
    super.start();
    this.follow(false);
    return this;
  }

  override update(elapsedMs: number): void {
    super.update(elapsedMs);
    this.pauseMenu?.update(elapsedMs);
  }

  pause(): void {
    this.isDistracted = true;
  }

  resume(): void {
    this.isDistracted = false;
  }

  sheetOf(name: Sheet): Screen | undefined {
    return this.bout?.sheetOf(name);
  }

  protected createPauseMenu(): StateMachine {
    return (this.pauseMenu = startExpeditionPause(this));
  }

  protected createMachine(): StateMachine {
    return machineFor<ExpeditionMode, FlowSignals>(this, this.outing.services.signals)
      .in(Loading)
      .on('composite-loaded', Fighting)
      .in(Drafting)
      .on('catch-up', Drafting)
      .in(Fighting)
      .on('catch-up', Fighting)
      .on('composite-loaded', Fighting)
      .anywhere()
      .on('draft', Drafting)
      .on('load-battle', Loading)
      .on('show-results', Results)
      .start(SettingOut);
  }

  /** Turns where the room has got to into the flow. */
  private follow(isReplaced: boolean): void {
    const { seat, services } = this.outing;
    const { expedition, report } = seat.room;
    const wentAlong = report?.members.some(({ id }) => id === seat.you);
    const signal = expedition ? (expedition.battle ? 'load-battle' : 'draft') : wentAlong ? 'show-results' : 'regroup';
    const due = [signal, (expedition ?? report)?.seed, expedition?.stage].join();
    const isNew = due !== this.shown;
    this.shown = due;
    if (!isNew && !(isReplaced && expedition)) return;
    services.signals.raise('screen-changed');
    services.signals.raise(isNew ? signal : 'catch-up');
  }
}

class SettingOut extends State<ExpeditionMode> {}

abstract class OverBackdrop extends State<ExpeditionMode> {
  protected open(state: PageState, create: () => Screen): void {
    const { outing, root } = this.owner;
    const { page, signals } = outing.services;
    const show = () => {
      const dispose = root.show(undefined, create());
      page.show(state);
      signals.raise('screen-changed');
      return { dispose };
    };
    this.scope.own(outing.overBackdrop(show));
  }

  override update(): void {
    this.owner.root.refresh();
  }
}

class Drafting extends OverBackdrop {
  override enter(): void {
    const { outing } = this.owner;
    const { expedition } = outing.seat.room;
    if (expedition) this.open('room', () => new DraftScreen(outing, expedition));
  }
}

class Loading extends State<ExpeditionMode> {
  override enter(): void {
    const { outing } = this.owner;
    const { room, venue } = outing.seat;
    if (!room.expedition) return;
    const field = battlefieldOf(venue, room.expedition);
    outing.loadField(field, (scenes) => (this.owner.loaded = { field, scenes }));
  }
}

class Fighting extends State<ExpeditionMode> {
  override enter(): void {
    const { owner } = this;
    const { expedition } = owner.outing.seat.room;
    if (!owner.loaded || !expedition?.battle) return;
    const { field, scenes } = owner.loaded;
    const play = { services: owner.outing.services, scenes, sounds: owner.sounds };
    play.services.signals.raise('screen-changed');
    owner.bout = this.scope.own(new Bout(owner, play, field, expedition, expedition.battle));
    this.scope.defer(() => (owner.bout = undefined));
  }

  override update(elapsedMs: number): void {
    this.owner.bout?.update(elapsedMs);
  }
}

class Results extends OverBackdrop {
  override enter(): void {
    const { outing } = this.owner;
    const { report } = outing.seat.room;
    if (report) this.open('results', () => reportScreen(outing, report));
  }
}
