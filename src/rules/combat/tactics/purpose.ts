import type { Temperament } from '../../content/schemas.ts';
import { FACINGS, STEP } from '../../facing.ts';
import { add, manhattan, type Point } from '../../vector.ts';
import { isHero, type Battle, type Unit } from '../battle.ts';
import { braziersOf } from '../props.ts';
import { does, skillsOf } from './repertoire.ts';

const IMPORTANCE = { leader: 1.6, ward: 1.8, runner: 1.4, snuffer: 1.4, summon: 0.5 };
/** The least caution of one whose fall would lose the battle, or who has only to last it out. */
const WARY = { leader: 2, survivor: 5 };

/** The cells on which a hero could further the goal. */
export function objectivesOf(battle: Battle): Point[] {
  const { goal } = battle;
  if (goal.kind === 'reach') return goal.cells;
  const cold = goal.kind === 'braziers' ? braziersOf(battle).filter(({ lit }) => !lit) : [];
  return cold.flatMap(({ cell }) => FACINGS.map((way) => add(cell, STEP[way])));
}

const undoesGoal = (battle: Battle, unit: Unit) =>
  battle.goal.kind === 'braziers' && unit.side === 'foes' && skillsOf(battle, unit).some((it) => does(it, 'snuff'));

/** Whether braziers would be put out as fast as they were lit, so that those who snuff them must be dealt with first. */
export function isGoalFutile(battle: Battle): boolean {
  const snuffers = battle.units.filter((unit) => unit.health > 0 && undoesGoal(battle, unit));
  return snuffers.length > 0 && braziersOf(battle).filter(({ lit }) => !lit).length > 1;
}

/** How much a unit's health counts, for what the goal makes of it. A runner is a hero within a move of the goal. */
export function importanceOf(battle: Battle, unit: Unit): number {
  if (unit.part) return IMPORTANCE[unit.part];
  if (unit.summoner !== undefined) return IMPORTANCE.summon;
  if (undoesGoal(battle, unit)) return IMPORTANCE.snuffer;
  const isRunner = isHero(unit) && objectivesOf(battle).some((it) => manhattan(it, unit.cell) <= unit.stats.move);
  return isRunner ? IMPORTANCE.runner : 1;
}

/** When time is on the party's side it has no need to close, and its foes no leisure to be careful. */
export function temperedByGoal({ goal }: Battle, unit: Unit, temperament: Temperament): Temperament {
  const { caution, advance } = temperament;
  if (unit.part === 'leader') return { ...temperament, caution: caution > 0 ? Math.max(caution, WARY.leader) : 0 };
  if (!('rounds' in goal) || goal.rounds === undefined) return temperament;
  if (unit.side === 'foes') return { ...temperament, caution: caution / 3, advance: Math.max(advance, 3) };
  return { ...temperament, caution: Math.max(caution, WARY.survivor), advance: 0 };
}
