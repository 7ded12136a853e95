import type { Refusal } from '../commands.ts';
import { applyBattleCommand, type BattleCommand } from './battle-commands.ts';
import type { BattleMessage } from './battle-messages.ts';
import { branch, type Battle } from './battle.ts';

export interface Forecast {
  after: Battle;
  messages: BattleMessage[];
  /** Why the first command that failed did so. Those after it were not tried. */
  refusal?: Refusal;
}

/** What some commands would do. It runs the real rules on a copy, so it cannot be wrong. */
export function forecast(battle: Battle, commands: readonly BattleCommand[]): Forecast {
  const after = branch(battle);
  const messages: BattleMessage[] = [];
  for (const command of commands) {
    const refusal = applyBattleCommand({ battle: after, tell: (message) => void messages.push(message) }, command);
    if (refusal) return { after, messages, refusal };
  }
  return { after, messages };
}
