import type { Temperament } from '../../content/schemas.ts';
import { facingToward } from '../../facing.ts';
import { manhattan, type Point } from '../../vector.ts';
import { activeUnit, isHero, opponentsOf, type Battle } from '../battle.ts';
import { heightAt, indexOf } from '../field.ts';
import { glowOf, isShrouded } from '../light.ts';
import { flameAt } from '../props.ts';
import type { Dread } from './hazards.ts';
import { menaceOf } from './menace.ts';
import { omensOver } from './omens.ts';
import { rangeOfAttack } from './temperament.ts';
import { trialOf } from './trial.ts';
import { isDark } from './worth-of-field.ts';

/** In points of health. */
const WORTH = { crowded: 1.5, lantern: 3 };

export type Footing = (cell: Point) => number;

/** How good a cell is for the active unit to end its turn on, in points of health. */
export function footingOf(battle: Battle, temperament: Temperament, dread: Dread): Footing {
  const { caution, shroud, heights, hazards, spacing } = temperament;
  const trial = trialOf(battle).battle;
  const unit = activeUnit(trial);
  const opponents = opponentsOf(trial, unit);
  const distance = temperament.distance ?? rangeOfAttack(battle, unit);
  const omens = omensOver(battle);
  const menaces = caution > 0 ? opponents.map((opponent) => menaceOf(trial, opponent, unit)) : [];
  const exposable = glowOf(battle, unit) > 0 && isDark(battle) ? opponents.filter(({ gloam }) => gloam) : [];
  const known = new Map<number, number>();

  function weigh(cell: Point): number {
    let [nearest, beside, threat, unlit] = [Infinity, 0, 0, 0];
    unit.cell = cell;
    for (const other of opponents) {
      const gap = manhattan(other.cell, cell);
      if (gap < nearest) [nearest, unit.facing] = [gap, facingToward(cell, other.cell)];
      beside += Number(gap === 1);
    }
    const isHidden = isShrouded(trial, unit);
    for (const menace of menaces) threat += menace(isHidden) / unit.health;
    for (const other of exposable) unlit += Number(isShrouded(trial, other));
    const takesLantern = unit.light === 0 && isHero(unit) && flameAt(battle, cell)?.kind === 'lantern';
    return (
      (Number(isHidden) - unlit) * shroud +
      heightAt(battle.field, cell) * heights +
      (takesLantern ? WORTH.lantern : 0) -
      (dread(unit, cell) + omens(cell)) * hazards -
      Math.max(0, beside - (distance > 1 ? 0 : 1)) * WORTH.crowded -
      Math.max(0, distance - nearest) * spacing -
      (threat < 1 ? threat : 1 + Math.sqrt(threat)) * caution
    );
  }

  return (cell) => {
    const index = indexOf(battle.field, cell);
    let worth = known.get(index);
    if (worth === undefined) known.set(index, (worth = weigh(cell)));
    return worth;
  };
}
