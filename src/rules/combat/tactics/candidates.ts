import { defined } from '../../content/content.ts';
import { isTileEffect } from '../../content/definitions/skills.ts';
import type { Skill } from '../../content/schemas.ts';
import { FACINGS, facingToward, STEP, type Facing } from '../../facing.ts';
import { add, manhattan, same, scale, type Point } from '../../vector.ts';
import { checkAim, isInRange, longestRange } from '../aim.ts';
import { activeUnit, standing, unitAt, type Battle, type Unit } from '../battle.ts';
import { damageOf, powerOf } from '../damage.ts';
import { indexOf, isFloor } from '../field.ts';
import { isShrouded } from '../light.ts';
import type { Plan } from '../plans.ts';
import type { Reach } from '../reach.ts';
import { areaOf, CROSS, isOpen, isRay, SQUARE } from '../shapes.ts';
import { does, strips } from './repertoire.ts';
import { trialOf } from './trial.ts';

/** For one skill: how many cells a burst is tried on,  and how many sweeps are tried. */
const MOST = { centres: 6, sweeps: 8 };

type Aim = Pick<Plan, 'stand' | 'target'>;

interface Search {
  /** A copy, about which `user` is moved. */
  battle: Battle;
  user: Unit;
  id: string;
  skill: Skill;
  marks: readonly Point[];
  stands: readonly Reach[];
}

/** The plans with a skill that are worth playing out. `ranked` has the best stand first. */
export function candidatesFor(original: Battle, id: string, ranked: readonly Reach[]): Plan[] {
  const skill = defined(original.skills, id);
  const marks = marksFor(original, skill);
  if (marks.length === 0) return [];
  const { battle } = trialOf(original);
  const stands = [...ranked.filter(({ from }) => !from), ...ranked.filter(({ from }) => from)];
  const search = { battle, user: activeUnit(battle), id, skill, marks, stands };
  const aims = isRay(skill) || skill.range[1] === 0 ? sweepsOf(search) : shotsOf(search);
  return aims.map(({ stand, target }) => ({ stand, skill: id, target }));
}

/** Where those stand whom a skill is for, and the flames that it could light or put out. */
function marksFor(battle: Battle, skill: Skill): Point[] {
  const user = activeUnit(battle);
  if (does(skill, 'lantern')) {
    const hidden = standing(battle).filter(
      (unit) => unit.side !== user.side && (isShrouded(battle, unit) || strips(skill, unit)),
    );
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

/** It only saves asking the rules about marks that are plainly too far. */
function couldCover({ shape, range }: Skill, from: Point, mark: Point): boolean {
  const [across, down] = [Math.abs(mark.x - from.x), Math.abs(mark.y - from.y)];
  return Math.max(across, down) <= Math.max(1, range[1]) && (shape !== 'line' || across === 0 || down === 0);
}

/** A skill that starts at its user: the best stand for each set of marks that it can cover in each way. */
function sweepsOf({ battle, user, skill, marks, stands }: Search): Aim[] {
  const { field } = battle;
  const marked = new Set(marks.map((cell) => indexOf(field, cell)));
  const sweeps = new Map<string, Aim & { hits: number }>();
  const length = isRay(skill) ? Math.max(1, skill.range[0]) : 0;
  for (const stand of stands) {
    const near = marks.filter((mark) => couldCover(skill, stand.cell, mark));
    if (near.length === 0) continue;
    const ways = length === 0 ? FACINGS.slice(0, 1) : new Set(near.map((mark) => facingToward(stand.cell, mark)));
    for (const way of ways) {
      const target = add(stand.cell, scale(STEP[way], length));
      const hit = areaOf(battle, stand, skill, target)
        .map((cell) => indexOf(field, cell))
        .filter((index) => marked.has(index));
      if (hit.length === 0) continue;
      const key = `${way} ${hit.join()}`;
      user.cell = stand.cell;
      if (!sweeps.has(key) && !checkAim(battle, user, skill, target))
        sweeps.set(key, { stand, target, hits: hit.length });
    }
  }
  return [...sweeps.values()].sort((a, b) => b.hits - a.hits).slice(0, MOST.sweeps);
}

/** A skill that is aimed at a cell: each mark, or the likeliest centres of a burst, from the stands worth trying. */
function shotsOf(search: Search): Aim[] {
  const { skill, marks } = search;
  const needsGround = skill.effects.some((it) => isTileEffect(it) && !['leap', 'snuff', 'kindle'].includes(it.kind));
  if (skill.shape === 'single' && !needsGround) return marks.flatMap((target) => aimsAt(search, target));
  const aims: Aim[][] = [];
  for (const target of centresFor(search)) {
    const found = aimsAt(search, target);
    if (found.length > 0 && aims.push(found) === MOST.centres) break;
  }
  return aims.flat();
}

/**
 * A worse stand is tried only if the blow is harder from there, or would drive its target another way.
 * Where the user stands now comes first, since from there it would still have its move.
 */
function aimsAt({ battle, user, id, skill, marks, stands }: Search, target: Point): Aim[] {
  const power = skill.announced ? 0 : powerOf(skill);
  const struck = marks.find((it) => same(it, target)) ?? marks.find((it) => manhattan(it, target) === 1);
  const victim = struck && power > 0 ? unitAt(battle, struck) : undefined;
  const drives = skill.shape === 'single' ? does(skill, 'push', 'pull', 'leap') : does(skill, 'push');
  const isSided = skill.shape === 'wall' || (drives && unitAt(battle, target) !== undefined);
  const hardest = new Map<Facing | undefined, number>();
  const aims: Aim[] = [];
  for (const stand of stands) {
    if (!isInRange(battle, stand.cell, skill, target)) continue;
    user.cell = stand.cell;
    const side = isSided ? facingToward(target, stand.cell) : undefined;
    const amount = victim ? damageOf(battle, { user, target: victim, skill: id, power }).amount : 0;
    if (amount <= (hardest.get(side) ?? -1) || checkAim(battle, user, skill, target)) continue;
    hardest.set(side, amount);
    aims.push({ stand, target });
    if (!victim && !isSided) break;
  }
  return aims;
}

/** The cells about some marks that a skill could be centred on, those nearest the most first. */
function centresFor({ battle, user, skill, marks, stands }: Search): Point[] {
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
