import type { Pausable } from '../../framework/game-mode.ts';
import type { Disposable } from '../../framework/scope.ts';
import { machineFor } from '../../framework/state-machine.ts';
import { State } from '../../framework/state.ts';
import type { Services } from '../../services/services.ts';
import { holdPlay } from '../pause/hold-play.ts';
import { openShortMenu } from '../pause/short-menu.ts';
import type { Attempt } from './attempt.ts';
import { otherWayButton } from './trial-screens.ts';
import { nameOf } from './trial-words.ts';

interface Paused extends Pausable {
  readonly services: Services;
  readonly attempt: Attempt;
}

/** The machine that owns the Escape key during a trial. It yields that to the results. */
export function startTrialPause(mode: Paused): Disposable {
  const builder = machineFor(mode, mode.services.signals);
  for (const state of [Open, Yielding]) builder.in(state).on('restart-trial', Closed).on('tour-course', Closed);
  return builder
    .in(Closed)
    .on('escape', Open)
    .on('pause', Open)
    .on('show-results', Yielding)
    .in(Open)
    .on('resume', Closed)
    .start(Closed);
}

class Closed extends State<Paused> {}

class Yielding extends State<Paused> {}

class Open extends State<Paused> {
  override enter(): void {
    const { services, attempt } = this.owner;
    this.scope.defer(holdPlay(services, this.owner));
    const { catalogue, signals } = services;
    const present = () => ({
      about: nameOf(catalogue, attempt),
      entries: [
        { label: catalogue.say('trial.restart'), press: () => signals.raise('restart-trial') },
        otherWayButton(services, attempt),
      ],
      wayOut: { label: catalogue.say('trial.quit'), press: () => signals.raise('show-title', 'trials') },
    });
    this.scope.own(openShortMenu({ services, controls: 'trial', present }));
  }
}
