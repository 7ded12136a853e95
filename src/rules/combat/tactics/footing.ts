import { defined } from '../../content/content.ts';
import type { Temperament } from '../../content/schemas.ts';
import { manhattan, type Point } from '../../vector.ts';
import { cooldownOf } from '../actions.ts';
import { SHROUD_RANGE } from '../aim.ts';
import { activeUnit, branch, opponentsOf, type Battle, type Unit } from '../battle.ts';
import { damageOf, powerOf } from '../damage.ts';
import { heightAt, indexOf } from '../field.ts';
import { glowOf, isShrouded } from '../light.ts';
import { flameAt } from '../props.ts';
import { spread, type Reach } from '../reach.ts';
import { hasCover, inSight } from '../sight.ts';
import { hasTrait, statOf } from '../statuses.ts';
import { hazardsOf } from './hazards.ts';
import { plainAttackOf } from './temperament.ts';

/** In points of health. */
const WORTH = { crowded: 1.5, lantern: 3 };
/** After so many quiet rounds it has no caution left, or two careful sides would never meet. */
const NERVE = 3;
const IN_COVER = 0.6;

export type Footing = (cell: Point) => number;

/** How good a cell is for the active unit to end its turn on, in points of health. */
export function footingOf(battle: Battle, temperament: Temperament): Footing {
  const trial = branch(battle);
  const unit = activeUnit(trial);
  const opponents = opponentsOf(trial, unit);
  const hazards = hazardsOf(battle);
  const distance = temperament.distance ?? plainAttackOf(battle, unit)?.range[1] ?? SHROUD_RANGE;
  const impatience = unit.part === 'ward' ? 0 : (battle.round - battle.quietSince - 1) / NERVE;
  const caution = temperament.caution * Math.min(1, Math.max(0, 1 - impatience));
  const threats = opponents.flatMap((opponent) => (caution > 0 ? threatOf(battle, opponent, activeUnit(battle)) : []));
  const exposable = glowOf(battle, unit) > 0 ? opponents.filter(({ gloam }) => gloam) : [];
  const known = new Map<number, number>();

  function weigh(cell: Point): number {
    unit.cell = cell;
    const isHidden = isShrouded(trial, unit);
    let [nearest, beside, threat, unlit] = [Infinity, 0, 0, 0];
    for (const other of opponents) {
      nearest = Math.min(nearest, manhattan(other.cell, cell));
      beside += Number(manhattan(other.cell, cell) === 1);
    }
    for (const blow of threats) threat += blow(cell, isHidden) / unit.health;
    for (const other of exposable) unlit += Number(isShrouded(trial, other));
    const canTakeLantern = unit.light === 0 && unit.side === 'party' && flameAt(battle, cell)?.kind === 'lantern';
    return (
      (Number(isHidden) - unlit) * temperament.shroud +
      heightAt(battle.field, cell) * temperament.heights +
      (canTakeLantern ? WORTH.lantern : 0) -
      (hazards.ofGround(unit, cell) + hazards.ofOmens(unit, cell)) * temperament.hazards -
      Math.max(0, beside - (distance > 1 ? 0 : 1)) * WORTH.crowded -
      Math.abs(nearest - distance) * temperament.spacing -
      (Math.min(threat, 2) + (threat >= 1 ? 1 : 0)) * caution
    );
  }

  return (cell) => {
    const index = indexOf(battle.field, cell);
    let worth = known.get(index);
    if (worth === undefined) known.set(index, (worth = weigh(cell)));
    return worth;
  };
}

/** The worst that an opponent could do on its next turn to a target, wherever that then stands. */
function threatOf(battle: Battle, user: Unit, target: Unit): (cell: Point, isHidden: boolean) => number {
  const unseen = { ...target, gloam: false };
  const blows = (hasTrait(battle, user, 'stunned') ? [] : user.skills).flatMap((id) => {
    const skill = defined(battle.skills, id);
    const power = powerOf(skill);
    if (power === 0 || skill.announced || skill.affects === 'allies' || cooldownOf(user, id) > 1) return [];
    return { skill, amount: damageOf(battle, { user, target: unseen, skill: id, power, isIndirect: true }).amount };
  });
  const move = statOf(battle, user, 'move');
  let stands: Reach[] | undefined;
  return (cell, isHidden) => {
    let worst = 0;
    for (const { skill, amount } of blows) {
      const most = isHidden ? Math.min(skill.range[1], SHROUD_RANGE) : skill.range[1];
      if (amount <= worst || manhattan(user.cell, cell) > move + most) continue;
      const post = (stands ??= spread(battle, [user.cell], move)).find(
        (it) => manhattan(it.cell, cell) <= most && (skill.lobbed || inSight(battle.field, it.cell, cell)),
      );
      if (post) worst = Math.max(worst, amount * (hasCover(battle.field, post.cell, cell) ? IN_COVER : 1));
    }
    return isHidden ? worst / 2 : worst;
  };
}
