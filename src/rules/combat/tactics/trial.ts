import { branch, type Battle, type BattleContext } from '../battle.ts';

const unheard = () => {};

/** A copy of a battle on which to try the rules, with nobody listening. */
export const trialOf = (battle: Battle): BattleContext => ({ battle: branch(battle), tell: unheard });
