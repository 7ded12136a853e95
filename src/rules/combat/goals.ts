import { same } from '../vector.ts';
import { isHero, standing, type Battle, type BattleContext, type Outcome } from './battle.ts';
import { braziersOf } from './props.ts';
import { roundAt, waitOf } from './timeline.ts';

/** After so many rounds in which nobody was brought lower than before, both sides draw off. */
const PATIENCE = 8;

/** Where everyone takes more than a round over a turn, it is counted in the turns of the fastest. */
function patienceOf({ units }: Battle): number {
  let fastest = 1;
  for (const { health, stats } of units) if (health > 0) fastest = Math.max(fastest, stats.speed);
  return Math.max(PATIENCE, roundAt(PATIENCE * waitOf(fastest)));
}

/** How far the party is with a goal that can be counted. */
export function progressOf(battle: Battle): { done: number; of: number } | undefined {
  const { goal, round } = battle;
  switch (goal.kind) {
    case 'survive':
    case 'protect':
      return goal.rounds === undefined ? undefined : { done: round - 1, of: goal.rounds };
    case 'braziers':
      return { done: braziersOf(battle).filter(({ lit }) => lit).length, of: braziersOf(battle).length };
    case 'reach': {
      const heroes = standing(battle).filter(isHero);
      const done = heroes.filter((hero) => goal.cells.some((cell) => same(cell, hero.cell))).length;
      return { done, of: Math.min(goal.heroes, heroes.length, goal.cells.length) };
    }
    default:
      return undefined;
  }
}

/** How many more rounds may pass quietly. A goal that is a number of rounds ends by itself. */
export function roundsToStandoff(battle: Battle): number {
  const { goal, round, quietSince } = battle;
  return 'rounds' in goal && goal.rounds !== undefined ? Infinity : quietSince + patienceOf(battle) + 1 - round;
}

/** A rout wins whatever the goal, and if both sides fall at once the party has won. A fallen ward loses all the same. */
export function outcomeOf(battle: Battle): Outcome | undefined {
  let [heroes, foes] = [0, 0];
  let isLeaderDown = false;
  for (const unit of battle.units) {
    if (unit.health > 0) {
      heroes += Number(isHero(unit));
      foes += Number(unit.side === 'foes');
    } else if (unit.part === 'ward') return 'defeat';
    else if (unit.part === 'leader') isLeaderDown = true;
  }
  if (foes === 0 || isLeaderDown) return 'victory';
  if (heroes === 0) return 'defeat';
  const progress = progressOf(battle);
  if (progress && progress.of > 0 && progress.done >= progress.of) return 'victory';
  return roundsToStandoff(battle) > 0 ? undefined : 'standoff';
}

/** Ends the battle if it is over, and says whether it is. */
export function decide({ battle, tell }: BattleContext, outcome = outcomeOf(battle)): boolean {
  if (!outcome) return false;
  battle.outcome = outcome;
  delete battle.turn.before;
  tell({ type: 'battle-decided', outcome });
  return true;
}
