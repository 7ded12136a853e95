import { LONGEST_STATUS } from '../../content/definitions/statuses.ts';
import type { Wound } from '../battle-messages.ts';
import type { BattleContext, Unit } from '../battle.ts';
import { giveStatus } from '../statuses.ts';
import { dropLantern } from './lanterns.ts';

/** Every loss of health goes through here. */
export function hurt(context: BattleContext, unit: Unit, wound: Wound): void {
  const { battle, tell } = context;
  if (unit.health === 0) return;
  unit.health = Math.max(0, unit.health - wound.amount);
  tell({ type: 'damaged', unit: unit.id, health: unit.health, ...wound });
  // Summons could be felled for ever, so they are no sign that a battle is getting anywhere.
  if (unit.health < unit.lowest && unit.summoner === undefined) battle.quietSince = battle.round;
  unit.lowest = Math.min(unit.lowest, unit.health);
  if (unit.health === 0) fall(context, unit, wound.by);
  else enterPhases(context, unit);
}

export function heal({ tell }: BattleContext, unit: Unit, most: number, by?: string): void {
  const amount = Math.min(most, unit.stats.health - unit.health);
  if (unit.health === 0 || amount <= 0) return;
  unit.health += amount;
  tell({ type: 'healed', unit: unit.id, by, amount, health: unit.health });
}

/** What it summoned falls with it. */
function fall(context: BattleContext, unit: Unit, by?: string): void {
  unit.health = 0;
  unit.statuses = [];
  if (unit.omen) delete unit.omen;
  context.tell({ type: 'fell', unit: unit.id, by });
  dropLantern(context, unit);
  for (const other of context.battle.units) if (other.summoner === unit.id && other.health > 0) fall(context, other);
}

function enterPhases(context: BattleContext, unit: Unit): void {
  for (const { below, says, skills, status, temperament } of unit.phases) {
    if (unit.health * 100 >= unit.stats.health * below) return;
    unit.phases = unit.phases.slice(1);
    unit.skills = skills ?? unit.skills;
    if (temperament !== undefined) unit.temperament = temperament;
    context.tell({ type: 'phase-changed', unit: unit.id, says });
    if (status !== undefined) giveStatus(context, unit, { id: status, turns: LONGEST_STATUS });
  }
}
