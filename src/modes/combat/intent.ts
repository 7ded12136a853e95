import { areaOf, checkAim } from '../../rules/combat/aim.ts';
import type { BattleCommand } from '../../rules/combat/battle-commands.ts';
import { activeUnit, unitAt, type Battle } from '../../rules/combat/battle.ts';
import { forecast, type Forecast } from '../../rules/combat/forecast.ts';
import { plansFor, standsOf } from '../../rules/combat/plans.ts';
import type { Reach } from '../../rules/combat/reach.ts';
import { bestPlan } from '../../rules/combat/tactics.ts';
import { defined } from '../../rules/content/content.ts';
import { same, type Point } from '../../rules/vector.ts';

/** What pointing at a cell would do if it were confirmed, and what would come of it. */
export interface Intent extends Forecast {
  commands: BattleCommand[];
  walk?: Reach;
  skill?: string;
  area: Point[];
}

/** With no skill chosen, a foe means the plain attack and a free cell means a move. */
export function intentAt(battle: Battle, cell: Point, chosen?: string): Intent | undefined {
  const user = activeUnit(battle);
  const unit = unitAt(battle, cell);
  const skill = chosen ?? (unit && unit.side !== user.side ? user.skills[0] : undefined);
  if (skill !== undefined) return strike(battle, cell, skill);
  if (unit) return undefined;
  const commands: BattleCommand[] = [{ type: 'move', to: cell }];
  return {
    commands,
    walk: standsOf(battle).find((it) => same(it.cell, cell)),
    area: [],
    ...forecast(battle, commands),
  };
}

/** Someone who cannot be struck from here is walked up to, by the best way there is. */
function strike(battle: Battle, target: Point, id: string): Intent {
  const user = activeUnit(battle);
  const skill = defined(battle.skills, id);
  const mustWalk = unitAt(battle, target) && !battle.turn.acted && checkAim(battle, user, skill, target);
  const plan = mustWalk ? bestPlan(battle, plansFor(battle, id, target)) : undefined;
  const commands = plan?.commands ?? [{ type: 'use-skill', skill: id, target }];
  const outcome = forecast(battle, commands);
  const from = { ...user, cell: plan?.stand.cell ?? user.cell };
  const area = !outcome.refusal || outcome.refusal === 'no-target' ? areaOf(battle, from, skill, target) : [];
  return { commands, walk: plan?.stand, skill: id, area, ...outcome };
}
