import type { FighterEffect } from '../../content/definitions/skills.ts';
import { facingToward } from '../../facing.ts';
import { manhattan, same, type Point } from '../../vector.ts';
import type { BattleContext, Unit } from '../battle.ts';
import { damageOf } from '../damage.ts';
import { definitionOf, giveStatus, hasTrait, isWet, liftStatus, statOf } from '../statuses.ts';
import { waitOf } from '../timeline.ts';
import { jumpShock, touchFighter } from './elements.ts';
import { heal, hurt } from './health.ts';
import { relocate, shove } from './shove.ts';

const COUNTER_POWER = 80;

/** One skill landing on one unit. */
export interface Blow {
  user: Unit;
  target: Unit;
  skill: string;
  /** What a push drives away from, and a pull draws towards. */
  origin: Point;
  /** Everyone whom the skill reaches, so that its shock jumps to none of them twice. */
  reached: Set<Unit>;
}

export function applyToFighter(context: BattleContext, effect: FighterEffect, blow: Blow): void {
  const { battle } = context;
  const { user, target } = blow;
  switch (effect.kind) {
    case 'damage':
      return damage(context, blow, effect.power);
    case 'heal':
      return heal(context, target, effect.amount, user.id);
    case 'push':
    case 'pull':
      return drive(context, blow, effect.kind, effect.tiles);
    case 'status':
      return giveStatus(context, target, { id: effect.status, turns: effect.turns, by: user.id });
    case 'cleanse':
      if (effect.status !== undefined) return liftStatus(context, target, effect.status);
      for (const it of target.statuses) if (definitionOf(battle, it).harmful) liftStatus(context, target, it.id);
      return;
    case 'swap':
      return swap(context, blow);
    case 'delay':
      return delay(context, target, effect.percent);
  }
}

function damage(context: BattleContext, { user, target, skill, reached }: Blow, power: number): void {
  const { battle } = context;
  const strike = { user, target, skill, power };
  const element = battle.skills[skill]?.element;
  const conducts = element === 'shock' && isWet(battle, target);
  hurt(context, target, { by: user.id, ...damageOf(battle, strike) });
  touchFighter(context, element, strike);
  if (conducts) jumpShock(context, strike, reached);
}

/** One who retaliates strikes back once at a skill that hurt them from next door. */
export function retaliate(context: BattleContext, user: Unit, target: Unit): void {
  const { battle } = context;
  if (user.health === 0 || user.side === target.side || manhattan(user.cell, target.cell) > 1) return;
  if (!hasTrait(battle, user, 'retaliates') || hasTrait(battle, user, 'stunned')) return;
  const strike = { user, target, skill: user.skills[0] ?? '', power: COUNTER_POWER, isIndirect: true };
  hurt(context, target, { by: user.id, cause: 'counter', ...damageOf(battle, strike) });
}

function drive(context: BattleContext, { user, target, origin }: Blow, how: 'push' | 'pull', tiles: number): void {
  // Whoever is at the very centre of a burst is thrown from its user, and is as far in as a pull can draw them.
  const from = how === 'push' && same(origin, target.cell) ? user.cell : origin;
  if (same(from, target.cell)) return;
  const way = how === 'push' ? facingToward(from, target.cell, user.facing) : facingToward(target.cell, from);
  shove(context, target, { by: user, how, way, tiles, until: how === 'pull' ? from : undefined });
}

function swap(context: BattleContext, { user, target }: Blow): void {
  if (user === target || user.health === 0) return;
  if (target.side !== user.side && hasTrait(context.battle, target, 'steadfast'))
    return context.tell({ type: 'held-firm', unit: target.id });
  relocate(context, 'swap', user, [user, target.cell], [target, user.cell]);
}

/** Nobody is hastened to before the present turn, nor twice in a round, or two friends could stop the clock. */
function delay({ battle, tell }: BattleContext, unit: Unit, percent: number): void {
  if (percent < 0 && unit.hastenedIn === battle.round) return;
  const wait = waitOf(statOf(battle, unit, 'speed'));
  // The active unit's next wait is added only as its turn ends.
  const earliest = battle.time + 1 - (unit.id === battle.turn.unit ? Math.ceil(wait / 2) : 0);
  const readyAt = Math.max(Math.min(earliest, unit.readyAt), unit.readyAt + Math.round((wait * percent) / 100));
  if (readyAt === unit.readyAt) return;
  unit.readyAt = readyAt;
  if (percent < 0) unit.hastenedIn = battle.round;
  tell({ type: 'delayed', unit: unit.id, percent, readyAt });
}
