import { highest } from '../best.ts';
import type { Point } from '../vector.ts';
import type { BattleCommand } from './battle-commands.ts';
import { activeUnit, standing, type Battle } from './battle.ts';
import { plansFor, readySkills, standsOf, type Plan } from './plans.ts';
import type { Reach } from './reach.ts';
import { footingOf, isHealer } from './tactics/footing.ts';
import { gainOf } from './tactics/gain.ts';
import { walkToFight } from './tactics/walk-to-fight.ts';

/** In points of health: each step taken, so that nobody shuffles for nothing, and each step left to a fight. */
const WORTH = { step: 0.05, advance: 100, healersAdvance: 1 };

type Footing = (cell: Point) => number;

/** What the active unit does best next, on either side. It weighs the forecast of every legal plan. */
export function chooseCommand(battle: Battle): BattleCommand {
  const footing = footingOf(battle);
  const stands = standsOf(battle);
  const plans = readySkills(battle).flatMap((skill) => plansFor(battle, skill));
  const useful = weigh(battle, plans, footing).filter(({ gain }) => gain > 0);
  const best = highest(useful, ({ score }) => score);
  // Everyone else strikes or closes in on every turn, which is why a battle always moves on.
  const mayHoldBack = hasCover(battle);
  const first = best?.plan.commands[0];
  if (best && first && !(mayHoldBack && best.score < bestFooting(stands, footing))) return first;
  if (battle.turn.moved) return { type: 'end-turn' };

  const walk = battle.turn.acted || best ? () => 0 : walkToFight(battle);
  const haste = mayHoldBack ? WORTH.healersAdvance : WORTH.advance;
  const stand = highest(stands, (it) => worthOf(it, footing) - walk(it.cell) * haste);
  return stand?.from ? { type: 'move', to: stand.cell } : { type: 'end-turn' };
}

export function bestPlan(battle: Battle, plans: readonly Plan[]): Plan | undefined {
  return highest(weigh(battle, plans, footingOf(battle)), ({ score }) => score)?.plan;
}

function weigh(battle: Battle, plans: readonly Plan[], footing: Footing) {
  // One who acts from where they stand still has their move.
  const afterwards = bestFooting(standsOf(battle), footing);
  return plans.map((plan) => {
    const gain = gainOf(battle, plan);
    return { plan, gain, score: gain + (plan.stand.from ? worthOf(plan.stand, footing) : afterwards) };
  });
}

const worthOf = ({ cell, cost }: Reach, footing: Footing) => footing(cell) - cost * WORTH.step;

const bestFooting = (stands: readonly Reach[], footing: Footing) =>
  Math.max(...stands.map((stand) => worthOf(stand, footing)));

/** Whether the active unit is a healer with someone to do the fighting. */
function hasCover(battle: Battle): boolean {
  const unit = activeUnit(battle);
  return isHealer(battle, unit) && standing(battle).some((it) => it.side === unit.side && !isHealer(battle, it));
}
