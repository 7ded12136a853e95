import type { Temperament } from '../../content/schemas.ts';
import { FACINGS, STEP } from '../../facing.ts';
import { add, manhattan, type Point } from '../../vector.ts';
import { rangeOf, SHROUD_RANGE } from '../aim.ts';
import { activeUnit, isHero, opponentsOf, standing, unitAt, type Battle, type Unit } from '../battle.ts';
import { costAt, indexOf, isFloor } from '../field.ts';
import { isShrouded } from '../light.ts';
import { braziersOf, trapFor } from '../props.ts';
import { spread, type Reach } from '../reach.ts';
import { statusWith } from '../statuses.ts';
import type { Footing } from './footing.ts';
import { plainAttackOf } from './temperament.ts';

/** What a way that is held for now counts as, and one that does not exist: more than any real walk. */
const DETOUR = { held: 100, none: 1000 };
/** In points of health, for each step nearer to the battle's goal. */
const PURPOSE = 2.5;

/** What draws the active unit across the field: the goal if it is a hero, or else a fight that is out of its reach. */
export function errandOf(battle: Battle, stands: readonly Reach[], { advance }: Temperament): Footing {
  const unit = activeUnit(battle);
  const isFree = (cell: Point) => isFloor(battle, cell) && (unitAt(battle, cell) ?? unit) === unit;
  const objectives = isHero(unit) ? objectivesOf(battle).filter(isFree) : [];
  const toGoal = objectives.length > 0 ? walksTo(battle, unit, objectives, true) : undefined;
  if (toGoal?.(unit.cell) !== undefined) return (cell) => -(toGoal(cell) ?? DETOUR.held) * PURPOSE;

  const taunter = statusWith(battle, unit, 'taunted')?.by;
  const opponents = opponentsOf(battle, unit);
  const marks = opponents.some(({ id }) => id === taunter) ? opponents.filter(({ id }) => id === taunter) : opponents;
  const posts = postsAgainst(battle, unit, marks).filter(isFree);
  const inReach = new Set(stands.map(({ cell }) => indexOf(battle.field, cell)));
  if (stands.length === 1 || posts.some((cell) => inReach.has(indexOf(battle.field, cell)))) return () => 0;
  const toPosts = walksTo(battle, unit, posts, true);
  // With every post taken or cut off, it queues up behind its friends.
  const toMarks =
    toPosts(unit.cell) === undefined
      ? walksTo(
          battle,
          unit,
          marks.map(({ cell }) => cell),
          false,
        )
      : undefined;
  // One who would hang back does not, once there is nobody to hang back behind.
  const isAlone = unit.part !== 'ward' && standing(battle).every((it) => it === unit || it.side !== unit.side);
  const haste = isAlone ? Math.max(advance, PURPOSE) : advance;
  return (cell) => -(toPosts(cell) ?? DETOUR.held + (toMarks?.(cell) ?? DETOUR.none)) * haste;
}

function objectivesOf(battle: Battle): Point[] {
  const { goal } = battle;
  if (goal.kind === 'reach') return goal.cells;
  const cold = goal.kind === 'braziers' ? braziersOf(battle).filter(({ lit }) => !lit) : [];
  return cold.flatMap(({ cell }) => FACINGS.map((way) => add(cell, STEP[way])));
}

/** The cells from which a unit's plain attack would reach any of some opponents. Range and sight hold both ways. */
function postsAgainst(battle: Battle, unit: Unit, marks: readonly Unit[]): Point[] {
  const attack = plainAttackOf(battle, unit);
  if (!attack) return [];
  return marks.flatMap((mark) => {
    const most = isShrouded(battle, mark) ? Math.min(SHROUD_RANGE, attack.range[1]) : attack.range[1];
    return rangeOf(battle, mark.cell, attack).filter((cell) => manhattan(cell, mark.cell) <= most);
  });
}

function walksTo(battle: Battle, unit: Unit, ends: Point[], isWary: boolean): (cell: Point) => number | undefined {
  const isTooRough = (cell: Point) => costAt(battle, cell) > unit.stats.move;
  const isHeld = (cell: Point) =>
    (unitAt(battle, cell)?.side ?? unit.side) !== unit.side || !!trapFor(battle, unit, cell);
  const isBarred = (cell: Point) => isTooRough(cell) || (isWary && isHeld(cell));
  const costs: number[] = [];
  const starts = isWary ? ends.filter((cell) => !isBarred(cell)) : ends;
  for (const { cell, cost } of spread(battle, starts, Infinity, { isBarred }))
    costs[indexOf(battle.field, cell)] = cost;
  return (cell) => costs[indexOf(battle.field, cell)];
}
