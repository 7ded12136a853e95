import type { Fight } from '../state.ts';
import type { BattleMessage } from './battle-messages.ts';
import { retell } from './rewind.ts';

/** Without the moves that were taken back, and all that came of those. */
export function asTheyStand(messages: readonly BattleMessage[]): BattleMessage[] {
  const kept: BattleMessage[] = [];
  let move: { unit: string; began: number } | undefined;
  for (const message of messages) {
    if (message.type === 'moved' && message.unit !== move?.unit) move = { unit: message.unit, began: kept.length };
    if (message.type === 'move-undone') kept.length = move?.began ?? kept.length;
    else kept.push(message);
    if (message.type === 'move-undone' || message.type === 'turn-began') move = undefined;
  }
  return kept;
}

/** What has happened in a battle. */
export const chronicleOf = (fight: Fight): BattleMessage[] => asTheyStand(retell(fight).messages);
