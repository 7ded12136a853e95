import type { Temperament } from '../../content/schemas.ts';
import { manhattan, type Point } from '../../vector.ts';
import { opponentsOf, type Battle, type Side, type Trap } from '../battle.ts';
import { outcomeOf, progressOf } from '../goals.ts';
import { isGoalFutile } from './purpose.ts';

/** In points of health. */
const WORTH = { outcome: 500, progress: 24, fleetingProgress: 2, trap: 0.2, trapInTheWay: 4.5 };
/** A light is worth so many of the gloam uncovered, to those who fight them in the dark. */
const LIGHT_AGAINST_GLOAM = 2;

export const isDark = ({ field }: Battle): boolean => field.tiles.some(({ lit }) => !lit);

/** Where lanterns and braziers are burning, carried or not. */
export function lightsBurning({ props, units }: Battle): Point[] {
  const cells: Point[] = [];
  for (const prop of props) if (prop.kind !== 'trap' && prop.lit) cells.push(prop.cell);
  for (const { health, light, doused, cell } of units) if (health > 0 && light > 0 && !doused) cells.push(cell);
  return cells;
}

/** The goal, the lights and the traps, as one side sees them. */
export function fieldAppraiserOf(
  battle: Battle,
  side: Side,
  { snuffing, shroud }: Temperament,
): (state: Battle) => number {
  const eachStep = side === 'party' && isGoalFutile(battle) ? WORTH.fleetingProgress : WORTH.progress;
  const facesGloam = opponentsOf(battle, { side }).some(({ gloam }) => gloam);
  const eachLight = isDark(battle) ? (facesGloam ? shroud * LIGHT_AGAINST_GLOAM : 0) - snuffing : 0;

  return (state) => {
    const outcome = outcomeOf(state);
    const forParty =
      (outcome === 'victory' ? WORTH.outcome : outcome === 'defeat' ? -WORTH.outcome : 0) +
      (progressOf(state)?.done ?? 0) * eachStep;
    let worth = side === 'party' ? forParty : -forParty;
    if (eachLight !== 0) worth += lightsBurning(state).length * eachLight;
    for (const prop of state.props)
      if (prop.kind === 'trap') worth += worthOfTrap(state, prop) * (prop.side === side ? 1 : -1);
    return worth;
  };
}

/** It is in the way when it lies beside one of its own side, on the straight way there of an opponent. */
function worthOfTrap(battle: Battle, { side, cell }: Trap): number {
  const isInTheWay = battle.units.some(
    (friend) =>
      friend.side === side &&
      friend.health > 0 &&
      manhattan(friend.cell, cell) === 1 &&
      opponentsOf(battle, friend).some((it) => {
        const gap = manhattan(it.cell, cell);
        return gap < manhattan(it.cell, friend.cell) && gap <= it.stats.move + 2;
      }),
  );
  return isInTheWay ? WORTH.trapInTheWay : WORTH.trap;
}
