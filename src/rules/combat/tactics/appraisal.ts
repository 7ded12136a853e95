import type { Temperament } from '../../content/schemas.ts';
import { manhattan } from '../../vector.ts';
import { activeUnit, unitNamed, type Battle, type Unit } from '../battle.ts';
import { isShrouded } from '../light.ts';
import { definitionOf, hasStatus } from '../statuses.ts';
import { waitOf } from '../timeline.ts';
import { dreadOf, type Dread } from './hazards.ts';
import { worthOfOmens } from './omens.ts';
import { openingsOf } from './openings.ts';
import { prospectsOf } from './prospects.ts';
import { importanceOf } from './purpose.ts';
import { fieldAppraiserOf } from './worth-of-field.ts';

/** In points of health, or as shares of one. */
const WORTH = {
  mending: 0.2,
  rescue: 1.4,
  /** Of a hazard that someone has been left on, and will walk out of. */
  leftOnHazard: 0.3,
  /** Of the harm that the next round may bring. */
  theirBlows: 0.55,
  ourBlows: 0.4,
  /** Each turn of any status, for all that a look one round ahead does not see. */
  status: 0.3,
  /** A whole turn won or lost, in blows. */
  turn: 1.1,
  /** Parting with a lantern: to uncover someone, or for any other reason. */
  lanternUsed: 3,
  lanternWasted: 40,
};

/** How much better for the active unit's side a battle has become, in points of health. */
export type Gain = (after: Battle) => number;
/** It is told how the battle stands once the unit has walked, since where it stands is weighed by its footing. */
export type Appraiser = (before: Battle) => Gain;

export function appraiserOf(battle: Battle, temperament: Temperament): Appraiser {
  const { id, side } = activeUnit(battle);
  const { kill, focus, support, shroud, daring, foresight } = temperament;
  const weights = new Map(battle.units.map((unit) => [unit.id, importanceOf(battle, unit)]));
  const prospects = prospectsOf(battle, [...weights.values()]);
  const worthOfField = fieldAppraiserOf(battle, side, temperament);
  const dreadNow = dreadOf(battle);
  const ours = (unit: Unit, worth: number) => (unit.side === side ? worth * (worth > 0 ? support : 1) : -worth);

  /** The nearer to falling, the more each point matters: this is what makes a side focus, and heal in time. */
  function worthOfHealth(was: Unit, health: number): number {
    if (health === was.health) return 0;
    const missing = 1 - Math.min(health, was.health) / was.stats.health;
    const urgency = health > was.health ? WORTH.mending + WORTH.rescue * missing : 1 + focus * missing;
    return ours(was, ((health - was.health) * urgency - (health === 0 ? kill : 0)) * (weights.get(was.id) ?? 1));
  }

  function worthOfChanges(before: Battle, after: Battle): number {
    let worth = 0;
    after.units.forEach((unit, index) => {
      const was = before.units[index];
      if (!was) return void (worth += ours(unit, unit.health * 0.3 + unit.stats.attack));
      worth += worthOfHealth(was, unit.health);
      if (unit.health === 0) return;
      if (unit.statuses !== was.statuses)
        worth += ours(unit, worthOfStatuses(after, unit) - worthOfStatuses(before, was));
      if (unit.readyAt === was.readyAt) return;
      const turns = (was.readyAt - unit.readyAt) / waitOf(was.stats.speed);
      worth += ours(unit, turns * was.stats.attack * WORTH.turn * dangerTo(after, unit));
    });
    return worth;
  }

  /** All that is not yet done, but looks likely. */
  function worthOfPosition(state: Battle, shrouds: readonly boolean[], dread: Dread): number {
    const harms = prospects(state, shrouds);
    let worth = worthOfField(state);
    state.units.forEach((unit, index) => {
      if (unit.health === 0) return;
      const share = unit.side === side ? WORTH.theirBlows : WORTH.ourBlows;
      worth += worthOfHealth(unit, unit.health - (harms[index] ?? 0)) * share;
      if (unit.id === id) return;
      const lot = (shrouds[index] ? shroud : 0) - dread(unit, unit.cell) * WORTH.leftOnHazard;
      worth += unit.side === side ? lot : -lot;
    });
    return worth + worthOfOmens(state, daring, (was, unit) => worthOfHealth(was, unit.health));
  }

  const openings = foresight > 0 ? openingsOf(battle, worthOfChanges) : () => 0;
  const shroudsIn = (state: Battle) => state.units.map((unit) => unit.health > 0 && isShrouded(state, unit));

  return (before) => {
    const shroudsBefore = shroudsIn(before);
    const position = worthOfPosition(before, shroudsBefore, dreadNow);
    const { light } = activeUnit(before);
    return (after) => {
      const shrouds = shroudsIn(after);
      const dread = after.ground === battle.ground && after.props === battle.props ? dreadNow : dreadOf(after);
      const gain = worthOfChanges(before, after) + worthOfPosition(after, shrouds, dread) - position;
      const isBared = (was: Unit, index: number) =>
        (shroudsBefore[index] && !shrouds[index]) ||
        was.statuses.some((it) => !definitionOf(before, it).harmful && !hasStatus(unitNamed(after, was.id), it.id));
      const uncovers = () => before.units.some((was, index) => was.side !== side && isBared(was, index));
      const loss = activeUnit(after).light >= light ? 0 : uncovers() ? WORTH.lanternUsed : WORTH.lanternWasted;
      return gain - loss + openings(before, after) * foresight;
    };
  };
}

/** What a unit's statuses are worth to it, beyond what they do to the next round's blows. */
function worthOfStatuses(battle: Battle, unit: Unit): number {
  const danger = unit.statuses.length > 0 ? dangerTo(battle, unit) : 0;
  let worth = 0;
  for (const status of unit.statuses) {
    const { harmful, hurts, heals, traits, stats } = definitionOf(battle, status);
    const turns = Math.min(3, status.turns - Number(unit.id === battle.turn.unit));
    const blows = (traits.includes('retaliates') ? 0.35 : 0) - (traits.includes('stunned') ? 0.6 : 0);
    worth +=
      Math.min(heals * turns, unit.stats.health - unit.health + heals) * 0.5 -
      Math.min(hurts * turns, unit.health) +
      ((harmful ? -WORTH.status : WORTH.status) + blows * unit.stats.attack + (stats.speed ?? 0) * 0.5) *
        turns *
        danger;
  }
  return worth;
}

/** It is 1 in the thick of things, and less far off. */
function dangerTo({ units }: Battle, { side, cell }: Unit): number {
  let gap = Infinity;
  for (const it of units) if (it.side !== side && it.health > 0) gap = Math.min(gap, manhattan(it.cell, cell));
  return gap <= 5 ? 1 : gap <= 8 ? 0.6 : 0.1;
}
