import type { Command, Refusal } from '../commands.ts';
import type { Context } from '../context.ts';
import { copy } from '../copy.ts';
import { rollSpoils } from '../loot/spoils.ts';
import type { Fight } from '../state.ts';
import { claimVictory, retreat, withdraw } from './aftermath.ts';
import { applyBattleCommand } from './battle-commands.ts';
import { retryBattle } from './encounter.ts';
import { rewind } from './rewind.ts';

/** A command while the party is fighting: one about the battle as a whole, or one within it. */
export function applyFightCommand(context: Context, fight: Fight, command: Command): Refusal | void {
  switch (command.type) {
    case 'claim-victory':
      return claimVictory(context, fight);
    case 'withdraw':
      return withdraw(context, fight);
    case 'retreat':
      return retreat(context, fight);
    case 'retry-battle':
      return retryBattle(context, fight);
    case 'rewind':
      return rewind(context, fight, command.turns);
    default: {
      const { battle } = fight;
      const refusal = applyBattleCommand({ battle, tell: context.tell }, command);
      if (refusal) return refusal;
      fight.log.push(copy(command));
      // Rolled at once, so that the results can show what claiming will give.
      if (battle.outcome === 'victory') fight.spoils = rollSpoils(context, battle);
    }
  }
}
