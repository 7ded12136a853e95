import type { StatusDefinition, Temperament } from '../../content/schemas.ts';
import { clamp, manhattan } from '../../vector.ts';
import { activeUnit, opponentsOf, type Battle, type Unit } from '../battle.ts';
import { outcomeOf, progressOf } from '../goals.ts';
import { isShrouded } from '../light.ts';
import { definitionOf } from '../statuses.ts';
import { waitOf } from '../timeline.ts';
import { hazardsOf, isPinned, lightsBurning } from './hazards.ts';

/** In points of health, or as shares of one. */
const WORTH = {
  outcome: 500,
  progress: 16,
  mending: 0.2,
  rescue: 1.6,
  /** Of a hazard that someone has been left on, and will walk out of. */
  leftOnHazard: 0.45,
  trap: 4,
  leader: 1.6,
  ward: 1.6,
  summon: 0.5,
};

/** What a status is worth to its bearer for one turn. `danger` is 1 in the thick of things, and less far off. */
function worthOfStatus({ stats, taken, hurts, heals, traits }: StatusDefinition, unit: Unit, danger: number): number {
  const { attack = 0, defence = 0, speed = 0, move = 0 } = stats;
  const traitWorth = {
    stunned: -unit.stats.attack * 1.1,
    steadfast: 0.2,
    taunted: -1.6 * danger,
    retaliates: unit.stats.attack * 0.35 * danger,
    exposed: unit.gloam ? -0.5 : 0,
  };
  return (
    (unit.health < unit.stats.health ? heals * 0.5 : heals * 0.1) -
    hurts * 0.9 +
    (attack * 0.6 + defence * 0.6 + (100 - taken) * 0.045) * danger +
    speed * 0.3 +
    clamp(move, -unit.stats.move, 3) * 0.4 +
    traits.reduce((sum, trait) => sum + traitWorth[trait], 0)
  );
}

/** Weighs how a battle would stand against how it stands, for the active unit's side, in points of health. */
export function appraiserOf(battle: Battle, temperament: Temperament): (after: Battle) => number {
  const user = activeUnit(battle);
  const hazardsNow = hazardsOf(battle);
  const dangers = battle.units.map((unit) => dangerTo(battle, unit));
  const standingOf = (state: Battle, unit: Unit, index: number, hazards = hazardsNow) => {
    if (unit.health === 0) return 0;
    let worth = 0;
    for (const status of unit.statuses) {
      const turns = status.turns > 1 ? 1.4 + Math.min(status.turns, 4) * 0.2 : 1;
      worth += worthOfStatus(definitionOf(state, status), unit, dangers[index] ?? 1) * turns;
    }
    // Where the user itself ends up is a matter for its footing.
    if (unit.id === user.id) return worth;
    const lands = isPinned(state, unit) ? 1 : temperament.daring;
    worth -= hazards.ofGround(unit, unit.cell) * WORTH.leftOnHazard + hazards.ofOmens(unit, unit.cell) * lands;
    return worth + (isShrouded(state, unit) ? temperament.shroud : 0);
  };
  const standings = battle.units.map((unit, index) => standingOf(battle, unit, index));
  const fieldNow = worthOfField(battle, user, temperament);

  return (after) => {
    const isUpset =
      after.ground !== battle.ground || after.props !== battle.props || after.units.some(({ omen }) => omen);
    const hazards = isUpset ? hazardsOf(after) : hazardsNow;
    let gain = worthOfField(after, user, temperament) - fieldNow;
    after.units.forEach((unit, index) => {
      const was = battle.units[index];
      if (was?.health === 0) return;
      const isFriend = unit.side === user.side;
      const lot = unit.health === 0 ? 0 : standingOf(after, unit, index, hazards) - (standings[index] ?? 0);
      const change = was ? worthOfChange(was, unit, temperament) + lot : unit.health * 0.3 + unit.stats.attack;
      gain += isFriend ? change * (change > 0 ? temperament.support : 1) : -change;
    });
    return gain;
  };
}

/** The nearer to falling, the more each point matters: this is what makes a side focus, and heal in time. */
function worthOfChange(was: Unit, unit: Unit, { kill, focus }: Temperament): number {
  const missing = 1 - Math.min(unit.health, was.health) / was.stats.health;
  const urgency = unit.health > was.health ? WORTH.mending + WORTH.rescue * missing : 1 + focus * missing;
  const weight = unit.part ? WORTH[unit.part] : unit.summoner === undefined ? 1 : WORTH.summon;
  const turnsLost = (unit.readyAt - was.readyAt) / waitOf(was.stats.speed);
  return (
    ((unit.health - was.health) * urgency - (unit.health === 0 ? kill : turnsLost * was.stats.attack * 0.8)) * weight
  );
}

function dangerTo(battle: Battle, unit: Unit): number {
  const gap = Math.min(...opponentsOf(battle, unit).map(({ cell }) => manhattan(cell, unit.cell)));
  return gap <= 2 ? 1 : gap <= 6 ? 0.6 : 0.1;
}

/** The goal, the lights and the traps. */
function worthOfField(battle: Battle, { side }: Unit, { snuffing }: Temperament): number {
  const outcome = outcomeOf(battle);
  const forParty =
    (outcome === 'victory' ? WORTH.outcome : outcome === 'defeat' ? -WORTH.outcome : 0) +
    (progressOf(battle)?.done ?? 0) * WORTH.progress;
  let worth = (side === 'party' ? forParty : -forParty) - (snuffing > 0 ? lightsBurning(battle) * snuffing : 0);
  for (const prop of battle.props) {
    if (prop.kind !== 'trap') continue;
    const isInTheWay = opponentsOf(battle, prop).some(({ cell }) => manhattan(cell, prop.cell) <= 1);
    worth += (isInTheWay ? WORTH.trap : 1) * (prop.side === side ? 1 : -1);
  }
  return worth;
}
