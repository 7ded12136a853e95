import type { BattleMessage } from '../../rules/combat/battle-messages.ts';
import { unitNamed, type Battle } from '../../rules/combat/battle.ts';
import { defined } from '../../rules/content/content.ts';
import type { Say } from '../../services/catalogue.ts';

/** One line for the forecast or the log, for those messages that are worth one. */
export function describeEvent(say: Say, battle: Battle, message: BattleMessage): string | undefined {
  if (!('unit' in message)) return undefined;
  const { name } = unitNamed(battle, message.unit);
  switch (message.type) {
    case 'skill-used':
      return say('event.skill', { name, skill: defined(battle.skills, message.skill).name });
    case 'damaged': {
      const { amount, flank = 'front', shrouded } = message;
      const reasons = [
        ...(flank === 'front' ? [] : [say(`event.${flank}`)]),
        ...(shrouded ? [say('event.shrouded')] : []),
      ];
      return [say('event.damaged', { name, amount }), ...reasons].join(', ');
    }
    case 'healed':
      return say('event.healed', { name, amount: message.amount });
    case 'collided':
      return message.other === undefined
        ? say('event.hits-wall', { name })
        : say('event.hits-unit', { name, other: unitNamed(battle, message.other).name });
    case 'pushed':
    case 'fell':
      return say(`event.${message.type}`, { name });
    default:
      return undefined;
  }
}
