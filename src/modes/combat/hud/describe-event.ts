import type { BattleMessage } from '../../../rules/combat/battle-messages.ts';
import { unitNamed, type Battle } from '../../../rules/combat/battle.ts';
import { definitionOf } from '../../../rules/combat/statuses.ts';
import { defined } from '../../../rules/content/content.ts';
import type { Wording } from '../../../services/catalogue.ts';

type UnitMessage = Extract<BattleMessage, { unit: string }>;

/** What happens to a message's unit, without its name, for those messages that are worth words. */
export function phraseOf({ say, translate }: Wording, battle: Battle, message: UnitMessage): string | undefined {
  const statusNamed = (id: string) => translate(definitionOf(battle, { id }).name);
  switch (message.type) {
    case 'skill-used':
    case 'announced':
    case 'interrupted':
      return say(`event.${message.type}`, { skill: defined(battle.skills, message.skill).name });
    case 'damaged': {
      const { amount, cause, status, factors = [] } = message;
      const from =
        status === undefined ? cause && cause !== 'status' && say(`cause.${cause}`) : statusNamed(status).toLowerCase();
      const reasons = [...(from ? [from] : []), ...factors.map((factor) => say(`factor.${factor}`))].join(', ');
      return say(reasons ? 'event.damaged.why' : 'event.damaged', { amount, reasons });
    }
    case 'moved':
      return say('event.moved');
    case 'healed':
      return say('event.healed', { amount: message.amount });
    case 'shifted':
      return say(`event.${message.how}`);
    case 'collided':
      return message.other === undefined
        ? say('event.hits-wall')
        : say('event.hits-unit', { other: unitNamed(battle, message.other).name });
    case 'status-gained':
      return say('event.status-gained', { status: statusNamed(message.status.id) });
    case 'status-lost':
      return say('event.status-lost', { status: statusNamed(message.status) });
    case 'delayed':
      return say(message.percent > 0 ? 'event.delayed' : 'event.hastened');
    case 'lantern-changed':
      return message.change === 'parted' ? undefined : say(`event.lantern-${message.change}`);
    case 'held-firm':
    case 'turn-lost':
    case 'entered':
    case 'fell':
      return say(`event.${message.type}`);
    default:
      return undefined;
  }
}

/** A whole line for the log, for those messages that are worth one. `battle` must have everyone who is named. */
export function describeEvent(wording: Wording, battle: Battle, message: BattleMessage): string | undefined {
  const { say, translate } = wording;
  if (message.type === 'phase-changed') return translate(message.says);
  if ('unit' in message) {
    const what = phraseOf(wording, battle, message);
    return what && say('event.line', { name: unitNamed(battle, message.unit).name, what });
  }
  switch (message.type) {
    case 'ground-changed': {
      const { surface, cells } = message;
      const isQuiet = surface === 'embers' || surface === 'bare' || surface === 'grass';
      return isQuiet ? undefined : say(`event.ground.${surface}`, { tiles: cells.length });
    }
    case 'prop-changed':
      return message.change === 'taken'
        ? undefined
        : say(`event.prop.${message.change}`, { thing: say(`prop.${message.prop.kind}`) });
    case 'battle-decided':
      return say(`outcome.${message.outcome}`);
    default:
      return undefined;
  }
}
