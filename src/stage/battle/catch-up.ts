import type { BattleMessage } from '../../rules/combat/battle-messages.ts';
import { unitNamed, type Battle } from '../../rules/combat/battle.ts';
import { cover } from '../../rules/combat/field.ts';
import { propsAfter } from '../../rules/combat/props.ts';
import { statOf } from '../../rules/combat/statuses.ts';
import { waitOf } from '../../rules/combat/timeline.ts';
import { subtract } from '../../rules/vector.ts';

/** Copies what one message says into the stage's own battle, as far as that can be seen. It decides nothing. */
export function catchUp(shown: Battle, message: BattleMessage): void {
  switch (message.type) {
    case 'battle-joined':
      delete shown.placing;
      return;
    case 'round-began':
      return void (shown.round = message.round);
    case 'ground-changed':
      return cover(shown, message.cells, message.surface);
    case 'prop-changed':
      return void (shown.props = propsAfter(shown.props, message.change, message.prop));
    case 'entered':
      return void (shown.units = [...shown.units, { ...message.as }]);
    case 'battle-decided':
      return;
    default:
      return catchUpUnit(shown, message);
  }
}

function catchUpUnit(shown: Battle, message: Extract<BattleMessage, { unit: string }>): void {
  const unit = unitNamed(shown, message.unit);
  const without = (status: string) => unit.statuses.filter(({ id }) => id !== status);
  switch (message.type) {
    case 'turn-began': {
      const finished = unitNamed(shown, shown.turn.unit);
      finished.readyAt += waitOf(statOf(shown, finished, 'speed'));
      return void Object.assign(shown, { time: message.time, turn: { unit: unit.id, moved: false, acted: false } });
    }
    case 'placed':
    case 'shifted':
      return void (unit.cell = message.to);
    case 'announced':
      return void (unit.omen = { skill: message.skill, offset: subtract(message.target, unit.cell) });
    case 'fell':
      // What is summoned falls with its summoner, unhurt.
      return void (unit.health = 0);
    case 'skill-used':
    case 'interrupted':
      delete unit.omen;
      return;
    case 'damaged':
    case 'healed':
      return void (unit.health = message.health);
    case 'status-gained':
      return void (unit.statuses = [...without(message.status.id), message.status]);
    case 'status-lost':
      return void (unit.statuses = without(message.status));
    case 'delayed':
      return void (unit.readyAt = message.readyAt);
    case 'lantern-changed':
      return void Object.assign(unit, { light: message.light, doused: message.change === 'snuffed' });
    default:
  }
}
