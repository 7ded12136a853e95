import { highest } from '../best.ts';
import { defined } from '../content/content.ts';
import { manhattan, type Point } from '../vector.ts';
import type { BattleCommand } from './battle-commands.ts';
import { activeUnit, branch, opponentsOf, unitNamed, type Battle, type Unit } from './battle.ts';
import { indexOf } from './field.ts';
import { forecast } from './forecast.ts';
import { plansFor, readySkills, standsOf, type Plan } from './plans.ts';
import { spread } from './reach.ts';
import { inSight, isShrouded } from './sight.ts';

/** In points of health. */
const WORTH = { kill: 10, wounded: 0.5, mending: 0.6, shroud: 1.5, crowded: 1.5, cooldown: 0.6, step: 0.02 };

/** What the active unit does best next, on either side. It weighs the forecast of every legal plan. */
export function chooseCommand(battle: Battle): BattleCommand {
  const plans = readySkills(battle).flatMap((skill) => plansFor(battle, skill));
  const plan = bestPlan(battle, plans);
  if (plan?.commands[0] && gainOf(battle, plan) > 0) return plan.commands[0];
  const rate = battle.turn.acted ? safetyOf(battle) : promiseOf(battle);
  const stand = highest(standsOf(battle), ({ cell, cost }) => rate(cell) - cost * WORTH.step);
  return stand?.from ? { type: 'move', to: stand.cell } : { type: 'end-turn' };
}

export function bestPlan(battle: Battle, plans: readonly Plan[]): Plan | undefined {
  const safety = safetyOf(battle);
  return highest(plans, (plan) => gainOf(battle, plan) + safety(plan.stand.cell) / 2 - plan.stand.cost * WORTH.step);
}

function gainOf(battle: Battle, { commands }: Plan): number {
  const user = activeUnit(battle);
  const { after } = forecast(battle, commands);
  const gains = battle.units.map((unit) => {
    const { health } = unitNamed(after, unit.id);
    // The nearer to falling, the more each point matters: this is what makes a side focus, and heal in time.
    const urgency = 1 + WORTH.wounded * (1 - Math.min(health, unit.health) / unit.stats.health);
    const lost = (unit.health - health) * urgency * (health > unit.health ? WORTH.mending : 1);
    const harm = lost + (health === 0 && unit.health > 0 ? WORTH.kill : 0);
    return unit.side === user.side ? -harm : harm;
  });
  const skills = commands.flatMap((it) => (it.type === 'use-skill' ? defined(battle.skills, it.skill) : []));
  const gain = gains.reduce((sum, part) => sum + part, 0);
  return gain / (1 + ((skills[0]?.cooldown ?? 0) * WORTH.cooldown) / 10);
}

const plainRangeOf = (battle: Battle, { skills: [plain = ''] }: Unit) => defined(battle.skills, plain).range[1];

/** How good a cell is to end a turn on: in the dark for the gloam, and out of arm's reach for those who shoot. */
function safetyOf(battle: Battle): (cell: Point) => number {
  const trial = branch(battle);
  const unit = activeUnit(trial);
  const opponents = opponentsOf(trial, unit);
  const range = plainRangeOf(battle, unit);
  return (cell) => {
    unit.cell = cell;
    const gaps = opponents.map((other) => manhattan(other.cell, cell));
    const crowd = Math.max(0, gaps.filter((gap) => gap === 1).length - (range > 1 ? 0 : 1));
    const standOff = -Math.abs(Math.min(...gaps) - range);
    return (isShrouded(trial, unit) ? WORTH.shroud : 0) - crowd * WORTH.crowded + standOff * (range > 1 ? 0.5 : 2);
  };
}

/** With nothing to strike yet, a cell is as good as it is near, on foot, to one from which there will be. */
function promiseOf(battle: Battle): (cell: Point) => number {
  const { field } = battle;
  const unit = activeUnit(battle);
  const walks = new Map<number, number>();
  for (const opponent of opponentsOf(battle, unit)) {
    for (const { cell, cost } of spread(field, opponent.cell, Infinity)) {
      const index = indexOf(field, cell);
      const blind = inSight(field, cell, opponent.cell) ? 0 : 0.5;
      walks.set(index, Math.min(walks.get(index) ?? Infinity, cost + blind));
    }
  }
  const [plain = ''] = unit.skills;
  const nearest = Math.max(1, defined(battle.skills, plain).range[0]);
  return (cell) => -Math.abs((walks.get(indexOf(field, cell)) ?? Infinity) - nearest);
}
