import { Scope, type Disposable } from '../../framework/scope.ts';
import { machineFor, type StateMachine } from '../../framework/state-machine.ts';
import { ScreenState, type ScreenRoot } from '../../framework/ui/screen-root.ts';
import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import type { Button } from '../../screens/parts/button.ts';
import type { Services } from '../../services/services.ts';
import type { FlowSignals } from '../../services/signals.ts';
import type { Problem } from '../../tiled/problem.ts';
import { verdictView, watchBarView } from './watch-views.ts';
import type { WatchedRun } from './watched-run.ts';

/** Each press doubles the speed, and the one after this goes back to life's. */
const TOP_SPEED = 16;

/** Lets time through to a recording, at the watcher's pace. It stands in for the modes' pause menus. */
export class Projector implements Disposable {
  readonly root: ScreenRoot;
  speed = 1;
  private readonly scope = new Scope();
  private readonly machine: StateMachine;

  constructor(
    readonly services: Services,
    readonly run: WatchedRun,
    readonly show: { update(elapsedMs: number): void },
  ) {
    const { page, signals } = services;
    this.root = menuRoot(services, page.menu);
    page.screens.classList.add('watched');
    this.scope.defer(() => page.screens.classList.remove('watched'));
    this.machine = this.scope.own(
      machineFor<Projector, FlowSignals>(this, signals)
        .in(Rolling)
        .on('escape', Held)
        .on('pause', Held)
        .in(Held)
        .on('escape', Rolling)
        .on('resume', Rolling)
        .anywhere()
        .on('recording-ended', Over)
        .start(Rolling),
    );
  }

  update(elapsedMs: number): void {
    this.machine.update(elapsedMs);
    this.root.refresh();
  }

  dispose(): void {
    this.scope.dispose();
  }
}

abstract class WithBar extends ScreenState<Projector> {
  protected createScreen(): Screen {
    const { owner } = this;
    const { catalogue, signals } = owner.services;
    const { say } = catalogue;
    const goFaster = () => (owner.speed = owner.speed < TOP_SPEED ? owner.speed * 2 : 1);
    return new Presenter(watchBarView, () => {
      const { kind } = owner.run.state.activity;
      return {
        label: say('recording.label'),
        note: kind === 'trading' ? say('recording.at-shop') : kind === 'resting' ? say('recording.at-lamp') : undefined,
        progress: { label: say('recording.progress'), share: owner.run.progress },
        buttons: [
          this.toggle(owner.services),
          { label: say('recording.speed', { speed: owner.speed }), press: goFaster },
          { label: say('recording.stop'), press: () => signals.raise('show-title') },
        ],
      };
    });
  }

  protected abstract toggle(services: Services): Button;
}

class Rolling extends WithBar {
  override update(elapsedMs: number): void {
    this.owner.show.update(elapsedMs * this.owner.speed);
  }

  protected toggle({ catalogue, signals }: Services): Button {
    return { label: catalogue.say('pause.open'), press: () => signals.raise('pause') };
  }
}

class Held extends WithBar {
  override enter(): void {
    const { page } = this.owner.services;
    page.setPaused(true);
    this.scope.defer(() => page.setPaused(false));
    super.enter(undefined);
  }

  protected toggle({ catalogue, signals }: Services): Button {
    return { label: catalogue.say('pause.resume'), press: () => signals.raise('resume') };
  }
}

class Over extends ScreenState<Projector, Problem | undefined> {
  protected createScreen(problem: Problem | undefined): Screen {
    const { catalogue, signals } = this.owner.services;
    const { say } = catalogue;
    const { file, replay } = this.owner.run.screening;
    return new Presenter(verdictView, () => ({
      title: say('recording.over'),
      file,
      verdict: problem?.message ?? say('recording.as-recorded'),
      isAsRecorded: !problem,
      buttons: [
        { label: say('ending.leave'), press: () => signals.raise('show-title') },
        { label: say('recording.again'), press: () => signals.raise('watch', { file, replay: replay.rewound() }) },
      ],
    }));
  }
}
