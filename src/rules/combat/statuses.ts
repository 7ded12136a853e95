import { defined } from '../content/content.ts';
import type { StatusDefinition, Trait } from '../content/definitions/statuses.ts';
import { STAT_RANGES } from '../stats/stat-names.ts';
import { clamp } from '../vector.ts';
import type { Battle, BattleContext, Status, Unit } from './battle.ts';
import { surfaceAt } from './field.ts';

export const definitionOf = ({ statuses }: Battle, { id }: Pick<Status, 'id'>): StatusDefinition =>
  defined(statuses, id);

export const hasStatus = ({ statuses }: Unit, id: string): boolean => statuses.some((it) => it.id === id);

/** The status that gives a unit a trait. */
export function statusWith(battle: Battle, { statuses }: Unit, trait: Trait): Status | undefined {
  for (const status of statuses) if (definitionOf(battle, status).traits.includes(trait)) return status;
  return undefined;
}

export const hasTrait = (battle: Battle, unit: Unit, trait: Trait): boolean =>
  statusWith(battle, unit, trait) !== undefined;

/** One who falls or is stunned in their own turn loses the rest of it. */
export const isOut = (battle: Battle, unit: Unit): boolean => unit.health === 0 || hasTrait(battle, unit, 'stunned');

export const isWet = (battle: Battle, unit: Unit): boolean =>
  battle.raining || hasStatus(unit, 'wet') || surfaceAt(battle, unit.cell) === 'water';

/** A stat with its bearer's statuses. */
export function statOf(
  battle: Battle,
  unit: Unit,
  stat: keyof StatusDefinition['stats'],
  base = unit.stats[stat],
): number {
  if (unit.statuses.length === 0) return base;
  const value = unit.statuses.reduce((sum, status) => sum + (definitionOf(battle, status).stats[stat] ?? 0), base);
  return clamp(value, ...STAT_RANGES[stat]);
}

/** A second dose does not stack: the longer stands. The wet do not burn. */
export function giveStatus(context: BattleContext, unit: Unit, { id, turns, by }: Status): void {
  const { battle, tell } = context;
  if (unit.health === 0 || (id === 'burning' && isWet(battle, unit))) return;
  if (id === 'wet') liftStatus(context, unit, 'burning');
  // The turn in which it is gained does not count.
  const status = { id, turns: turns + Number(unit.id === battle.turn.unit), ...(by !== undefined && { by }) };
  if (unit.statuses.some((it) => it.id === id && it.turns >= status.turns)) return;
  unit.statuses = [...unit.statuses.filter((it) => it.id !== id), status];
  tell({ type: 'status-gained', unit: unit.id, status });
  if (definitionOf(battle, status).traits.includes('stunned')) interrupt(context, unit);
}

export function liftStatus({ tell }: BattleContext, unit: Unit, id: string): void {
  if (!hasStatus(unit, id)) return;
  unit.statuses = unit.statuses.filter((it) => it.id !== id);
  tell({ type: 'status-lost', unit: unit.id, status: id });
}

/** As a unit's turn ends. */
export function ageStatuses(context: BattleContext, unit: Unit): void {
  unit.statuses = unit.statuses.map((status) => ({ ...status, turns: status.turns - 1 }));
  for (const { id, turns } of unit.statuses) if (turns <= 0) liftStatus(context, unit, id);
}

function interrupt({ tell }: BattleContext, unit: Unit): void {
  if (unit.omen) tell({ type: 'interrupted', unit: unit.id, skill: unit.omen.skill });
  delete unit.omen;
}
