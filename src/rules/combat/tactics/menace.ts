import { manhattan, same, type Point } from '../../vector.ts';
import { isInRange, longestRange, SHROUD_RANGE } from '../aim.ts';
import { unitAt, type Battle, type Unit } from '../battle.ts';
import { damageOf, powerOf } from '../damage.ts';
import { spread, type Reach } from '../reach.ts';
import { inSight } from '../sight.ts';
import { hasTrait, statOf } from '../statuses.ts';
import { attacksOf } from './repertoire.ts';
import { copyOf } from './trial.ts';

/**
 * The worst that an opponent could do to a target on its next turn, by the shortest walk that gives it a shot.
 * It may be asked again each time that the target has been put somewhere else.
 */
export function menaceOf(battle: Battle, opponent: Unit, target: Unit): (isHidden: boolean) => number {
  const blows = (hasTrait(battle, opponent, 'stunned') ? [] : attacksOf(battle, opponent))
    .map(({ id, skill }) => ({ id, skill, power: powerOf(skill), range: longestRange(skill) }))
    .filter(({ power }) => power > 0)
    .sort((a, b) => b.power - a.power);
  const move = statOf(battle, opponent, 'move');
  const user = copyOf(opponent);
  const isBarred = (cell: Point) => {
    const holder = unitAt(battle, cell);
    return holder !== undefined && holder !== target && holder.side !== user.side;
  };
  let stands: Reach[] | undefined;

  return (isHidden) => {
    const { cell } = target;
    for (const { id, skill, power, range } of blows) {
      const most = isHidden ? Math.min(range, SHROUD_RANGE) : range;
      if (manhattan(opponent.cell, cell) > move + most) continue;
      for (const { cell: post } of (stands ??= spread(battle, [opponent.cell], move, { isBarred }))) {
        if (manhattan(post, cell) > most || same(post, cell) || !isInRange(battle, post, skill, cell)) continue;
        if (!skill.lobbed && !inSight(battle.field, post, cell)) continue;
        user.cell = post;
        return damageOf(battle, { user, target, skill: id, power }).amount;
      }
    }
    return 0;
  };
}
