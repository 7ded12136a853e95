import type { Controller } from '../../framework/controller.ts';
import { FixedStep } from '../../framework/fixed-step.ts';
import type { Disposable } from '../../framework/scope.ts';
import { machineFor, type StateMachine } from '../../framework/state-machine.ts';
import { State } from '../../framework/state.ts';
import { mapIdOf } from '../../rules/content/content.ts';
import { worldOf } from '../../rules/context.ts';
import type { Placed } from '../../rules/entities/entity.ts';
import { TICKS_PER_SECOND } from '../../rules/explore/walk.ts';
import { scoutFor } from '../../rules/explore/ways.ts';
import { currentStages } from '../../rules/quests/stages.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import type { FlowSignals } from '../../services/signals.ts';
import { ExploreStage } from '../../stage/explore-stage.ts';
import { startPauseMenu } from '../pause/pause-menu.ts';
import { PlayMode, speedOf, type Play } from '../play-mode.ts';
import { ReplayController } from '../watch/replay-controller.ts';
import { AutopilotController } from './autopilot-controller.ts';
import { AtCounter, LeavingCounter } from './counter.ts';
import { DialogueScreen } from './dialogue-screen.ts';
import { ExploreHud } from './explore-hud.ts';
import { Guide } from './guide.ts';
import { nearbySheet } from './nearby-sheet.ts';
import { PlayerController } from './player-controller.ts';

/** Free movement about a map, and the talk along the way. */
export class ExploreMode extends PlayMode {
  readonly controller: Controller<Placed>;
  private readonly stage: ExploreStage;
  private readonly hud: ExploreHud;
  private readonly guide = new Guide(this.play);
  private scouted: string | undefined;
  private readonly clock = new FixedStep(TICKS_PER_SECOND);

  constructor(play: Play) {
    super(play);
    const { services, run, scenes, watched } = play;
    const { signals, page, audio } = services;
    page.show('explore');
    audio.playMusic(worldOf(run).properties.music);
    this.stage = this.scope.own(new ExploreStage(scenes, run, play.sounds));
    this.hud = this.scope.own(new ExploreHud(play).mount(page.screens));
    this.controller = controllerFor(play);
    this.controller.possess(run.state.party[0]);
    this.scope.defer(() => this.controller.release());
    this.scope.defer(
      run.messages.subscribe((message) => {
        this.stage.show(message);
        this.guide.hear(message);
        if (message.type === 'locked') audio.play('refuse');
        if (message.type === 'line-spoken') signals.raise('talk');
        if (message.type === 'conversation-ended') signals.raise('stop-talking');
        // A counter's screen is for giving commands, which a watcher cannot.
        if (watched) return;
        if (message.type === 'shop-opened' || message.type === 'sat-down') signals.raise('counter-opened');
        if (message.type === 'left-counter') signals.raise('counter-closed');
      }),
    );
    this.draw();
  }

  /** A save may have been made in talk or at a counter. */
  override start(): this {
    const { services, run, watched } = this.play;
    const { kind } = run.state.activity;
    super.start();
    this.guide.greet();
    if (kind === 'talking') services.signals.raise('talk');
    if ((kind === 'trading' || kind === 'resting') && !watched) services.signals.raise('counter-opened');
    return this;
  }

  /** The rules refuse a tick when nothing is moving: after a door or a battle, or in talk that is not a cutscene. */
  passTime(elapsedMs: number): void {
    for (let ticks = this.clock.ticksIn(elapsedMs); ticks > 0; ticks--) this.play.run.execute({ type: 'tick' });
  }

  protected createMachine(): StateMachine {
    return machineFor<ExploreMode, FlowSignals>(this, this.play.services.signals)
      .in(Roaming)
      .on('talk', Talking)
      .on('counter-opened', AtCounter)
      .in(Talking)
      .on('stop-talking', Roaming)
      .in(AtCounter)
      .on('close-ledger', LeavingCounter)
      .anywhere()
      .on('counter-closed', Roaming)
      .start(Roaming);
  }

  protected createPauseMenu(): Disposable {
    return startPauseMenu({
      mode: this,
      play: this.play,
      entries: [],
      sheets: { nearby: () => nearbySheet(this.play) },
      controls: 'play',
    });
  }

  protected draw(): void {
    this.stage.draw();
    this.hud.refresh();
    this.guide.update();
    this.scout();
  }

  /** The marker can point the way to a map that the party has never seen, once the maps between are loaded. */
  private scout(): void {
    const { run, services } = this.play;
    const goal = currentStages(run)[0]?.stage.marker?.map;
    const { content, worlds } = services.library.edition;
    if (goal !== undefined && goal !== this.scouted)
      void scoutFor({ content, worlds, state: run.state }, mapIdOf(content, goal) ?? goal);
    this.scouted = goal;
  }
}

function controllerFor(play: Play): Controller<Placed> {
  if (play.watched) return new ReplayController(play.watched);
  if (!__BUILD__.tools.autopilot || !play.autopilot) return new PlayerController(play);
  return new AutopilotController(play.run, play.autopilot, () => speedOf(play));
}

class Roaming extends State<ExploreMode> {
  override update(elapsedMs: number): void {
    this.owner.controller.update(elapsedMs);
    this.owner.passTime(elapsedMs);
  }
}

class Talking extends State<ExploreMode> {
  private readonly screen = new DialogueScreen(this.owner.play);

  override enter(): void {
    const { services } = this.owner.play;
    this.scope.defer(menuRoot(services, services.page.screens).show(Talking, this.screen));
  }

  override update(elapsedMs: number): void {
    this.screen.update(elapsedMs);
    this.owner.passTime(elapsedMs);
    this.owner.controller.update(elapsedMs);
  }
}
