import { same, type Point } from '../../vector.ts';
import { checkAim, isInRange } from '../aim.ts';
import { activeUnit, branch, opponentsOf, unitAt, type Battle } from '../battle.ts';
import { floorOf, indexOf, tileAt } from '../field.ts';
import { spreadFrom } from '../reach.ts';
import { plainAttackOf } from './footing.ts';

/** What a way that is held for now counts as, and one that does not exist: more than any real walk. */
const DETOUR = { held: 1000, none: 100_000 };

/** How far each cell is, on foot, from one where the active unit could strike someone. */
export function walkToFight(battle: Battle): (cell: Point) => number {
  const { field } = battle;
  const trial = branch(battle);
  const unit = activeUnit(trial);
  const opponents = opponentsOf(trial, unit).map(({ cell }) => cell);
  const attack = plainAttackOf(battle, unit);
  const isPost = (cell: Point) => {
    unit.cell = cell;
    const hits = (target: Point) => attack && isInRange(unit, attack, target) && !checkAim(trial, unit, attack, target);
    return opponents.some(hits) && (unitAt(battle, cell)?.id ?? unit.id) === unit.id;
  };
  const isTooRough = (cell: Point) => (tileAt(field, cell)?.cost ?? 0) > unit.stats.move;
  const isShut = (cell: Point) => isTooRough(cell) || opponents.some((other) => same(other, cell));
  const walksFrom = (starts: Point[], isBarred: (cell: Point) => boolean) =>
    new Map(spreadFrom(field, starts, Infinity, isBarred).map(({ cell, cost }) => [indexOf(field, cell), cost]));

  const toPosts = walksFrom(
    floorOf(field).filter((cell) => !isTooRough(cell) && isPost(cell)),
    isShut,
  );
  // With every post taken or cut off, it queues up behind its friends.
  const toOpponents = walksFrom(opponents, isTooRough);
  return (cell) =>
    toPosts.get(indexOf(field, cell)) ?? DETOUR.held + (toOpponents.get(indexOf(field, cell)) ?? DETOUR.none);
}
