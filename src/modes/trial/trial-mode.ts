import { FixedStep } from '../../framework/fixed-step.ts';
import { GameMode } from '../../framework/game-mode.ts';
import type { Disposable } from '../../framework/scope.ts';
import { machineFor, type StateMachine } from '../../framework/state-machine.ts';
import { TICKS_PER_SECOND } from '../../rules/explore/walk.ts';
import { TRIAL_SOUNDS } from '../../services/audio/sound-ids.ts';
import type { Services } from '../../services/services.ts';
import type { FlowSignals } from '../../services/signals.ts';
import type { Scenes } from '../../stage/composites.ts';
import type { Rig } from '../../stage/rig.ts';
import { TrialStage } from '../../stage/trial-stage.ts';
import type { Attempt } from './attempt.ts';
import { Marshal } from './marshal.ts';
import { RunnerController } from './runner-controller.ts';
import { TrialHud } from './trial-hud.ts';
import { startTrialPause } from './trial-pause.ts';
import { Counting, Finishing, Leaving, Results, Running, Touring, type Meeting } from './trial-states.ts';

/** Lamps to light in order, against the clock. It has no party and no save, only a runner and a record. */
export class TrialMode extends GameMode implements Meeting {
  readonly rig: Rig;
  readonly stage: TrialStage;
  readonly hud: TrialHud;
  readonly marshal: Marshal;
  readonly controller: RunnerController;
  private readonly onlookersClock = new FixedStep(TICKS_PER_SECOND);
  private readonly clock = new FixedStep(TICKS_PER_SECOND);
  private timeFlows = true;

  constructor(
    readonly services: Services,
    scenes: Scenes,
    readonly attempt: Attempt,
  ) {
    super();
    const { audio, library, page, signals, announcer } = services;
    const { music, ambience } = attempt.course.world.properties;
    audio.playMusic(music);
    audio.playAmbience(ambience);
    this.rig = scenes.map.rig;
    this.stage = this.scope.own(new TrialStage(scenes, library.content, attempt.course));
    this.hud = this.scope.own(new TrialHud(services, attempt).mount(page.screens));
    this.marshal = new Marshal(services, this.scope.own(audio.load(TRIAL_SOUNDS)), attempt);
    this.controller = new RunnerController(services, this.rig);
    this.controller.possess(attempt);
    this.scope.defer(() => this.controller.release());
    this.scope.defer(() => announcer.clear());
    this.scope.defer(
      attempt.messages.subscribe((message) => {
        this.stage.show(message);
        this.marshal.hear(message);
        if (message.type === 'set-off') signals.raise('set-off');
        if (message.type === 'finished') signals.raise('trial-finished');
      }),
    );
  }

  pause(): void {
    this.timeFlows = false;
  }

  resume(): void {
    this.timeFlows = true;
  }

  override update(elapsedMs: number): void {
    const { attempt, stage } = this;
    if (this.timeFlows) {
      this.services.page.keepFocus();
      this.rig.advance(elapsedMs);
      for (let ticks = this.onlookersClock.ticksIn(elapsedMs); ticks > 0; ticks--) stage.onlookers.tick();
      super.update(elapsedMs);
    }
    stage.draw(attempt.trial, attempt.record?.ghost);
    this.hud.refresh();
  }

  passTime(elapsedMs: number): void {
    this.controller.update();
    for (let ticks = this.clock.ticksIn(elapsedMs); ticks > 0; ticks--) this.attempt.execute({ type: 'tick' });
  }

  protected createMachine(): StateMachine {
    return machineFor<Meeting, FlowSignals>(this, this.services.signals)
      .in(Counting)
      .on('set-off', Running)
      .in(Running)
      .on('trial-finished', Finishing)
      .in(Finishing)
      .on('show-results', Results)
      .in(Results)
      .on('escape', Leaving)
      .on('back', Leaving)
      .anywhere()
      .on('restart-trial', Counting)
      .on('tour-course', Touring)
      .start(Touring);
  }

  protected createPauseMenu(): Disposable {
    return startTrialPause(this);
  }
}
