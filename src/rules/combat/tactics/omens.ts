import { add, same, type Point } from '../../vector.ts';
import { activeUnit, type Battle, type BattleContext, type Unit } from '../battle.ts';
import { omenCells, resolveSkill } from '../resolve-skill.ts';
import { hasTrait, statOf } from '../statuses.ts';
import { waitOf } from '../timeline.ts';
import { trialOf } from './trial.ts';

/** Lands the blow that a unit has announced, ahead of its time. */
function land(trial: BattleContext, index: number): void {
  const user = trial.battle.units[index];
  if (user?.omen) resolveSkill(trial, user, user.omen.skill, add(user.cell, user.omen.offset));
}

/** The health that announced blows would take from the active unit if it stayed on a cell. One that heals gives less than none. */
export function omensOver(battle: Battle): (cell: Point) => number {
  const omens = battle.units.flatMap((user, index) => (user.omen ? { index, cells: omenCells(battle, user) } : []));
  return (cell) => {
    let harm = 0;
    for (const { index, cells } of omens) {
      if (!cells.some((it) => same(it, cell))) continue;
      const trial = trialOf(battle);
      const unit = activeUnit(trial.battle);
      unit.cell = cell;
      land(trial, index);
      harm += activeUnit(battle).health - (unit.health === 0 ? -unit.stats.health : unit.health);
    }
    return harm;
  };
}

const nextTurnOf = (battle: Battle, unit: Unit) =>
  unit.readyAt + (unit.id === battle.turn.unit ? waitOf(statOf(battle, unit, 'speed')) : 0);

/** Whether a unit will have no chance to step out from under a blow. */
const isCaught = (battle: Battle, unit: Unit, by: Unit) =>
  statOf(battle, unit, 'move') === 0 ||
  hasTrait(battle, unit, 'stunned') ||
  nextTurnOf(battle, unit) > nextTurnOf(battle, by);

/** What all the announced blows are worth. Only the share `daring` counts of what they do to those who can leave. */
export function worthOfOmens(battle: Battle, daring: number, worthOf: (was: Unit, unit: Unit) => number): number {
  let worth = 0;
  battle.units.forEach((user, index) => {
    if (!user.omen) return;
    const trial = trialOf(battle);
    land(trial, index);
    battle.units.forEach((was, other) => {
      const unit = trial.battle.units[other];
      // Whether the active unit stays under another's blow is a matter for its footing.
      if (!unit || unit.health === was.health || (was.id === battle.turn.unit && was !== user)) return;
      const stays = unit.health > was.health || isCaught(battle, was, user);
      worth += worthOf(was, unit) * (stays ? 1 : daring);
    });
  });
  return worth;
}
