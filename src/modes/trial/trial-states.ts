import { State } from '../../framework/state.ts';
import type { Screen } from '../../framework/ui/view-controller.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import type { Services } from '../../services/services.ts';
import type { FlowSignals } from '../../services/signals.ts';
import { flightAt } from '../../stage/flight.ts';
import type { Rig } from '../../stage/rig.ts';
import type { TrialStage } from '../../stage/trial-stage.ts';
import type { Attempt } from './attempt.ts';
import type { Marshal } from './marshal.ts';
import { resultsScreen, tourScreen } from './trial-screens.ts';

/** `stillTour` is how long the course's name shows when the camera may not move. */
const MS = { stillTour: 3000, landing: 500, finishing: 1100 };

/** The trial's mode, as its states see it. */
export interface Meeting {
  readonly services: Services;
  readonly attempt: Attempt;
  readonly rig: Rig;
  readonly stage: TrialStage;
  readonly hud: Screen;
  readonly marshal: Marshal;
  /** Takes the player's orders, and runs the rules. */
  passTime(elapsedMs: number): void;
}

/** A state whose own screen takes the HUD's place. */
abstract class WithoutHud<Payload = unknown> extends State<Meeting, Payload> {
  override enter(_payload: Payload): void {
    const { element } = this.owner.hud;
    element.hidden = true;
    this.scope.defer(() => (element.hidden = false));
  }
}

/** The fly-through. */
export class Touring extends WithoutHud<FlowSignals['tour-course'] | undefined> {
  private screen: Screen | undefined;
  private spentMs = 0;

  override enter(way: FlowSignals['tour-course'] | undefined): void {
    const { services, attempt, marshal } = this.owner;
    const { page, input, signals } = services;
    super.enter(way);
    attempt.beginAgain(way?.reversed);
    page.show('trial');
    marshal.introduce();
    this.screen = this.scope.own(tourScreen(services, attempt));
    this.screen.mount(page.screens);
    const skip = () => signals.raise('restart-trial');
    const act = (action: string) => (action === 'confirm' || action === 'cancel') && skip();
    this.scope.defer(input.handle({ set: 'play', act, click: skip }));
    this.update(0);
  }

  override update(elapsedMs: number): void {
    const { services, attempt, rig, stage } = this.owner;
    const { flight, start } = attempt.course;
    const { motion } = rig.comfort;
    this.spentMs += elapsedMs;
    const progress = this.spentMs / (motion ? flight.seconds * 1000 : MS.stillTour);
    stage.touring = motion ? flightAt(flight.path, attempt.trial.reversed ? 1 - progress : progress) : start.position;
    this.screen?.refresh();
    if (progress >= 1) services.signals.raise('restart-trial');
  }

  override exit(): void {
    this.owner.stage.touring = undefined;
  }
}

export class Running extends State<Meeting> {
  override update(elapsedMs: number): void {
    this.owner.passTime(elapsedMs);
  }
}

export class Counting extends Running {
  override enter(): void {
    const { services, attempt, rig } = this.owner;
    attempt.beginAgain();
    services.page.show('trial');
    rig.glide(MS.landing);
  }
}

/** A breath, so that the last lamp is seen to light and a last click lands on no button. */
export class Finishing extends State<Meeting> {
  private spentMs = 0;

  override update(elapsedMs: number): void {
    this.spentMs += elapsedMs;
    if (this.spentMs >= MS.finishing) this.owner.services.signals.raise('show-results');
  }
}

export class Results extends WithoutHud {
  override enter(): void {
    const { services, attempt } = this.owner;
    super.enter(undefined);
    services.page.show('results');
    this.scope.defer(menuRoot(services, services.page.screens).show(undefined, resultsScreen(services, attempt)));
  }
}

export class Leaving extends WithoutHud {
  override enter(): void {
    super.enter(undefined);
    this.owner.services.signals.raise('show-title', 'trials');
  }
}
