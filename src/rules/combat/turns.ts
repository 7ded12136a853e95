import { add } from '../vector.ts';
import { activeUnit, isHero, standing, unitAt, type BattleContext, type Unit } from './battle.ts';
import { spreadFire } from './effects/elements.ts';
import { heal, hurt } from './effects/health.ts';
import { bringOn } from './effects/on-tiles.ts';
import { feelGround } from './effects/tread.ts';
import { isFloor } from './field.ts';
import { decide } from './goals.ts';
import { spread } from './reach.ts';
import { resolveSkill } from './resolve-skill.ts';
import { ageStatuses, definitionOf, hasStatus, hasTrait, statOf } from './statuses.ts';
import { nextUp, roundAt, timeline, waitOf } from './timeline.ts';

/** Ends the present turn, and runs the battle on until someone can act or it is over. */
export function passTurn(context: BattleContext): void {
  const { battle } = context;
  for (;;) {
    const finished = activeUnit(battle);
    finished.readyAt = Math.max(battle.time + 1, finished.readyAt + waitOf(statOf(battle, finished, 'speed')));
    ageStatuses(context, finished);
    const [waiting, ...others] = battle.abreast ?? [];
    if (waiting) {
      Object.assign(battle, { turn: { ...waiting }, abreast: others });
      if (keepsTurn(context, activeUnit(battle))) return;
      continue;
    }
    // Between turns nobody is active.
    battle.turn = { unit: '', moved: false, acted: false };
    const isOver = runToNextTurn(context);
    const next = isOver ? finished : nextUp(standing(battle));
    battle.turn.unit = next.id;
    if (isOver) return;
    battle.time = next.readyAt;
    beginTurn(context, next);
    if (decide(context) || drawAbreast(context) || keepsTurn(context, next)) return;
  }
}

function keepsTurn({ battle, tell }: BattleContext, unit: Unit): boolean {
  if (unit.health === 0) return false;
  if (!hasTrait(battle, unit, 'stunned')) return true;
  tell({ type: 'turn-lost', unit: unit.id });
  return false;
}

/**
 * Begins the turns of the heroes who follow the active one in this round with nobody else between, where a battle
 * allows it. It says whether the battle ended meanwhile.
 */
export function drawAbreast(context: BattleContext): boolean {
  const { battle } = context;
  const first = battle.turn;
  if (!battle.abreast || !isHero(activeUnit(battle))) return false;
  for (const { unit, round } of timeline(battle, battle.units.length).slice(Number(activeUnit(battle).health > 0))) {
    const hasBegun = [first, ...battle.abreast].some((turn) => turn.unit === unit.id);
    if (!isHero(unit) || hasBegun || round > battle.round) break;
    if (unit.health === 0) continue;
    battle.turn = { unit: unit.id, moved: false, acted: false };
    battle.abreast = [...battle.abreast, battle.turn];
    beginTurn(context, unit);
    battle.turn = first;
    if (decide(context)) return true;
  }
  return false;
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
  const { battle, tell } = context;
  tell({ type: 'turn-began', unit: unit.id, time: battle.time });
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
