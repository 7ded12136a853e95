import type { Controller } from '../../framework/controller.ts';
import type { Cleanup } from '../../framework/scope.ts';
import { steeringFor, strollOf } from '../../rules/explore/lead.ts';
import type { TrialCommand } from '../../rules/trial/trial.ts';
import { same } from '../../rules/vector.ts';
import type { Services } from '../../services/services.ts';
import type { Rig } from '../../stage/rig.ts';
import type { Attempt } from './attempt.ts';

/** Runs by keys, sticks, clicks and taps. */
export class RunnerController implements Controller<Attempt> {
  private attempt: Attempt | undefined;
  private stopListening: Cleanup | undefined;

  constructor(
    private readonly services: Services,
    private readonly rig: Rig,
  ) {}

  possess(attempt: Attempt): void {
    this.attempt = attempt;
    this.stopListening = this.services.input.handle({
      set: 'play',
      act: (action) => action === 'nearby' && this.send({ type: 'seek' }),
      click: (place) => this.send({ type: 'walk-to', place: this.rig.toMap(place) }),
    });
  }

  update(): void {
    const { attempt } = this;
    const direction = this.services.input.direction();
    const pace = strollOf(direction);
    if (attempt && !same(steeringFor(direction, pace), attempt.trial.steering)) {
      attempt.execute({ type: 'steer', direction, pace });
    }
  }

  release(): void {
    this.stopListening?.();
    this.attempt = undefined;
  }

  private send(command: TrialCommand): void {
    if (this.attempt?.execute(command) === 'no-way') this.services.audio.play('refuse');
  }
}
