import { State } from '../../framework/state.ts';
import { Projector } from '../../modes/watch/projector.ts';
import { WatchedRun } from '../../modes/watch/watched-run.ts';
import type { Screening } from '../../services/signals.ts';
import type { Host } from '../host.ts';
import { Journey } from '../journey.ts';

/** An ordinary journey, whose commands come from a recording and whose time comes from the projector. */
export class Watching extends State<Host, Screening> {
  private projector: Projector | undefined;

  override enter(screening: Screening): void {
    const { services } = this.owner;
    const run = new WatchedRun(services, screening);
    const journey = this.scope.own(new Journey(this.owner, {}, run));
    this.projector = this.scope.own(new Projector(services, run, journey));
  }

  override update(elapsedMs: number): void {
    this.projector?.update(elapsedMs);
  }
}
