import type { Feed } from '../framework/channel.ts';
import type { WorldMessage } from '../rules/messages.ts';
import type { RunTotals } from '../services/signals.ts';

export const FIGURES = ['dealt', 'taken', 'healed', 'felled'] as const;
export type Figures = Record<(typeof FIGURES)[number], number>;

/** The player's figures and records, gathered from World messages. */
export class PlayerState {
  readonly totals: RunTotals = { battlesWon: 0, goldFound: 0 };
  /** Whether they have found out how to walk. */
  hasWalked = false;
  /** In the latest battle, by unit. */
  private readonly units = new Map<string, Figures & { bestBlow: number }>();

  constructor(messages: Feed<WorldMessage>) {
    messages.subscribe((message) => this.hear(message));
  }

  figuresOf(unit: string): Figures & { bestBlow: number } {
    const figures = this.units.get(unit) ?? { dealt: 0, taken: 0, healed: 0, felled: 0, bestBlow: 0 };
    this.units.set(unit, figures);
    return figures;
  }

  private hear(message: WorldMessage): void {
    switch (message.type) {
      case 'battle-began':
        return this.units.clear();
      case 'damaged': {
        const striker = this.figuresOf(message.by);
        striker.dealt += message.amount;
        striker.bestBlow = Math.max(striker.bestBlow, message.amount);
        return void (this.figuresOf(message.unit).taken += message.amount);
      }
      case 'healed':
        return void (this.figuresOf(message.by).healed += message.amount);
      case 'fell':
        return void (this.figuresOf(message.by).felled += 1);
      case 'battle-decided':
        return void (this.totals.battlesWon += Number(message.outcome === 'victory'));
      case 'gained-gold':
        return void (this.totals.goldFound += message.amount);
      default:
    }
  }
}
