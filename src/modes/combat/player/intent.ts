import { checkAim } from '../../../rules/combat/aim.ts';
import type { BattleCommand } from '../../../rules/combat/battle-commands.ts';
import { activeUnit, unitAt, unitNamed, type Battle } from '../../../rules/combat/battle.ts';
import { forecast, type Forecast } from '../../../rules/combat/forecast.ts';
import { commandsOf, plansFor, standsOf, type Plan } from '../../../rules/combat/plans.ts';
import { flameAt } from '../../../rules/combat/props.ts';
import { COMMON_SKILLS, readySkills } from '../../../rules/combat/actions.ts';
import type { Reach } from '../../../rules/combat/reach.ts';
import { areaOf } from '../../../rules/combat/shapes.ts';
import { bestPlan } from '../../../rules/combat/tactics.ts';
import { defined } from '../../../rules/content/content.ts';
import { same, type Point } from '../../../rules/vector.ts';

/** What pointing at a cell would do if it were confirmed, and what would come of it. */
export interface Intent extends Forecast {
  commands: BattleCommand[];
  walk?: Reach;
  skill?: string;
  area: Point[];
}

/** With no skill chosen, a foe means the plain attack, and a cold brazier means lighting it, by hand or else by fire. */
export function usualSkillAt(battle: Battle, cell: Point): string | undefined {
  const user = activeUnit(battle);
  const [unit, flame] = [unitAt(battle, cell), flameAt(battle, cell)];
  if (unit) return unit.side === user.side ? undefined : user.skills[0];
  if (flame?.kind !== 'brazier' || flame.lit || battle.turn.acted) return undefined;
  const fires = readySkills(battle).filter((id) => defined(battle.skills, id).element === 'fire');
  return [COMMON_SKILLS.kindle, ...fires].find((id) => plansFor(battle, id, cell).length > 0) ?? COMMON_SKILLS.kindle;
}

/** Where no skill is meant, a free cell means a move. */
export function intentAt(battle: Battle, cell: Point, chosen?: string): Intent | undefined {
  const skill = chosen ?? usualSkillAt(battle, cell);
  if (skill !== undefined) return strike(battle, cell, skill);
  if (unitAt(battle, cell)) return undefined;
  const commands: BattleCommand[] = [{ type: 'move', to: cell }];
  return {
    commands,
    walk: standsOf(battle).find((it) => same(it.cell, cell)),
    area: [],
    ...forecast(battle, commands),
  };
}

/** Those that cost the party no health, if there are any. */
function safest(battle: Battle, plans: Plan[]): Plan[] {
  const isSafe = (plan: Plan) => {
    const { messages, after } = forecast(battle, commandsOf(plan));
    const end = messages.findIndex(({ type }) => type === 'turn-began');
    const told = end < 0 ? messages : messages.slice(0, end);
    return !told.some((it) => it.type === 'damaged' && unitNamed(after, it.unit).side === 'party');
  };
  const safe = plans.filter(isSafe);
  return safe.length > 0 ? safe : plans;
}

/** A cell that cannot be aimed at from here is walked up to, by the best way there is. */
function strike(battle: Battle, target: Point, id: string): Intent {
  const user = activeUnit(battle);
  const skill = defined(battle.skills, id);
  const mustWalk = !battle.turn.acted && checkAim(battle, user, skill, target);
  const plan = mustWalk ? bestPlan(battle, safest(battle, plansFor(battle, id, target))) : undefined;
  const commands: BattleCommand[] = plan ? commandsOf(plan) : [{ type: 'use-skill', skill: id, target }];
  const outcome = forecast(battle, commands);
  const isShown = !outcome.refusal || outcome.refusal === 'no-target';
  const area = isShown ? areaOf(battle, plan?.stand ?? user, skill, target) : [];
  return { commands, walk: plan?.stand, skill: id, area, ...outcome };
}
