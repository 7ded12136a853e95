import { State } from '../../framework/state.ts';
import type { GameStart } from '../../services/signals.ts';
import type { Host } from '../host.ts';
import { Journey } from '../journey.ts';

export class Gameplay extends State<Host, GameStart> {
  private journey: Journey | undefined;

  override enter(start: GameStart): void {
    this.journey = this.scope.own(new Journey(this.owner, start));
  }

  override update(elapsedMs: number): void {
    this.journey?.update(elapsedMs);
  }
}
