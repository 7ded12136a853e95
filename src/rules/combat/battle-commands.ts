import { lowest } from '../best.ts';
import type { Command, Refusal } from '../commands.ts';
import { defined } from '../content/content.ts';
import { FACINGS, facingToward, type Facing } from '../facing.ts';
import { own } from '../own.ts';
import { manhattan, same, subtract, type Point } from '../vector.ts';
import { actionsOf, checkFlight, cooldownOf } from './actions.ts';
import { checkAim } from './aim.ts';
import {
  activeUnit,
  branch,
  isHero,
  opponentsOf,
  unitAt,
  type Battle,
  type BattleContext,
  type Unit,
} from './battle.ts';
import { takeLantern } from './effects/lanterns.ts';
import { isEventful, tread } from './effects/tread.ts';
import { decide } from './goals.ts';
import { pathOf, reachable, type Reach } from './reach.ts';
import { omenCells, resolveSkill } from './resolve-skill.ts';
import { isOut } from './statuses.ts';
import { passTurn } from './turns.ts';

/** Each is for the unit whose turn it is. A turn ends by itself once the unit has both moved and acted. */
export type BattleCommand =
  | { type: 'move'; to: Point }
  | { type: 'use-skill'; skill: string; target: Point }
  | { type: 'undo-move' }
  | { type: 'face'; facing: Facing }
  | { type: 'end-turn' }
  | { type: 'flee' }
  /** Before the battle is joined. Two heroes trade places. */
  | { type: 'place'; unit: string; to: Point }
  | { type: 'join-battle' };

export function applyBattleCommand(context: BattleContext, command: Command): Refusal | void {
  const { battle } = context;
  if (battle.outcome) return 'not-now';
  if (battle.placing) return prepare(context, command, battle.placing);
  const unit = activeUnit(battle);
  switch (command.type) {
    case 'move':
      return move(context, unit, command.to);
    case 'use-skill':
      return useSkill(context, unit, command.skill, command.target);
    case 'undo-move':
      return undoMove(context);
    case 'face':
      if (!FACINGS.includes(command.facing)) return 'nothing-there';
      battle.turn.faced = true;
      return turn(context, unit, command.facing);
    case 'end-turn':
      return standGuard(context, unit);
    case 'flee':
      return checkFlight(battle) ?? void decide(context, 'fled');
    default:
      return 'not-now';
  }
}

/** A command may come from a recording or another player, so its type promises nothing. */
const isCell = (cell?: Point) => Number.isInteger(cell?.x) && Number.isInteger(cell?.y);

function prepare(context: BattleContext, command: Command, zone: readonly Point[]): Refusal | void {
  const { battle, tell } = context;
  if (command.type === 'join-battle') {
    delete battle.placing;
    tell({ type: 'battle-joined' });
    return;
  }
  if (command.type !== 'place') return 'not-now';
  const hero = battle.units.find((unit) => unit.id === command.unit && isHero(unit));
  const to = isCell(command.to) ? zone.find((cell) => same(cell, command.to)) : undefined;
  if (!hero) return 'nothing-there';
  if (!to || same(to, hero.cell)) return 'unreachable';
  const other = unitAt(battle, to);
  if (other) other.cell = hero.cell;
  hero.cell = to;
  for (const { id, cell } of other ? [hero, other] : [hero]) tell({ type: 'placed', unit: id, to: cell });
}

function move(context: BattleContext, unit: Unit, to: Point): Refusal | void {
  const { battle } = context;
  if (battle.turn.moved) return 'already-moved';
  const reach = isCell(to) ? reachable(battle, unit).find(({ cell }) => same(cell, to)) : undefined;
  if (!reach?.from) return 'unreachable';
  const { units, props, quietSince, turn: fresh } = branch(battle);
  battle.turn = { unit: unit.id, moved: true, acted: fresh.acted, before: { units, props, quietSince, turn: fresh } };
  walk(context, unit, reach);
  if (decide(context)) return;
  if (isOut(battle, unit)) passTurn(context);
  else if (battle.turn.acted) standGuard(context, unit);
}

/** Takes a unit along a way that it can go, a step at a time. */
export function walk(context: BattleContext, unit: Unit, reach: Reach): void {
  let path: Point[] = [];
  for (const cell of pathOf(reach)) {
    // Nothing befalls one who is squeezing past a friend, so nobody stops or falls on a cell that is taken.
    const isPassing = unitAt(context.battle, cell) !== undefined;
    unit.facing = facingToward(unit.cell, cell);
    unit.cell = cell;
    path.push(cell);
    if (cell !== reach.cell && (isPassing || !isEventful(context, unit))) continue;
    context.tell({ type: 'moved', unit: unit.id, path });
    path = [];
    if (tread(context, unit)) break;
  }
  if (reach.from) takeLantern(context, unit);
}

function undoMove({ battle, tell }: BattleContext): Refusal | void {
  const { before } = battle.turn;
  if (!before) return 'cannot-undo';
  Object.assign(battle, branch({ ...battle, ...before }));
  const { id: unit, cell, facing } = activeUnit(battle);
  tell({ type: 'move-undone', unit, cell, facing });
}

/** What was on offer before a move still is after it, though the walk began a phase, so that a plan can be kept. */
function isOnOffer(battle: Battle, id: string): boolean {
  const { before } = battle.turn;
  if (actionsOf(battle, activeUnit(battle)).includes(id)) return true;
  return before !== undefined && isOnOffer({ ...battle, ...before }, id);
}

function useSkill(context: BattleContext, user: Unit, id: string, target: Point): Refusal | void {
  const { battle } = context;
  if (!isOnOffer(battle, id)) return 'unknown-skill';
  if (battle.turn.acted) return 'already-acted';
  if (cooldownOf(user, id) > 0) return 'cooling-down';
  const skill = defined(battle.skills, id);
  const refusal = isCell(target) ? checkAim(battle, user, skill, target) : 'out-of-range';
  if (refusal) return refusal;

  const { moved, faced } = battle.turn;
  const { facing } = user;
  const isAtOpponent = (unitAt(battle, target)?.side ?? user.side) !== user.side;
  battle.turn = { unit: user.id, moved, acted: true, ...(faced && { faced }) };
  act(context, user, id, { x: target.x, y: target.y });
  if (decide(context)) return;
  if (skill.announced || isOut(battle, user)) return passTurn(context);
  // The turn may end with this skill, so a facing that was chosen before it stands after it.
  if (faced && facing !== user.facing) turn(context, user, facing);
  if (moved && isAtOpponent) passTurn(context);
  else if (moved) standGuard(context, user);
}

/** Pays for a skill that is known to be legal, and lands or announces it. */
export function act(context: BattleContext, user: Unit, id: string, target: Point): void {
  const { battle, tell } = context;
  const { cooldown, announced } = defined(battle.skills, id);
  const supply = own(battle.supplies, id);
  if (cooldown > 0) user.cooldowns = { ...user.cooldowns, [id]: cooldown + 1 };
  if (supply !== undefined) battle.supplies = { ...battle.supplies, [id]: supply - 1 };
  user.facing = facingToward(user.cell, target, user.facing);
  if (!announced) return resolveSkill(context, user, id, target);
  user.omen = { skill: id, offset: subtract(target, user.cell) };
  tell({ type: 'announced', unit: user.id, skill: id, target, cells: omenCells(battle, user), facing: user.facing });
}

function turn({ tell }: BattleContext, unit: Unit, facing: Facing): void {
  unit.facing = facing;
  tell({ type: 'turned', unit: unit.id, facing });
}

/** Ends the turn facing the nearest opponent, so that nobody is left with their back turned by accident. */
function standGuard(context: BattleContext, unit: Unit): void {
  const nearest = lowest(opponentsOf(context.battle, unit), ({ cell }) => manhattan(cell, unit.cell));
  const facing = facingToward(unit.cell, nearest?.cell ?? unit.cell, unit.facing);
  if (facing !== unit.facing && !context.battle.turn.faced) turn(context, unit, facing);
  passTurn(context);
}
