import { highest } from '../best.ts';
import { add } from '../vector.ts';
import { cooldownOf } from './actions.ts';
import { act, walk } from './battle-commands.ts';
import { activeUnit, branch, standing, unitNamed, type Battle, type Unit } from './battle.ts';
import { plansFor } from './plans.ts';
import { resolveSkill } from './resolve-skill.ts';
import { hasTrait } from './statuses.ts';

/** What a skill of someone's would take from a unit. */
export interface Peril {
  user: Unit;
  skill: string;
  target: Unit;
  amount: number;
}

const tell = () => {};
const lossOf = ({ id, health }: Unit, after: Battle) => health - unitNamed(after, id).health;

/** What each announced blow would do if it landed as things stand. */
export function omensOver(battle: Battle): Peril[] {
  return standing(battle).flatMap((user) => {
    const { omen } = user;
    if (!omen) return [];
    const trial = branch(battle);
    resolveSkill({ battle: trial, tell }, unitNamed(trial, user.id), omen.skill, add(user.cell, omen.offset));
    const perils = standing(battle).map((target) => ({
      user,
      skill: omen.skill,
      target,
      amount: lossOf(target, trial),
    }));
    return perils.filter(({ amount }) => amount > 0);
  });
}

/** The worst that one opponent could do by aiming at a unit, if its turn came with things as they stand. */
export function worstFrom(battle: Battle, user: Unit, target: Unit): Peril | undefined {
  if (user.health === 0 || target.health === 0 || hasTrait(battle, user, 'stunned')) return undefined;
  const turn = { ...battle, turn: { unit: user.id, moved: false, acted: false } };
  const skills = user.skills.filter((id) => cooldownOf(user, id) <= 1 && !battle.skills[id]?.announced);
  const perils = skills.flatMap((skill) =>
    plansFor(turn, skill, target.cell).map(({ stand }) => {
      const context = { battle: branch(turn), tell };
      const striker = activeUnit(context.battle);
      walk(context, striker, stand);
      if (striker.health > 0) act(context, striker, skill, target.cell);
      return { user, skill, target, amount: lossOf(target, context.battle) };
    }),
  );
  return highest(
    perils.filter(({ amount }) => amount > 0),
    ({ amount }) => amount,
  );
}
