import { defined } from '../../content/content.ts';
import type { Skill } from '../../content/schemas.ts';
import { manhattan, type Point } from '../../vector.ts';
import { CellCache } from '../../world/cell-cache.ts';
import { isInRange, SHROUD_RANGE } from '../aim.ts';
import { cooldownOf } from '../battle-commands.ts';
import { activeUnit, branch, opponentsOf, type Battle, type Unit } from '../battle.ts';
import { damageOf } from '../effects.ts';
import { reachable } from '../reach.ts';
import { isShrouded } from '../sight.ts';

/** In points of health. */
const WORTH = { shroud: 1.5, exposing: 2, crowded: 1.5 };
/** For each role: a tile away from its range, a threat to all the health it has left, and one that would fell it. */
const CARE = {
  fighter: { range: 2, threat: 1, fall: 0 },
  shooter: { range: 0.7, threat: 3, fall: 0 },
  healer: { range: 0.5, threat: 5, fall: 12 },
};

export const isHealer = (battle: Battle, { skills }: Unit): boolean =>
  skills.some((id) => defined(battle.skills, id).effects.some(({ kind }) => kind === 'heal'));

/** The first of its skills that is for opponents. */
export const plainAttackOf = (battle: Battle, { skills }: Unit): Skill | undefined =>
  skills.map((id) => defined(battle.skills, id)).find(({ affects }) => affects === 'foes');

/** How good a cell is for the active unit to end its turn on, in points of health. */
export function footingOf(battle: Battle): (cell: Point) => number {
  const trial = branch(battle);
  const unit = activeUnit(trial);
  const opponents = opponentsOf(trial, unit);
  const range = plainAttackOf(battle, unit)?.range[1] ?? SHROUD_RANGE;
  const care = CARE[isHealer(battle, unit) ? 'healer' : range > 1 ? 'shooter' : 'fighter'];
  const threats = opponents.map((opponent) => threatOf(trial, opponent, unit));
  const footings = new CellCache((x, y) => {
    unit.cell = { x, y };
    const gaps = opponents.map((other) => manhattan(other.cell, unit.cell));
    const crowd = Math.max(0, gaps.filter((gap) => gap === 1).length - (range > 1 ? 0 : 1));
    const threat = threats.reduce((sum, blow) => sum + blow(), 0) / unit.health;
    const hidden = opponents.filter((other) => isShrouded(trial, other)).length;
    return (
      (isShrouded(trial, unit) ? WORTH.shroud : 0) -
      hidden * WORTH.exposing -
      crowd * WORTH.crowded -
      Math.abs(Math.min(...gaps) - range) * care.range -
      Math.min(threat, 2) * care.threat -
      (threat >= 1 ? care.fall : 0)
    );
  });
  return ({ x, y }) => footings.get(x, y);
}

/** The worst that an opponent could do on its next turn to a target, wherever that then stands. Cover is not counted. */
function threatOf(battle: Battle, user: Unit, target: Unit): () => number {
  const others = { ...battle, units: battle.units.filter((unit) => unit !== target) };
  const stands = reachable(others, user).map(({ cell }) => ({ ...user, cell }));
  const skills = user.skills.filter((id) => cooldownOf(user, id) <= 1);
  return () => {
    const furthest = isShrouded(battle, target) ? SHROUD_RANGE : Infinity;
    const reaches = (skill: string) =>
      stands.some(
        (it) =>
          isInRange(it, defined(battle.skills, skill), target.cell) && manhattan(it.cell, target.cell) <= furthest,
      );
    const harmOf = (skill: string) =>
      defined(battle.skills, skill).effects.reduce(
        (sum, it) => sum + (it.kind === 'damage' ? damageOf(battle, { user, target, skill }, it.power, 'side') : 0),
        0,
      );
    return Math.max(0, ...skills.filter(reaches).map(harmOf));
  };
}
