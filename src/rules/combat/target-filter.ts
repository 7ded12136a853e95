import type { FighterState, TargetFilter } from '../content/definitions/skills.ts';
import type { Battle, Unit } from './battle.ts';
import { isLit, isShrouded } from './light.ts';
import { definitionOf, hasStatus, isWet } from './statuses.ts';

const STATES: Record<FighterState, (battle: Battle, unit: Unit, user: Unit) => boolean> = {
  self: (_, unit, user) => unit.id === user.id,
  ally: (_, unit, user) => unit.side === user.side,
  foe: (_, unit, user) => unit.side !== user.side,
  gloam: (_, unit) => unit.gloam,
  shrouded: isShrouded,
  lit: (battle, unit) => isLit(battle, unit.cell),
  wounded: (_, { health, stats }) => health < stats.health,
  failing: (_, { health, stats }) => health * 2 <= stats.health,
  ailing: (battle, unit) => unit.statuses.some((status) => definitionOf(battle, status).harmful),
};

/** Whether a unit passes a skill's filter, as its user sees it. Everyone passes none. */
export function passes(filter: TargetFilter | undefined, battle: Battle, unit: Unit, user: Unit): boolean {
  if (!filter) return true;
  const { is, tag, state, status, all, any, not } = filter;
  const holds = (part: TargetFilter) => passes(part, battle, unit, user);
  return (
    (is === undefined || is === unit.kind) &&
    (tag === undefined || unit.tags.includes(tag)) &&
    (state === undefined || STATES[state](battle, unit, user)) &&
    (status === undefined || (status === 'wet' ? isWet(battle, unit) : hasStatus(unit, status))) &&
    (all?.every(holds) ?? true) &&
    (any?.some(holds) ?? true) &&
    (!not || !holds(not))
  );
}
