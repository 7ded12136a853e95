import { lowest } from '../best.ts';
import { standing, type Battle, type Unit } from './battle.ts';
import { statOf } from './statuses.ts';

/** A unit of speed 1 waits this long between turns. It divides evenly by most speeds. */
const LAP = 720_720;

export const waitOf = (speed: number): number => Math.round(LAP / speed);

/** A round is the wait at speed 10, and has such a unit's turn at its middle. */
export const roundAt = (time: number): number => Math.max(1, Math.round(time / waitOf(10)));

/** On a tie, the unit that is listed first goes first. */
export function nextUp<T extends Pick<Unit, 'readyAt'>>(units: readonly T[]): T {
  const next = lowest(units, ({ readyAt }) => readyAt);
  if (!next) throw new Error('Nobody is left to take a turn.');
  return next;
}

/** The turns to come, the present one first, if nothing changes. */
export function timeline(battle: Battle, length: number): { unit: Unit; round: number }[] {
  const places = standing(battle).map((unit) => ({ unit, readyAt: unit.readyAt }));
  return Array.from({ length: places.length > 0 ? length : 0 }, (_, index) => {
    const present = index === 0 ? places.find(({ unit }) => unit.id === battle.turn.unit) : undefined;
    const next = present ?? nextUp(places);
    const round = present ? battle.round : Math.max(battle.round, roundAt(next.readyAt));
    next.readyAt += waitOf(statOf(battle, next.unit, 'speed'));
    return { unit: next.unit, round };
  });
}
