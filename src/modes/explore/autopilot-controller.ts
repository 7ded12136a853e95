import type { Controller } from '../../framework/controller.ts';
import type { Errands } from '../../rules/autopilot/errands.ts';
import type { Placed } from '../../rules/entities/entity.ts';
import { TICKS_PER_SECOND } from '../../rules/explore/walk.ts';
import type { Run } from '../run.ts';

/** Long enough for someone who is watching to see that something was said. */
const READING_MS = 700;
/** Of a frame, at the instant speed. */
const MOST_TICKS = 240;

/** Leads the party by the same commands as a player, and as fast as battles are shown. */
export class AutopilotController implements Controller<Placed> {
  private leader: Placed | undefined;
  private readMs = 0;

  constructor(
    private readonly run: Run,
    private readonly errands: Errands,
    private readonly speed: () => number,
  ) {}

  possess(leader: Placed): void {
    this.leader = leader;
  }

  update(elapsedMs: number): void {
    const { run, errands } = this;
    const speed = this.speed();
    this.readMs += elapsedMs;
    if (!this.leader || (run.state.activity.kind === 'talking' && this.readMs < READING_MS / speed)) return;
    this.readMs = 0;
    const command = errands.next(run);
    if (command) run.execute(command);
    const extraTicks = speed === Infinity ? MOST_TICKS : ((speed - 1) * elapsedMs * TICKS_PER_SECOND) / 1000;
    const isWalking = () => run.state.activity.kind === 'exploring' && run.state.party[0].route;
    for (let left = Math.min(extraTicks, MOST_TICKS); left >= 1 && isWalking(); left--) run.execute({ type: 'tick' });
  }

  release(): void {
    this.leader = undefined;
  }
}
