import { readySkills } from '../../../rules/combat/actions.ts';
import { isAffected, rangeOf } from '../../../rules/combat/aim.ts';
import type { BattleMessage } from '../../../rules/combat/battle-messages.ts';
import {
  activeUnit,
  opponentsOf,
  standing,
  unitAt,
  unitNamed,
  type Battle,
  type Unit,
} from '../../../rules/combat/battle.ts';
import { omensOver, worstFrom, type Peril } from '../../../rules/combat/perils.ts';
import { plansFor, standsOf } from '../../../rules/combat/plans.ts';
import { pathOf } from '../../../rules/combat/reach.ts';
import { threatenedBy } from '../../../rules/combat/threats.ts';
import { defined } from '../../../rules/content/content.ts';
import { facingToward, STEP } from '../../../rules/facing.ts';
import { add, lerp, manhattan, same, scale, type Point } from '../../../rules/vector.ts';
import type { Hints, TileHint } from '../../../stage/battle/battle-stage.ts';
import { intentAt, usualSkillAt, type Intent } from './intent.ts';

/** What a player is weighing up, for the stage and the HUD to show. */
export interface Deliberation extends Hints {
  cursor: Point;
  /** The skill that is being aimed. */
  skill?: string;
  intent?: Intent;
  /** What would hang over the party afterwards: announced blows, and each foe's worst against this hero. */
  perils?: Record<'omens' | 'blows', Peril[]>;
}

export const marked = (kind: TileHint['kind'], cells: readonly Point[]): TileHint[] =>
  cells.map((cell) => ({ kind, cell }));

/** Whom and what a skill, or else the usual one, can be aimed at this turn. The likeliest come first. */
export function targetsFor(battle: Battle, chosen: string | undefined): Point[] {
  const ready = readySkills(battle);
  if (ready.length === 0) return [];
  const user = activeUnit(battle);
  const skill = chosen === undefined ? undefined : defined(battle.skills, chosen);
  if (skill?.range[1] === 0) return [user.cell];
  const helps = skill?.affects === 'allies';
  const rank = ({ cell, health, stats }: Unit) => (helps ? health - stats.health : manhattan(cell, user.cell));
  const lights = !skill || skill.element === 'fire' || skill.effects.some(({ kind }) => kind === 'kindle');
  const isMark = (unit: Unit) =>
    (lights && unit.doused) ||
    ((unit.side === user.side) === helps && (!skill || isAffected(battle, user, skill, unit)));
  const units = standing(battle)
    .filter(isMark)
    .sort((a, b) => rank(a) - rank(b));
  const flames = battle.props.filter((it) => lights && it.kind !== 'trap' && !it.lit);
  return [...units, ...flames]
    .map(({ cell }) => cell)
    .filter((cell) => {
      const id = chosen ?? usualSkillAt(battle, cell);
      return id !== undefined && ready.includes(id) && plansFor(battle, id, cell).length > 0;
    });
}

export function deliberate(battle: Battle, cursor: Point, skill: string | undefined, targets: Point[]): Deliberation {
  const user = activeUnit(battle);
  const intent = intentAt(battle, cursor, skill);
  const sound = intent?.refusal ? undefined : intent;
  const path = sound?.walk ? pathOf(sound.walk) : [];
  const aimed = skill === undefined ? undefined : defined(battle.skills, skill);
  const reach = aimed?.affects === 'allies' ? 'healing' : 'range';
  const pointed = unitAt(battle, cursor);
  const stands = standsOf(battle).flatMap(({ cell, from }) => (from ? cell : []));
  const tiles = [
    ...(aimed ? marked(reach, rangeOf(battle, path.at(-1) ?? user.cell, aimed)) : marked('reachable', stands)),
    ...marked(
      'threat',
      pointed && pointed.side !== user.side && !aimed && !sound ? threatenedBy(battle, [pointed]) : [],
    ),
    ...marked(reach, targets),
    ...marked('area', intent?.area ?? []),
    ...marked('path', path.slice(0, -1)),
    ...marked('pathEnd', path.slice(-1)),
  ];
  const arrows = sound?.messages.flatMap((message) => arrowsFor(sound.after, message));
  const after = sound?.after ?? battle;
  const blows = opponentsOf(after, user).flatMap((foe) => worstFrom(after, foe, unitNamed(after, user.id)) ?? []);
  const perils = after.outcome ? undefined : { omens: omensOver(after), blows };
  return { cursor, subject: user.id, skill, intent, perils, tiles, arrows, forecast: sound?.after };
}

/** A marked tile, or one that the chosen skill could be aimed at after a walk, though that is not marked. */
export function isWorthPointingAt(battle: Battle, { tiles, skill }: Deliberation, cell: Point): boolean {
  if (tiles.some((it) => it.kind !== 'threat' && same(it.cell, cell))) return true;
  const intent = skill === undefined ? undefined : intentAt(battle, cell, skill);
  return intent !== undefined && !intent.refusal;
}

/** Pushes and jumps of shock, drawn between the cells that they join. */
function arrowsFor(after: Battle, message: BattleMessage): TileHint[] {
  if (message.type === 'shock-jumped') {
    return marked('jolt', [lerp(message.from, unitNamed(after, message.unit).cell, 0.5)]);
  }
  if (message.type !== 'shifted' || message.how === 'swap' || same(message.from, message.to)) return [];
  const { from, to } = message;
  const way = facingToward(from, to);
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return Array.from({ length: steps }, (_, step) => ({
    kind: 'shove',
    way,
    cell: add(from, scale(STEP[way], step + 0.5)),
  }));
}
