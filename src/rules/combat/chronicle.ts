import type { Fight } from '../state.ts';
import type { BattleMessage } from './battle-messages.ts';
import { retell } from './rewind.ts';

/** What has happened in a battle, without the moves that were taken back and all that came of those. */
export function chronicleOf(fight: Fight): BattleMessage[] {
  const kept: BattleMessage[] = [];
  let moveBegan: number | undefined;
  for (const message of retell(fight).messages) {
    if (message.type === 'moved') moveBegan ??= kept.length;
    if (message.type === 'move-undone') kept.length = moveBegan ?? kept.length;
    else kept.push(message);
    if (message.type === 'move-undone' || message.type === 'turn-began') moveBegan = undefined;
  }
  return kept;
}
