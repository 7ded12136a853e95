import type { Controller } from '../../framework/controller.ts';
import type { Command } from '../../rules/commands.ts';
import { TICKS_PER_SECOND } from '../../rules/explore/walk.ts';
import type { GameState } from '../../rules/state.ts';
import type { WatchedRun } from './watched-run.ts';

/** A recording holds no time but ticks, so every other command is given about as long as it takes to follow. */
const WAIT_MS = { tick: 1000 / TICKS_PER_SECOND, order: 250, line: 700, letter: 35, choice: 900 };

/** These are given while time runs, and a wait would make the walk stutter. */
const ON_THE_MOVE: ReadonlySet<Command['type']> = new Set(['steer', 'walk-to', 'approach', 'interact']);

function waitBefore(command: Command | undefined, { activity }: GameState): number {
  if (command?.type === 'tick') return WAIT_MS.tick;
  if (command && ON_THE_MOVE.has(command.type)) return 0;
  if (activity.kind !== 'talking' || command?.type === 'skip') return WAIT_MS.order;
  const { text, choices } = activity.line;
  return WAIT_MS.line + text.length * WAIT_MS.letter + (choices.length > 0 ? WAIT_MS.choice : 0);
}

/** Gives a recording's commands, for whichever pawn it possesses. */
export class ReplayController implements Controller<unknown> {
  /** The time that has passed, and that no command has yet used. There is none without a pawn. */
  private spareMs: number | undefined;

  constructor(private readonly run: WatchedRun) {}

  possess(): void {
    this.spareMs = 0;
  }

  update(elapsedMs: number): void {
    if (this.spareMs === undefined) return;
    const { run } = this;
    this.spareMs += elapsedMs;
    for (;;) {
      const { upcoming, state } = run;
      const doing = state.activity.kind;
      const waitMs = waitBefore(upcoming, state);
      if (this.spareMs < waitMs) return;
      this.spareMs -= waitMs;
      run.advance();
      // Only a walk runs on within a frame. After anything else the machines must have their turn.
      if (!upcoming || waitMs > WAIT_MS.tick || state.activity.kind !== doing) break;
    }
    this.spareMs = 0;
  }

  release(): void {
    this.spareMs = undefined;
  }
}
