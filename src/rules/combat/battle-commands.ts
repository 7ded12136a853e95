import { lowest } from '../best.ts';
import type { Command, Refusal } from '../commands.ts';
import { defined } from '../content/content.ts';
import { facingToward } from '../facing.ts';
import { manhattan, same, type Point } from '../vector.ts';
import { areaOf, checkAim, unitsAffected } from './aim.ts';
import { activeUnit, opponentsOf, standing, type BattleContext, type Side, type Unit } from './battle.ts';
import { applyEffect } from './effects.ts';
import { pathOf, reachable } from './reach.ts';
import { passTurn } from './timeline.ts';

/** Each is for the unit whose turn it is. A turn ends by itself once the unit has both moved and acted. */
export type BattleCommand =
  | { type: 'move'; to: Point }
  | { type: 'use-skill'; skill: string; target: Point }
  | { type: 'undo-move' }
  | { type: 'end-turn' };

export function applyBattleCommand(context: BattleContext, command: Command): Refusal | void {
  if (context.battle.outcome) return 'not-now';
  const unit = activeUnit(context.battle);
  switch (command.type) {
    case 'move':
      return move(context, unit, command.to);
    case 'use-skill':
      return useSkill(context, unit, command.skill, command.target);
    case 'undo-move':
      return undoMove(context, unit);
    case 'end-turn':
      return standGuard(context, unit);
    default:
      return 'not-now';
  }
}

/** How many more of a unit's turns must begin before it can use a skill. */
export const cooldownOf = ({ cooldowns }: Unit, skill: string): number =>
  Object.hasOwn(cooldowns, skill) ? (cooldowns[skill] ?? 0) : 0;

function move(context: BattleContext, unit: Unit, to: Point): Refusal | void {
  const { battle, tell } = context;
  if (battle.turn.moved) return 'already-moved';
  const reach = reachable(battle, unit).find(({ cell }) => same(cell, to));
  if (!reach?.from) return 'unreachable';
  battle.turn.moved = true;
  battle.turn.before = { cell: unit.cell, facing: unit.facing };
  unit.cell = reach.cell;
  unit.facing = facingToward(reach.from.cell, reach.cell);
  tell({ type: 'moved', unit: unit.id, path: pathOf(reach) });
  if (battle.turn.acted) standGuard(context, unit);
}

function undoMove({ battle, tell }: BattleContext, unit: Unit): Refusal | void {
  const { before } = battle.turn;
  if (!before) return 'cannot-undo';
  Object.assign(unit, before);
  battle.turn = { unit: unit.id, moved: false, acted: false };
  tell({ type: 'move-undone', unit: unit.id, ...before });
}

function useSkill(context: BattleContext, user: Unit, id: string, target: Point): Refusal | void {
  const { battle, tell } = context;
  if (!user.skills.includes(id)) return 'unknown-skill';
  if (battle.turn.acted) return 'already-acted';
  if (cooldownOf(user, id) > 0) return 'cooling-down';
  const skill = defined(battle.skills, id);
  const refusal = checkAim(battle, user, skill, target);
  if (refusal) return refusal;

  battle.turn = { unit: user.id, moved: battle.turn.moved, acted: true };
  if (skill.cooldown > 0) user.cooldowns[id] = skill.cooldown + 1;
  user.facing = facingToward(user.cell, target, user.facing);
  const cells = areaOf(battle, user, skill, target);
  tell({ type: 'skill-used', unit: user.id, skill: id, target, cells, facing: user.facing });
  const origin = skill.shape === 'cross' ? target : user.cell;
  // The furthest first, so that a row which is pushed does not collide with itself.
  for (const unit of unitsAffected(battle, user, skill, target).reverse()) {
    for (const effect of skill.effects)
      if (unit.health > 0) applyEffect(context, effect, { user, target: unit, origin, skill: id });
  }
  if (!decide(context) && (battle.turn.moved || user.health === 0)) passTurn(context);
}

/** Ends the turn facing the nearest opponent, so that nobody is left with their back turned by accident. */
function standGuard(context: BattleContext, unit: Unit): void {
  const nearest = lowest(opponentsOf(context.battle, unit), ({ cell }) => manhattan(cell, unit.cell));
  const facing = facingToward(unit.cell, nearest?.cell ?? unit.cell, unit.facing);
  if (facing !== unit.facing) {
    unit.facing = facing;
    context.tell({ type: 'turned', unit: unit.id, facing });
  }
  passTurn(context);
}

/** If both sides fall at once, the party has won. */
function decide({ battle, tell }: BattleContext): boolean {
  const isBeaten = (side: Side) => standing(battle).every((unit) => unit.side !== side);
  if (!isBeaten('foes') && !isBeaten('party')) return false;
  battle.outcome = isBeaten('foes') ? 'victory' : 'defeat';
  tell({ type: 'battle-decided', outcome: battle.outcome });
  return true;
}
