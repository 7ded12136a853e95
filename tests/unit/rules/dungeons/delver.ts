import { applyCommand, type Outcome } from '../../../../src/rules/apply-command.ts';
import { Errands } from '../../../../src/rules/autopilot/errands.ts';
import { autopilotsCommand } from '../../../../src/rules/autopilot/simulate.ts';
import type { Command } from '../../../../src/rules/commands.ts';
import type { Game } from '../../../../src/rules/context.ts';
import { floorOf } from '../../../../src/rules/dungeons/floor-id.ts';
import type { Atlas } from '../../../../src/rules/world/atlas.ts';

const MOST_COMMANDS = 100_000;

/** The thorough autopilot, a floor at a time. It fights every foe and opens every chest, and never rewinds. */
export class Delver {
  /** For the floor that was played last. */
  tally = { ticks: 0, battles: 0, rounds: 0, turns: 0 };

  constructor(
    readonly game: Game & { worlds: Atlas },
    private readonly execute = (command: Command): Outcome => applyCommand(game, command),
  ) {}

  /** From the top of a floor until the party is on the stairs, or the run is over, or something holds. */
  async playFloor(until = () => false): Promise<void> {
    const { state, worlds } = this.game;
    if (state.activity.kind === 'travelling') {
      await worlds.loadOne(state.activity.to.map);
      this.execute({ type: 'arrive' });
    }
    this.tally = { ticks: 0, battles: 0, rounds: 0, turns: 0 };
    const errands = new Errands(true);
    for (let count = 0; count < MOST_COMMANDS; count++) {
      const { activity } = state;
      if (until() || activity.kind === 'travelling' || activity.kind === 'finished') return;
      if (activity.kind === 'fighting' && activity.battle.outcome) {
        this.tally.battles++;
        this.tally.rounds += activity.battle.round;
      }
      const command = autopilotsCommand(this.game, errands);
      this.tally.turns += this.execute(command).messages.filter(({ type }) => type === 'turn-began').length;
      this.tally.ticks += Number(command.type === 'tick');
    }
    throw new Error(`The party is stuck on ${state.map}.`);
  }

  get depth(): number {
    return floorOf(this.game.state)?.depth ?? 0;
  }
}
