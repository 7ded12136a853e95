import type { Skill } from '../content/schemas.ts';
import { STEP } from '../facing.ts';
import { own } from '../own.ts';
import { dot, subtract } from '../vector.ts';
import type { Factor, Flank } from './battle-messages.ts';
import type { Battle, Unit } from './battle.ts';
import { heightAt } from './field.ts';
import { isShrouded } from './light.ts';
import { hasCover } from './sight.ts';
import { definitionOf, isWet, statOf } from './statuses.ts';

const PERCENTS = { side: 125, back: 150, above: 125, below: 75, shrouded: 50, cover: 60, damped: 50 };

export interface Strike {
  user: Unit;
  target: Unit;
  skill: string;
  power: number;
  /** A trap or a leaping spark comes from nowhere, so where its user stands does not count. */
  isIndirect?: boolean;
}

/** A blow from an exact diagonal counts as the kinder of its two sides. */
function flankOf(user: Unit, target: Unit): Flank {
  const toUser = subtract(user.cell, target.cell);
  const ahead = dot(toUser, STEP[target.facing]);
  const aside = Math.abs(toUser.x) + Math.abs(toUser.y) - Math.abs(ahead);
  if (ahead >= aside) return 'front';
  return -ahead > aside ? 'back' : 'side';
}

function factorsOf(battle: Battle, { user, target, isIndirect }: Strike, skill?: Skill): (keyof typeof PERCENTS)[] {
  const factors: (keyof typeof PERCENTS)[] = [];
  if (!isIndirect) {
    const flank = flankOf(user, target);
    const rise = heightAt(battle.field, user.cell) - heightAt(battle.field, target.cell);
    if (flank !== 'front') factors.push(flank);
    if (rise !== 0) factors.push(rise > 0 ? 'above' : 'below');
    if (!skill?.lobbed && hasCover(battle.field, user.cell, target.cell)) factors.push('cover');
  }
  if (isShrouded(battle, target)) factors.push('shrouded');
  if (skill?.element === 'fire' && isWet(battle, target)) factors.push('damped');
  return factors;
}

/** What a blow takes from its target, and why. Play, the forecast and the AI all ask here. */
export function damageOf(battle: Battle, strike: Strike): { amount: number; factors: Factor[] } {
  const { user, target, skill, power } = strike;
  const byKind = user.attacks && own(user.attacks, skill);
  const attack = statOf(battle, user, 'attack', byKind && own(byKind, target.kind));
  // One division, at the end, so that an exact half is never a hair under and rounded down.
  let product = attack * power - statOf(battle, target, 'defence') * 100;
  let whole = 100;
  const times = (percent: number) => {
    if (percent === 100) return;
    product *= percent;
    whole *= 100;
  };
  const fixed = factorsOf(battle, strike, battle.skills[skill]);
  const factors: Factor[] = fixed;
  for (const factor of fixed) times(PERCENTS[factor]);
  for (const status of target.statuses) {
    const { taken } = definitionOf(battle, status);
    if (taken !== 100) factors.push(taken > 100 ? 'open' : 'guarded');
    times(taken);
  }
  if (user.side === 'foes') times(battle.foePower);
  return { amount: Math.max(1, Math.round(product / whole)), factors };
}

/** The power of all a skill's blows together. */
export const powerOf = ({ effects }: Skill): number =>
  effects.reduce((sum, it) => sum + (it.kind === 'damage' && !it.self ? it.power : 0), 0);
