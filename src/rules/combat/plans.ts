import { defined } from '../content/content.ts';
import type { Point } from '../vector.ts';
import { checkAim, targetsOf } from './aim.ts';
import { walk, type BattleCommand } from './battle-commands.ts';
import { activeUnit, branch, type Battle } from './battle.ts';
import { reachable, type Reach } from './reach.ts';
import { isOut } from './statuses.ts';

/** A way to spend what is left of a turn: perhaps a move, then a skill. */
export interface Plan {
  stand: Reach;
  skill: string;
  target: Point;
}

export const walkTo = ({ from, cell }: Reach): BattleCommand[] => (from ? [{ type: 'move', to: cell }] : []);

export const commandsOf = ({ stand, skill, target }: Plan): BattleCommand[] => [
  ...walkTo(stand),
  { type: 'use-skill', skill, target },
];

/** Where the active unit can act from: where it is, and wherever it may still move. */
export function standsOf(battle: Battle): Reach[] {
  const unit = activeUnit(battle);
  return battle.turn.moved ? [{ cell: unit.cell, cost: 0 }] : reachable(battle, unit);
}

/** Every plan that ends in a skill, or only those aimed at one cell. The shortest walks come first. */
export function plansFor(battle: Battle, id: string, only?: Point): Plan[] {
  const skill = defined(battle.skills, id);
  return standsOf(battle).flatMap((stand) => {
    // The walk is really made, since what befalls on the way can change what may be done at its end.
    const trial = branch(battle);
    const user = activeUnit(trial);
    walk({ battle: trial, tell: () => {} }, user, stand);
    if (isOut(trial, user)) return [];
    const targets = only ? [only].filter((cell) => !checkAim(trial, user, skill, cell)) : targetsOf(trial, user, skill);
    return targets.map((target) => ({ stand, skill: id, target }));
  });
}
