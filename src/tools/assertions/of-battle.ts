import { standing, type Battle, type Unit } from '../../rules/combat/battle.ts';
import { isFloor } from '../../rules/combat/field.ts';
import { outcomeOf } from '../../rules/combat/goals.ts';
import { keyOf } from '../../rules/world/lattice.ts';
import { isCount, repeatsIn, unless, type Invariants } from './invariant.ts';

const idsOf = (units: readonly Unit[]) => units.map(({ id }) => id);
const isStanding = (battle: Battle, id: string) => standing(battle).some((unit) => unit.id === id);

/** What holds between any two commands of a battle. The rules' property tests hold them to the same. */
export const OF_BATTLE: Invariants<Battle> = {
  'everyone stands on floor': (battle) =>
    standing(battle).flatMap(({ id, cell }) =>
      unless(Number.isInteger(cell.x) && isFloor(battle, cell), `${id} is at ${keyOf(cell)}`),
    ),
  'nobody shares a cell': (battle) => repeatsIn(standing(battle).map(({ cell }) => keyOf(cell))),
  'no prop shares a cell': ({ props }) => repeatsIn(props.map(({ cell }) => keyOf(cell))),
  'no unit shares an id': ({ units }) => repeatsIn(idsOf(units)),
  'health is whole and in bounds': ({ units }) =>
    units.flatMap(({ id, health, stats }) =>
      unless(isCount(health) && health <= stats.health, `${id} has ${health} of ${stats.health}`),
    ),
  'the fallen keep nothing': ({ units }) =>
    idsOf(units.filter((it) => it.health === 0 && (it.statuses.length > 0 || it.omen))),
  'no summons outlives its summoner': (battle) =>
    idsOf(standing(battle).filter(({ summoner }) => summoner && !isStanding(battle, summoner))),
  'every tile has a surface': ({ ground, field }) =>
    unless(ground.length === field.tiles.length, `${ground.length} for ${field.tiles.length}`),
  'the bag owes nothing': ({ supplies }) => Object.entries(supplies).flatMap(([id, count]) => unless(count >= 0, id)),
  'the turn is of one who stands': (battle) =>
    unless(battle.outcome !== undefined || isStanding(battle, battle.turn.unit), battle.turn.unit),
  'a battle that is over says so': (battle) => (battle.outcome === undefined ? [outcomeOf(battle) ?? []].flat() : []),
};
