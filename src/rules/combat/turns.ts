import { add } from '../vector.ts';
import { activeUnit, standing, unitAt, type BattleContext, type Unit } from './battle.ts';
import { spreadFire } from './effects/elements.ts';
import { heal, hurt } from './effects/health.ts';
import { bringOn } from './effects/on-tiles.ts';
import { feelGround } from './effects/tread.ts';
import { isFloor } from './field.ts';
import { decide } from './goals.ts';
import { spread } from './reach.ts';
import { resolveSkill } from './resolve-skill.ts';
import { ageStatuses, definitionOf, hasStatus, hasTrait, statOf } from './statuses.ts';
import { nextUp, roundAt, waitOf } from './timeline.ts';

/** Ends the present turn, and runs the battle on until someone can act or it is over. */
export function passTurn(context: BattleContext): void {
  const { battle, tell } = context;
  for (;;) {
    const finished = activeUnit(battle);
    finished.readyAt = Math.max(battle.time + 1, finished.readyAt + waitOf(statOf(battle, finished, 'speed')));
    ageStatuses(context, finished);
    // Between turns nobody is active.
    battle.turn = { unit: '', moved: false, acted: false };
    const isOver = runToNextTurn(context);
    const next = isOver ? finished : nextUp(standing(battle));
    battle.turn.unit = next.id;
    if (isOver) return;
    battle.time = next.readyAt;
    tell({ type: 'turn-began', unit: next.id, time: battle.time });
    beginTurn(context, next);
    if (decide(context)) return;
    if (next.health === 0) continue;
    if (!hasTrait(battle, next, 'stunned')) return;
    tell({ type: 'turn-lost', unit: next.id });
  }
}

/** It says whether the battle ended on the way. */
function runToNextTurn(context: BattleContext): boolean {
  const { battle, tell } = context;
  while (roundAt(nextUp(standing(battle)).readyAt) > battle.round) {
    battle.round += 1;
    if (decide(context)) return true;
    tell({ type: 'round-began', round: battle.round });
    spreadFire(context);
    if (decide(context)) return true;
    callReserves(context);
    if (decide(context)) return true;
  }
  return false;
}

/** One for whom there is no room waits for the next round. */
function callReserves(context: BattleContext): void {
  const { battle } = context;
  for (const reserve of battle.reserves.filter(({ round }) => round <= battle.round)) {
    const places = spread(battle, [reserve.near], Infinity);
    const place = places.find(({ cell }) => isFloor(battle, cell) && !unitAt(battle, cell));
    if (!place) continue;
    battle.reserves = battle.reserves.filter((other) => other !== reserve);
    battle.quietSince = battle.round;
    bringOn(context, reserve.recruit, place.cell);
  }
}

function beginTurn(context: BattleContext, unit: Unit): void {
  const { battle } = context;
  const resting = Object.entries(unit.cooldowns).filter(([, turns]) => turns > 1);
  unit.cooldowns = Object.fromEntries(resting.map(([skill, turns]) => [skill, turns - 1]));
  // One who stands in fire is hurt by burning, and not by the ground as well.
  const isBurning = hasStatus(unit, 'burning');
  for (const status of unit.statuses) {
    const { hurts, heals } = definitionOf(battle, status);
    if (hurts > 0) hurt(context, unit, { by: status.by, amount: hurts, cause: 'status', status: status.id });
    heal(context, unit, heals, status.by);
  }
  if (!isBurning) feelGround(context, unit);
  const { omen } = unit;
  if (!omen) return;
  delete unit.omen;
  resolveSkill(context, unit, omen.skill, add(unit.cell, omen.offset));
}
