import type { Controller } from '../../framework/controller.ts';
import type { Battle, Unit } from '../../rules/combat/battle.ts';
import { chooseCommand } from '../../rules/combat/tactics.ts';
import type { Run } from '../run.ts';

/** Long enough to see whose turn it is. */
const THINKING_MS = 160;

/** Commands a unit of either side. */
export class AiController implements Controller<Unit> {
  private thoughtMs: number | undefined;

  constructor(
    private readonly run: Run,
    private readonly battle: Battle,
  ) {}

  possess(): void {
    this.thoughtMs = 0;
  }

  update(elapsedMs: number): void {
    if (this.thoughtMs === undefined) return;
    this.thoughtMs += elapsedMs;
    if (this.thoughtMs >= THINKING_MS) this.run.execute(chooseCommand(this.battle));
  }

  release(): void {
    this.thoughtMs = undefined;
  }
}
