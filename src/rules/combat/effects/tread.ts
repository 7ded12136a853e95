import { unitNamed, type BattleContext, type Unit } from '../battle.ts';
import { damageOf } from '../damage.ts';
import { isAflame, surfaceAt } from '../field.ts';
import { changeProp, trapFor } from '../props.ts';
import { giveStatus, isWet } from '../statuses.ts';
import { passes } from '../target-filter.ts';
import { hurt } from './health.ts';

const FIRE_DAMAGE = 3;
/** How many turns the ground's own statuses last. */
export const LINGERS = 2;

/** What the ground does to a unit that has come onto it, or under whom it has changed. */
export function feelGround(context: BattleContext, unit: Unit, by?: string): void {
  const { battle } = context;
  if (surfaceAt(battle, unit.cell) === 'water') giveStatus(context, unit, { id: 'wet', turns: LINGERS, by });
  if (!isAflame(battle, unit.cell) || isWet(battle, unit)) return;
  hurt(context, unit, { by, amount: FIRE_DAMAGE, cause: 'fire' });
  giveStatus(context, unit, { id: 'burning', turns: LINGERS, by });
}

/** Whether coming onto its cell would do anything to a unit. */
export const isEventful = ({ battle }: BattleContext, unit: Unit): boolean =>
  surfaceAt(battle, unit.cell) === 'water' ||
  isAflame(battle, unit.cell) ||
  trapFor(battle, unit, unit.cell) !== undefined;

/** A unit has come onto its cell, on foot or not. It says whether it can go no further. */
export function tread(context: BattleContext, unit: Unit, by?: string): boolean {
  const { battle } = context;
  feelGround(context, unit, by);
  const trap = unit.health > 0 ? trapFor(battle, unit, unit.cell) : undefined;
  if (!trap) return unit.health === 0;
  changeProp(context, 'sprung', trap);
  const user = unitNamed(battle, trap.by);
  for (const effect of trap.effects) {
    if (!passes(effect.on, battle, unit, user)) continue;
    if (effect.kind === 'status') giveStatus(context, unit, { id: effect.status, turns: effect.turns, by: user.id });
    if (effect.kind !== 'damage') continue;
    const strike = { user, target: unit, skill: trap.skill, power: effect.power, isIndirect: true };
    hurt(context, unit, { by: user.id, cause: 'trap', ...damageOf(battle, strike) });
  }
  return true;
}
