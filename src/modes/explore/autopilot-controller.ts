import type { Controller } from '../../framework/controller.ts';
import type { Errands } from '../../rules/autopilot/errands.ts';
import type { Placed } from '../../rules/entities/entity.ts';
import type { Run } from '../run.ts';

/** Long enough for someone who is watching to see that something was said. */
const READING_MS = 700;

/** Leads the party by the same commands as a player. */
export class AutopilotController implements Controller<Placed> {
  private leader: Placed | undefined;
  private readMs = 0;

  constructor(
    private readonly run: Run,
    private readonly errands: Errands,
  ) {}

  possess(leader: Placed): void {
    this.leader = leader;
  }

  update(elapsedMs: number): void {
    this.readMs += elapsedMs;
    if (!this.leader || (this.run.state.activity.kind === 'talking' && this.readMs < READING_MS)) return;
    this.readMs = 0;
    const command = this.errands.next(this.run);
    if (command) this.run.execute(command);
  }

  release(): void {
    this.leader = undefined;
  }
}
