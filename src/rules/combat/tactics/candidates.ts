import { defined } from '../../content/content.ts';
import { isTileEffect } from '../../content/definitions/skills.ts';
import type { Skill } from '../../content/schemas.ts';
import { FACINGS, facingToward, STEP } from '../../facing.ts';
import { add, manhattan, same, scale, type Point } from '../../vector.ts';
import { checkAim, isInRange, longestRange } from '../aim.ts';
import { activeUnit, standing, unitAt, type Battle, type Unit } from '../battle.ts';
import { heightAt, indexOf, isFloor } from '../field.ts';
import { isShrouded } from '../light.ts';
import type { Plan } from '../plans.ts';
import type { Reach } from '../reach.ts';
import { areaOf, isOpen, isRay } from '../shapes.ts';
import { does } from './repertoire.ts';
import { trialOf } from './trial.ts';

/** For one skill: how many cells a burst is tried on, from every side or at all, and how many sweeps are tried. */
const MOST = { sidedCentres: 2, centres: 8, sweeps: 12 };
const CROSS = [{ x: 0, y: 0 }, ...FACINGS.map((way) => STEP[way])];
const SQUARE = [...CROSS, { x: -1, y: -1 }, { x: 1, y: -1 }, { x: -1, y: 1 }, { x: 1, y: 1 }];

type Aim = Pick<Plan, 'stand' | 'target'>;

/** The plans with a skill that are worth playing out. `stands` has the best first. */
export function candidatesFor(battle: Battle, id: string, stands: readonly Reach[]): Plan[] {
  const skill = defined(battle.skills, id);
  const marks = marksFor(battle, skill);
  if (marks.length === 0) return [];
  const trial = trialOf(battle).battle;
  const user = activeUnit(trial);
  const isLegal = ({ stand, target }: Aim) => {
    user.cell = stand.cell;
    return checkAim(trial, user, skill, target) === undefined;
  };
  const isSweep = isRay(skill) || skill.range[1] === 0;
  const aims = (isSweep ? sweepsOf : shotsOf)(battle, skill, marks, stands, isLegal);
  // What one does for oneself is aimed at wherever one has walked to.
  const [best] = stands;
  const own = best?.from && skill.affects === 'allies' ? [{ stand: best, target: best.cell }].filter(isLegal) : [];
  return [...aims, ...own].map(({ stand, target }) => ({ stand, skill: id, target }));
}

/** Where those stand whom a skill is for, and the flames that it could light or put out. */
function marksFor(battle: Battle, skill: Skill): Point[] {
  const user = activeUnit(battle);
  if (does(skill, 'lantern')) {
    const hidden = standing(battle).filter((unit) => unit.side !== user.side && isShrouded(battle, unit));
    return user.light > 0 ? hidden.map(({ cell }) => cell) : [];
  }
  const lights = skill.element === 'fire' || does(skill, 'kindle');
  const snuffs = does(skill, 'snuff');
  const isFor = (unit: Unit) =>
    (lights && unit.doused) ||
    (unit.side === user.side) === (skill.affects === 'allies') ||
    // A trap guards a friend, and a summons may be called before any foe is near.
    (does(skill, 'trap', 'summon') && unit.side === user.side) ||
    (skill.affects === 'everyone' && !does(skill, 'damage'));
  const flames = battle.props.filter((it) => it.kind !== 'trap' && (it.lit ? snuffs : lights));
  return [...standing(battle).filter(isFor), ...flames].map(({ cell }) => cell);
}

/** A skill that starts at its user: the best stand for each set of marks that it can cover in each way. */
function sweepsOf(
  battle: Battle,
  skill: Skill,
  marks: Point[],
  stands: readonly Reach[],
  isLegal: (aim: Aim) => boolean,
) {
  const { field } = battle;
  const marked = new Set(marks.map((cell) => indexOf(field, cell)));
  const sweeps = new Map<string, Aim & { hits: number }>();
  const length = isRay(skill) ? Math.max(1, skill.range[0]) : 0;
  for (const stand of stands) {
    const near = marks.filter((mark) => manhattan(mark, stand.cell) <= Math.max(2, skill.range[1] * 1.5));
    const ways = length === 0 ? FACINGS.slice(0, 1) : new Set(near.map((mark) => facingToward(stand.cell, mark)));
    for (const way of ways) {
      const target = add(stand.cell, scale(STEP[way], length));
      const hit = areaOf(battle, stand, skill, target)
        .map((cell) => indexOf(field, cell))
        .filter((index) => marked.has(index));
      const key = `${stand.from ? way : 'here' + way} ${hit.join()}`;
      if (hit.length > 0 && !sweeps.has(key) && isLegal({ stand, target }))
        sweeps.set(key, { stand, target, hits: hit.length });
    }
  }
  return [...sweeps.values()].sort((a, b) => b.hits - a.hits).slice(0, MOST.sweeps);
}

/** For each likely target, the best stand on each side of it, since little else about a stand changes what a skill does. */
function shotsOf(
  battle: Battle,
  skill: Skill,
  marks: Point[],
  stands: readonly Reach[],
  isLegal: (aim: Aim) => boolean,
) {
  const needsGround = skill.effects.some((it) => isTileEffect(it) && !['leap', 'snuff', 'kindle'].includes(it.kind));
  const isBurst = skill.shape !== 'single' || needsGround;
  const isSided = !skill.announced && (skill.shape === 'wall' || does(skill, 'damage', 'push', 'pull'));
  const aims: Aim[] = [];
  let aimedAt = 0;
  for (const target of isBurst ? centresFor(battle, skill, marks, stands) : marks) {
    const bySide = isSided && (!isBurst || skill.shape === 'wall' || aimedAt < MOST.sidedCentres);
    const tried: string[] = [];
    for (const stand of stands) {
      if (!isInRange(battle, stand.cell, skill, target)) continue;
      const isAbove = bySide && heightAt(battle.field, stand.cell) > heightAt(battle.field, target);
      const side = !bySide ? '' : isAbove ? 'above' : facingToward(target, stand.cell);
      // From where it stands now it would still have its move, which is reason enough to try that too.
      if ((stand.from && tried.includes(side)) || !isLegal({ stand, target })) continue;
      tried.push(side);
      aims.push({ stand, target });
    }
    aimedAt += Number(tried.length > 0);
    if (isBurst && aimedAt === MOST.centres) break;
  }
  return aims;
}

/** The cells about some marks that a skill could be centred on, those nearest the most first. */
function centresFor(battle: Battle, skill: Skill, marks: Point[], stands: readonly Reach[]): Point[] {
  const user = activeUnit(battle);
  const furthest = Math.max(...stands.map(({ cost }) => cost)) + longestRange(skill);
  const wantsRoom = does(skill, 'trap', 'summon');
  const centres = new Map<number, { cell: Point; worth: number }>();
  for (const mark of marks) {
    for (const step of skill.shape === 'square' ? SQUARE : CROSS) {
      const cell = add(mark, step);
      const gap = manhattan(cell, user.cell);
      if (gap > furthest || !isOpen(battle, cell)) continue;
      if (wantsRoom && (!isFloor(battle, cell) || unitAt(battle, cell))) continue;
      const index = indexOf(battle.field, cell);
      const centre = centres.get(index) ?? { cell, worth: -gap / 100 };
      centre.worth += same(cell, mark) ? 1.5 : 1;
      centres.set(index, centre);
    }
  }
  return [...centres.values()].sort((a, b) => b.worth - a.worth).map(({ cell }) => cell);
}
