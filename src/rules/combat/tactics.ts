import { defined } from '../content/content.ts';
import { own } from '../own.ts';
import { same } from '../vector.ts';
import { readySkills } from './actions.ts';
import { act, walk, type BattleCommand } from './battle-commands.ts';
import { activeUnit, branch, type Battle } from './battle.ts';
import { commandsOf, standsOf, walkTo, type Plan } from './plans.ts';
import type { Reach } from './reach.ts';
import { appraiserOf } from './tactics/appraisal.ts';
import { candidatesFor } from './tactics/candidates.ts';
import { errandOf } from './tactics/errand.ts';
import { footingOf } from './tactics/footing.ts';
import { hazardsOf } from './tactics/hazards.ts';
import { temperamentOf } from './tactics/temperament.ts';

/** In points of health: each step, so that nobody shuffles for nothing; each turn of rest; using an item up. */
const COST = { step: 0.05, cooldown: 0.04, supply: 7, effort: 0.3 };

/** Gives way between one skill and the next, so that a caller can spread it over frames. */
export type Thought = Generator<void, BattleCommand[]>;

/** The active unit's view of its turn. Every plan is weighed by playing it with the real rules. */
function outlookOf(battle: Battle) {
  const unit = activeUnit(battle);
  const temperament = temperamentOf(battle, unit);
  const reaches = standsOf(battle);
  const [footing, errand] = [footingOf(battle, temperament), errandOf(battle, reaches, temperament)];
  const hazards = hazardsOf(battle);
  const appraise = appraiserOf(battle, temperament);
  const onTheWay = ({ from }: Reach): number =>
    from?.from ? hazards.ofGround(unit, from.cell) / 2 + onTheWay(from) : 0;
  const worths = new Map(
    reaches.map((it) => [it, footing(it.cell) + errand(it.cell) - it.cost * COST.step - onTheWay(it)]),
  );
  const worthOf = (stand: Reach) => worths.get(stand) ?? footing(stand.cell) + errand(stand.cell);
  const stands = reaches.toSorted((a, b) => worthOf(b) - worthOf(a));
  const [bestStand = { cell: unit.cell, cost: 0 }] = stands;
  const gainsOfWalking = new Map<Reach, number>();

  function play(stand: Reach, plan?: Plan): Battle {
    const context = { battle: branch(battle), tell: () => {} };
    const user = activeUnit(context.battle);
    walk(context, user, stand);
    if (plan && user.health > 0) act(context, user, plan.skill, plan.target);
    return context.battle;
  }

  /** It is -Infinity when the skill adds nothing to the walk. */
  function scoreOf(plan: Plan): number {
    const { stand } = plan;
    const after = play(stand, plan);
    const { cooldown, announced } = defined(battle.skills, plan.skill);
    // Where it stands is weighed by its footing, so what the walk alone does to the light must not count twice.
    if (!gainsOfWalking.has(stand)) gainsOfWalking.set(stand, stand.from ? appraise(play(stand)) : 0);
    const price = own(battle.supplies, plan.skill) === undefined ? COST.effort : COST.supply;
    const gain = (appraise(after) - (gainsOfWalking.get(stand) ?? 0)) / (1 + cooldown * COST.cooldown) - price;
    if (gain <= 0) return -Infinity;
    const { cell } = activeUnit(after);
    if (!same(cell, stand.cell)) return gain + footing(cell) + errand(cell);
    // One who acts from where they stand still has their move.
    return gain + worthOf(stand.from || announced ? stand : bestStand);
  }

  return { stands, bestStand, idle: worthOf(bestStand), scoreOf };
}

/** What the active unit does best next, on either side: a move, a skill, both, or the end of its turn. */
export function* think(battle: Battle): Thought {
  if (battle.placing) return [{ type: 'join-battle' }];
  const { stands, bestStand, idle, scoreOf } = outlookOf(battle);
  let best: { plan?: Plan; score: number } = { score: idle };
  for (const skill of readySkills(battle)) {
    yield;
    for (const plan of candidatesFor(battle, skill, stands)) {
      const score = scoreOf(plan);
      if (score > best.score) best = { plan, score };
    }
  }
  if (best.plan) return commandsOf(best.plan);
  return bestStand.from ? walkTo(bestStand) : [{ type: 'end-turn' }];
}

export function chooseCommands(battle: Battle): BattleCommand[] {
  const thought = think(battle);
  for (;;) {
    const { done, value } = thought.next();
    if (done) return value;
  }
}

/** The first of those alone, for a caller who asks again after each. */
export const chooseCommand = (battle: Battle): BattleCommand => chooseCommands(battle)[0] ?? { type: 'end-turn' };

/** The best of some plans, or the first if none gains anything. */
export function bestPlan(battle: Battle, plans: readonly Plan[]): Plan | undefined {
  const { scoreOf } = outlookOf(battle);
  const scores = plans.map(scoreOf);
  return plans[scores.indexOf(Math.max(...scores))];
}
