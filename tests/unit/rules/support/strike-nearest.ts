import { lowest } from '../../../../src/rules/best.ts';
import { longestRange } from '../../../../src/rules/combat/aim.ts';
import type { BattleCommand } from '../../../../src/rules/combat/battle-commands.ts';
import { activeUnit, opponentsOf, type Battle } from '../../../../src/rules/combat/battle.ts';
import { indexOf } from '../../../../src/rules/combat/field.ts';
import { commandsOf, plansFor, standsOf, walkTo } from '../../../../src/rules/combat/plans.ts';
import { spread } from '../../../../src/rules/combat/reach.ts';
import { statOf } from '../../../../src/rules/combat/statuses.ts';
import { manhattan } from '../../../../src/rules/vector.ts';

/**
 * What the AI is measured against: it walks to the nearest foe and strikes. It uses its plain attack on the nearest
 * that it can reach this turn, and otherwise takes the shortest way towards them, so it never wastes a turn.
 */
export function strikeNearest(battle: Battle): BattleCommand[] {
  if (battle.placing) return [{ type: 'join-battle' }];
  if (battle.turn.acted) return [{ type: 'end-turn' }];
  const unit = activeUnit(battle);
  const [attack] = unit.skills;
  const reach = statOf(battle, unit, 'move') + longestRange(battle.skills[attack]);
  const cells = opponentsOf(battle, unit).map(({ cell }) => cell);
  for (const cell of cells.toSorted((a, b) => manhattan(a, unit.cell) - manhattan(b, unit.cell))) {
    const [plan] = manhattan(cell, unit.cell) <= reach ? plansFor(battle, attack, cell) : [];
    if (plan) return commandsOf(plan);
  }
  const walks = new Map(spread(battle, cells, Infinity).map(({ cell, cost }) => [indexOf(battle.field, cell), cost]));
  const stand = lowest(standsOf(battle), ({ cell }) => walks.get(indexOf(battle.field, cell)) ?? Infinity);
  return stand?.from ? walkTo(stand) : [{ type: 'end-turn' }];
}
