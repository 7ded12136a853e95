import type { Temperament } from '../../content/schemas.ts';
import { manhattan, type Point } from '../../vector.ts';
import { opponentsOf, type Battle, type Side, type Trap } from '../battle.ts';
import { outcomeOf, progressOf } from '../goals.ts';

/** In points of health. */
const WORTH = { outcome: 500, progress: 24, trap: 0.2, trapInTheWay: 4.5 };
/** A light is worth so many of the gloam uncovered, to those who fight them in the dark. */
const LIGHT_AGAINST_GLOAM = 2;

export const isDark = ({ field }: Battle): boolean => field.tiles.some(({ lit }) => !lit);

/** Where lanterns and braziers are burning, carried or not. */
export const lightsBurning = ({ props, units }: Battle): Point[] =>
  [
    ...props.filter((it) => it.kind !== 'trap' && it.lit),
    ...units.filter(({ health, light, doused }) => health > 0 && light > 0 && !doused),
  ].map(({ cell }) => cell);

/** The goal, the lights and the traps, as one side sees them. */
export function worthOfField(battle: Battle, side: Side, { snuffing, shroud }: Temperament): number {
  const outcome = outcomeOf(battle);
  const forParty =
    (outcome === 'victory' ? WORTH.outcome : outcome === 'defeat' ? -WORTH.outcome : 0) +
    (progressOf(battle)?.done ?? 0) * WORTH.progress;
  let worth = side === 'party' ? forParty : -forParty;
  const facesGloam = battle.units.some((it) => it.gloam && it.side !== side);
  const eachLight = (facesGloam ? shroud * LIGHT_AGAINST_GLOAM : 0) - snuffing;
  if (eachLight !== 0 && isDark(battle)) worth += lightsBurning(battle).length * eachLight;
  for (const prop of battle.props)
    if (prop.kind === 'trap') worth += worthOfTrap(battle, prop) * (prop.side === side ? 1 : -1);
  return worth;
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
