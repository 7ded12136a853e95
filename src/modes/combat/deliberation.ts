import { rangeOf } from '../../rules/combat/aim.ts';
import { activeUnit, standing, type Battle, type Unit } from '../../rules/combat/battle.ts';
import { standsOf } from '../../rules/combat/plans.ts';
import { pathOf } from '../../rules/combat/reach.ts';
import { defined } from '../../rules/content/content.ts';
import { manhattan, type Point } from '../../rules/vector.ts';
import type { Hints } from '../../stage/battle/battle-stage.ts';
import { intentAt, type Intent } from './intent.ts';

/** What a player is weighing up, for the stage and the HUD to show. */
export interface Deliberation extends Hints {
  cursor: Point;
  /** The skill that is being aimed. */
  skill: string | undefined;
  intent: Intent | undefined;
  /** Where those stand whom the skill, or else the plain attack, can reach this turn. The likeliest come first. */
  targets: Point[];
}

export function targetsFor(battle: Battle, skill: string | undefined): Point[] {
  const user = activeUnit(battle);
  const helps = skill !== undefined && defined(battle.skills, skill).affects === 'allies';
  const rank = ({ cell, health, stats }: Unit) => (helps ? health - stats.health : manhattan(cell, user.cell));
  return standing(battle)
    .filter(({ side, cell }) => (side === user.side) === helps && intentAt(battle, cell, skill)?.refusal === undefined)
    .sort((a, b) => rank(a) - rank(b))
    .map(({ cell }) => cell);
}

export function deliberate(battle: Battle, cursor: Point, skill: string | undefined, targets: Point[]): Deliberation {
  const intent = intentAt(battle, cursor, skill);
  const path = intent?.walk && !intent.refusal ? pathOf(intent.walk) : [];
  const marked = (kind: Hints['tiles'][number]['kind'], cells: readonly Point[]) =>
    cells.map((cell) => ({ kind, cell }));
  const aimed = skill === undefined ? undefined : defined(battle.skills, skill);
  const reach = aimed?.affects === 'allies' ? 'healing' : 'range';
  const tiles = [
    ...(aimed
      ? marked(reach, rangeOf(battle, { ...activeUnit(battle), cell: path.at(-1) ?? activeUnit(battle).cell }, aimed))
      : marked(
          'reachable',
          standsOf(battle).flatMap(({ cell, from }) => (from ? cell : [])),
        )),
    ...marked(reach, targets),
    ...marked('area', intent?.area ?? []),
    ...marked('path', path.slice(0, -1)),
    ...marked('pathEnd', path.slice(-1)),
  ];
  return { cursor, skill, intent, targets, tiles, forecast: intent?.refusal ? undefined : intent?.after };
}
