import { readySkills } from './actions.ts';
import type { BattleCommand } from './battle-commands.ts';
import type { Battle } from './battle.ts';
import { commandsOf, walkTo, type Plan } from './plans.ts';
import { candidatesFor } from './tactics/candidates.ts';
import { Outlook } from './tactics/outlook.ts';

/** How many places or plans are weighed before it gives way. */
const SLICE = 12;

/** Gives way every so often, so that a caller can spread it over frames. The battle must not change meanwhile. */
export type Thought = Generator<void, BattleCommand[]>;

/** What the active unit does best next, on either side: a move, a skill, both, or the end of its turn. */
export function* think(battle: Battle): Thought {
  if (battle.placing) return [{ type: 'join-battle' }];
  const outlook = new Outlook(battle);
  let weighed = 0;
  for (const stand of outlook.stands) {
    outlook.worthOf(stand);
    if (weighed++ % SLICE === 0) yield;
  }
  const stands = outlook.stands.toSorted((a, b) => outlook.worthOf(b) - outlook.worthOf(a));
  let best: { plan?: Plan; score: number } = { score: outlook.worthOf(outlook.bestStand) };
  for (const skill of readySkills(battle)) {
    yield;
    for (const plan of candidatesFor(battle, skill, stands)) {
      if (weighed++ % SLICE === 0) yield;
      const score = outlook.scoreOf(plan);
      if (score > best.score) best = { plan, score };
    }
  }
  if (best.plan) return commandsOf(best.plan);
  return outlook.bestStand.from ? walkTo(outlook.bestStand) : [{ type: 'end-turn' }];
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
  const outlook = new Outlook(battle);
  const scores = plans.map((plan) => outlook.scoreOf(plan));
  return plans[scores.indexOf(Math.max(...scores))];
}
