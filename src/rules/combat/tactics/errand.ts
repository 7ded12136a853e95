import { lowest } from '../../best.ts';
import type { Skill, Temperament } from '../../content/schemas.ts';
import { manhattan, type Point } from '../../vector.ts';
import { rangeOf, SHROUD_RANGE, taunterOf } from '../aim.ts';
import { activeUnit, isHero, opponentsOf, standing, type Battle, type Unit } from '../battle.ts';
import { isShrouded } from '../light.ts';
import type { Footing } from './footing.ts';
import { isGoalFutile, objectivesOf } from './purpose.ts';
import { does, skillsOf } from './repertoire.ts';
import { Ways } from './ways.ts';
import { isDark, lightsBurning } from './worth-of-field.ts';

/** In points of health, for each step nearer. */
const PULL = { goal: 2.5, quarry: 1, guard: 0.6, patient: 0.8, light: 0.15 };
/** In points of health, for standing where the party has to get to. */
const ARRIVAL = 24;
/** What a way that is held for now counts as, and one that does not exist: more than any real walk. */
const DETOUR = { held: 100, none: 1000 };
/** A guard is content within so many steps of its charge. */
const AT_HAND = 2;

/** What draws the active unit across the field: the goal, the fight, and whatever else it has a care for. */
export function errandOf(battle: Battle, temperament: Temperament): Footing {
  const unit = activeUnit(battle);
  const ways = new Ways(battle, unit);
  const toGoal = isHero(unit) && !isGoalFutile(battle) ? ways.to(objectivesOf(battle)) : undefined;
  if (toGoal?.(unit.cell) !== undefined) {
    const arrival = battle.goal.kind === 'reach' ? ARRIVAL : 0;
    return (cell) => (toGoal(cell) === 0 ? arrival : -(toGoal(cell) ?? DETOUR.held) * PULL.goal);
  }
  const pulls = luresFor(battle, unit, temperament).flatMap(({ cells, pull, slack = 0 }): Footing[] => {
    const toLure = ways.to(cells);
    if (toLure(unit.cell) === undefined) return [];
    return [(cell) => -Math.max(0, (toLure(cell) ?? DETOUR.held) - slack) * pull];
  });
  const fight = fightOf(battle, unit, ways, temperament);
  return (cell) => pulls.reduce((sum, pull) => sum + pull(cell), fight(cell));
}

/** It hurries until it is a move from striking. From there it may as well let the other side come. */
function fightOf(battle: Battle, unit: Unit, ways: Ways, { advance, spacing }: Temperament): Footing {
  if (advance === 0) return () => 0;
  const taunter = taunterOf(battle, unit);
  const marks = taunter ? [taunter] : opponentsOf(battle, unit);
  const toPosts = ways.to(postsAgainst(battle, unit, marks));
  // With every post taken or cut off, it queues up behind its friends.
  const toMarks = toPosts(unit.cell) === undefined ? ways.past(marks.map(({ cell }) => cell)) : undefined;
  return (cell) => {
    const steps = toPosts(cell) ?? DETOUR.held + (toMarks?.(cell) ?? DETOUR.none);
    const near = Math.min(steps, unit.stats.move);
    return -(near * Math.min(spacing / 2, advance) + (steps - near) * advance);
  };
}

interface Lure {
  cells: Point[];
  pull: number;
  /** How many steps short of them is near enough. */
  slack?: number;
}

function luresFor(battle: Battle, unit: Unit, { snuffing, support }: Temperament): Lure[] {
  const lures: Lure[] = [];
  const others = standing(battle).filter((it) => it !== unit);
  const prize = others.find(({ part }) => part);
  const beside = ({ cell }: Unit) => Ways.beside(cell);
  if (prize && prize.side !== unit.side) lures.push({ cells: postsAgainst(battle, unit, [prize]), pull: PULL.quarry });
  else if (prize?.part === 'ward') lures.push({ cells: beside(prize), pull: PULL.guard, slack: AT_HAND });
  if (unit.part === 'ward') lures.push({ cells: others.filter(isHero).flatMap(beside), pull: PULL.guard });
  lures.push({ cells: objectivesOf(battle), pull: PULL.guard, slack: AT_HAND });

  const skills = skillsOf(battle, unit);
  const postsFor = (skill: Skill, cells: Point[]) => cells.flatMap((cell) => rangeOf(battle, cell, skill));
  const snuff = snuffing > 0 && isDark(battle) ? skills.find((it) => does(it, 'snuff')) : undefined;
  if (snuff) lures.push({ cells: postsFor(snuff, lightsBurning(battle)), pull: snuffing * PULL.light });
  const cure = skills.find((it) => it.affects === 'allies' && does(it, 'heal') && !does(it, 'swap'));
  const failing = others.filter(({ side, health, stats }) => side === unit.side && health * 2 <= stats.health);
  const patient = lowest(failing, ({ health }) => health);
  if (cure && patient) lures.push({ cells: postsFor(cure, [patient.cell]), pull: support * PULL.patient });
  return lures;
}

/** The cells from which a unit's plain attack would reach any of some opponents. Range and sight hold both ways. */
function postsAgainst(battle: Battle, unit: Unit, marks: readonly Unit[]): Point[] {
  const attack = skillsOf(battle, unit).find(({ affects }) => affects !== 'allies');
  if (!attack) return [];
  return marks.flatMap((mark) => {
    const most = isShrouded(battle, mark) ? Math.min(SHROUD_RANGE, attack.range[1]) : attack.range[1];
    return rangeOf(battle, mark.cell, attack).filter((cell) => manhattan(cell, mark.cell) <= most);
  });
}
