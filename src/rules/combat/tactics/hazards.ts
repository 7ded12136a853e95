import { same, type Point } from '../../vector.ts';
import type { Battle, Unit } from '../battle.ts';
import { fuelBesideFire } from '../effects/elements.ts';
import { isAflame, surfaceAt } from '../field.ts';
import { trapFor } from '../props.ts';
import { isWet } from '../statuses.ts';
import { skillsOf } from './repertoire.ts';

/** In points of health. Oil and water are feared most where an opponent has the element that makes use of them. */
const DREAD = { fire: 12, trap: 12, catching: 2.5, primed: 2, unprimed: 0.3 };

/** Ground that is dreaded less than this does no harm to walk on. */
export const HARMFUL = Math.min(DREAD.fire, DREAD.trap);

/** What the ground of a cell would cost a unit. */
export type Dread = (unit: Unit, cell: Point) => number;

export function dreadOf(battle: Battle): Dread {
  let catching: Point[] | undefined;
  const fearOf = ({ side }: Unit, ...elements: (string | undefined)[]) =>
    battle.units.some(
      (it) =>
        it.side !== side && it.health > 0 && skillsOf(battle, it).some(({ element }) => elements.includes(element)),
    )
      ? DREAD.primed
      : DREAD.unprimed;
  return (unit, cell) => {
    if (trapFor(battle, unit, cell)) return DREAD.trap;
    const surface = surfaceAt(battle, cell);
    if (surface === 'water') return battle.raining ? 0 : fearOf(unit, 'shock', 'frost');
    if (surface === 'bare' || isWet(battle, unit)) return 0;
    if (isAflame(battle, cell)) return DREAD.fire;
    const isCatching = (catching ??= fuelBesideFire(battle)).some((it) => same(it, cell));
    return (isCatching ? DREAD.catching : 0) + (surface === 'oil' ? fearOf(unit, 'fire') : 0);
  };
}
