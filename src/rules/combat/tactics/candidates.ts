import { defined } from '../../content/content.ts';
import { isTileEffect } from '../../content/definitions/skills.ts';
import type { Skill } from '../../content/schemas.ts';
import { FACINGS, facingToward, STEP } from '../../facing.ts';
import { add, manhattan, same, type Point } from '../../vector.ts';
import { checkAim, isInRange } from '../aim.ts';
import { activeUnit, branch, standing, unitAt, type Battle, type Unit } from '../battle.ts';
import { cellsIn, heightAt, indexOf, isFloor } from '../field.ts';
import type { Plan } from '../plans.ts';
import type { Reach } from '../reach.ts';
import { isRay } from '../shapes.ts';

/** Of the cells about its marks that a burst could be centred on, only so many are tried: those nearest the most. */
const MOST_CENTRES = 5;
const AROUND = cellsIn({ x: -1, y: -1, width: 3, height: 3 });

const has = ({ effects }: Skill, ...kinds: string[]) => effects.some(({ kind }) => kinds.includes(kind));

/**
 * The plans with a skill that are worth a forecast. For each likely target, that is the best place to stand on each
 * side of it, since little else about where one stands changes what a skill does. `stands` has the best first.
 */
export function candidatesFor(battle: Battle, id: string, stands: readonly Reach[]): Plan[] {
  const skill = defined(battle.skills, id);
  const trial = branch(battle);
  const user = activeUnit(trial);
  const plans: Plan[] = [];
  const isLegal = (stand: Reach, target: Point) => {
    user.cell = stand.cell;
    return checkAim(trial, user, skill, target) === undefined;
  };
  const marks = marksFor(battle, skill);
  if (skill.range[1] === 0) {
    const crowd = ({ cell }: Reach) => marks.filter((mark) => manhattan(mark, cell) <= 2).length;
    const likeliest = stands.toSorted((a, b) => crowd(b) - crowd(a)).slice(0, MOST_CENTRES * 2);
    return likeliest.flatMap((stand) => (isLegal(stand, stand.cell) ? { stand, skill: id, target: stand.cell } : []));
  }
  const isSided =
    skill.shape === 'wall' || isRay(skill) || (skill.shape === 'single' && has(skill, 'damage', 'push', 'pull'));
  for (const target of aimsFor(battle, skill, marks, stands)) {
    const tried: string[] = [];
    for (const stand of stands) {
      if (!isInRange(battle, stand.cell, skill, target)) continue;
      const isAbove = heightAt(battle.field, stand.cell) > heightAt(battle.field, target);
      const side = !isSided ? '' : isAbove ? 'above' : facingToward(target, stand.cell);
      // From where it stands now it would still have its move, which is reason enough to try that too.
      if ((stand.from && tried.includes(side)) || !isLegal(stand, target)) continue;
      tried.push(side);
      plans.push({ stand, skill: id, target });
    }
  }
  return plans;
}

/** Where those stand whom a skill is for, and the flames that it could light or put out. */
function marksFor(battle: Battle, skill: Skill): Point[] {
  const user = activeUnit(battle);
  const isFor = (unit: Unit) => (unit.side === user.side) === (skill.affects === 'allies');
  const lights = skill.element === 'fire' || has(skill, 'kindle');
  const snuffs = has(skill, 'snuff');
  const flames = battle.props.filter((it) => it.kind !== 'trap' && (it.lit ? snuffs : lights));
  const units = standing(battle).filter((unit) => (lights && unit.doused) || isFor(unit));
  return [...units, ...flames].map(({ cell }) => cell);
}

function aimsFor(battle: Battle, skill: Skill, marks: Point[], stands: readonly Reach[]): Point[] {
  const needsGround = skill.effects.some((it) => isTileEffect(it) && it.kind !== 'leap' && it.kind !== 'snuff');
  if (isRay(skill) || (skill.shape === 'single' && !needsGround)) return marks;
  const user = activeUnit(battle);
  const near = skill.shape === 'square' ? AROUND : [{ x: 0, y: 0 }, ...FACINGS.map((way) => STEP[way])];
  const centres = new Map<number, { cell: Point; crowd: number }>();
  // What is for nobody in particular, such as a summons, goes on the ground about its user if no foe is near.
  const about = has(skill, 'summon') ? [...marks, user.cell] : marks;
  for (const cell of about.flatMap((mark) => near.map((step) => add(mark, step)))) {
    const centre = centres.get(indexOf(battle.field, cell)) ?? { cell, crowd: 0 };
    centre.crowd += 1;
    centres.set(indexOf(battle.field, cell), centre);
  }
  const wantsRoom = has(skill, 'trap', 'summon');
  const worth = ({ cell, crowd }: { cell: Point; crowd: number }) =>
    crowd - manhattan(cell, user.cell) / 100 + (marks.some((it) => same(it, cell)) ? 0.5 : 0);
  return [...centres.values()]
    .filter(({ cell }) => !wantsRoom || (isFloor(battle, cell) && !unitAt(battle, cell)))
    .filter(({ cell }) => stands.some((stand) => isInRange(battle, stand.cell, skill, cell)))
    .sort((a, b) => worth(b) - worth(a))
    .slice(0, MOST_CENTRES)
    .map(({ cell }) => cell);
}
