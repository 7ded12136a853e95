import { defined } from '../../content/content.ts';
import { manhattan } from '../../vector.ts';
import { SHROUD_RANGE, taunterOf } from '../aim.ts';
import type { Battle, Unit } from '../battle.ts';
import { damageOf, powerOf } from '../damage.ts';
import { hasTrait, statOf } from '../statuses.ts';
import { plainAttackOf } from './repertoire.ts';

/** The harm that each unit can expect in the next round, by its index. `shrouds` says who is shrouded. */
export type Prospects = (state: Battle, shrouds: readonly boolean[]) => number[];

/**
 * Looks a round ahead, roughly: everyone turns their plain attack on whomever they could hurt worst. This is what
 * gives a worth to a mark, a guard, a taunt, a root or a shove out of reach, without the AI knowing any of them.
 */
export function prospectsOf(battle: Battle, importances: readonly number[]): Prospects {
  const count = battle.units.length;
  const attackOf = (unit: Unit) => {
    const id = plainAttackOf(battle, unit);
    const skill = id === undefined ? undefined : defined(battle.skills, id);
    return { id: id ?? '', power: skill ? powerOf(skill) : 0, range: skill?.range[1] ?? 0 };
  };
  const attacks = battle.units.map(attackOf);
  // Most plans change the statuses of few, so most blows are as they were.
  const usualBlows = new Int32Array(count * count * 2);
  const isUsual = (unit: Unit, index: number) => unit.statuses === battle.units[index]?.statuses;

  return (state, shrouds) => {
    const { units } = state;
    const harms = units.map(() => 0);
    units.forEach((user, index) => {
      if (user.health === 0 || hasTrait(state, user, 'stunned')) return;
      const { id, power, range } = attacks[index] ?? attackOf(user);
      const move = statOf(state, user, 'move');
      const taunter = taunterOf(state, user)?.id;
      let victim = -1;
      let blow = 0;
      let worst = 0;
      for (let other = 0; other < units.length && power > 0; other++) {
        const target = units[other];
        if (!target || target.side === user.side || (taunter !== undefined && target.id !== taunter)) continue;
        const left = target.health - (harms[other] ?? 0);
        const reach = move + (shrouds[other] ? Math.min(range, SHROUD_RANGE) : range);
        if (left <= 0 || manhattan(user.cell, target.cell) > reach) continue;
        const key = isUsual(user, index) && isUsual(target, other) ? (index * count + other) * 2 : -1;
        const slot = key + Number(shrouds[other]);
        const amount =
          (key >= 0 && usualBlows[slot]) ||
          damageOf(state, { user, target, skill: id, power, isIndirect: true }).amount;
        if (key >= 0) usualBlows[slot] = amount;
        const appeal = (amount / left) * (importances[other] ?? 1);
        if (appeal <= worst) continue;
        victim = other;
        blow = Math.min(amount, left);
        worst = appeal;
      }
      if (victim >= 0) harms[victim] = (harms[victim] ?? 0) + blow;
    });
    return harms;
  };
}
