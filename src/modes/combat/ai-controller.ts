import type { Controller } from '../../framework/controller.ts';
import { obey } from '../../rules/autopilot/play-battle.ts';
import type { BattleCommand } from '../../rules/combat/battle-commands.ts';
import type { Battle, Unit } from '../../rules/combat/battle.ts';
import { think, type Thought } from '../../rules/combat/tactics.ts';
import type { Run } from '../run.ts';

/** Long enough to see whose turn it is. */
const PAUSE_MS = 160;
/** Of each frame. A thought that needs longer goes on in the next. */
const THINKING_MS = 4;

/** Commands a unit of either side. */
export class AiController implements Controller<Unit> {
  private thought: Thought | undefined;
  private commands: BattleCommand[] | undefined;
  private waitedMs = 0;

  constructor(
    private readonly run: Pick<Run, 'execute'>,
    private readonly battle: Battle,
    private readonly now = () => performance.now(),
  ) {}

  possess(): void {
    this.thought = think(this.battle);
    this.waitedMs = 0;
  }

  update(elapsedMs: number): void {
    this.waitedMs += elapsedMs;
    const until = this.now() + THINKING_MS;
    while (this.thought && !this.commands) {
      this.commands = this.thought.next().value ?? undefined;
      if (this.now() >= until) break;
    }
    const { commands } = this;
    if (!commands || this.waitedMs < PAUSE_MS) return;
    this.release();
    const refusal = obey(this.battle, commands, (command) => this.run.execute(command));
    if (refusal) throw new Error(`The AI was refused: ${refusal}.`);
  }

  release(): void {
    this.thought = this.commands = undefined;
  }
}
