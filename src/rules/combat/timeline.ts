import { lowest } from '../best.ts';
import { activeUnit, standing, type Battle, type BattleContext, type Unit } from './battle.ts';

/** A unit of speed 1 waits this long between turns. It divides evenly by most speeds. */
const LAP = 720_720;

export const waitOf = (speed: number): number => Math.round(LAP / speed);

/** On a tie, the unit that is listed first goes first. */
export function nextUp<T extends Pick<Unit, 'readyAt'>>(units: readonly T[]): T {
  const next = lowest(units, ({ readyAt }) => readyAt);
  if (!next) throw new Error('Nobody is left to take a turn.');
  return next;
}

/** Whose turns come next, the present one first, if nobody falls. */
export function timeline(battle: Battle, length: number): Unit[] {
  const places = standing(battle).map((unit) => ({ unit, readyAt: unit.readyAt }));
  return Array.from({ length: places.length > 0 ? length : 0 }, () => {
    const next = nextUp(places);
    next.readyAt += waitOf(next.unit.stats.speed);
    return next.unit;
  });
}

export function passTurn({ battle, tell }: BattleContext): void {
  const finished = activeUnit(battle);
  finished.readyAt += waitOf(finished.stats.speed);
  const next = nextUp(standing(battle));
  for (const [skill, turns] of Object.entries(next.cooldowns)) next.cooldowns[skill] = Math.max(0, turns - 1);
  battle.turn = { unit: next.id, moved: false, acted: false };
  tell({ type: 'turn-began', unit: next.id });
}
