import type { Battle } from '../../../rules/combat/battle.ts';
import { progressOf, roundsToStandoff } from '../../../rules/combat/goals.ts';
import type { Say } from '../../../services/catalogue.ts';

/** A standoff is warned of for so many rounds. */
const WARNING = 3;

export function goalOf(say: Say, battle: Battle): string {
  const { goal, units } = battle;
  const progress = progressOf(battle);
  const name = units.find(({ part }) => part)?.name ?? '';
  if (goal.kind === 'protect' && progress) return say('goal.protect.rounds', { name, ...progress });
  return say(`goal.${progress?.of === 0 ? 'rout' : goal.kind}`, { name, ...progress });
}

/** The round, and what is coming in a later one. */
export function outlookOf(say: Say, battle: Battle): string[] {
  const { round, reserves } = battle;
  const [wave, rounds] = [Math.min(...reserves.map((it) => it.round)), roundsToStandoff(battle)];
  return [
    say('battle.round', { round }),
    ...(round === 1 && battle.ambush ? [say(`battle.ambush.${battle.ambush}`)] : []),
    ...(wave < Infinity ? [say('battle.wave', { round: Math.max(wave, round + 1) })] : []),
    ...(rounds <= WARNING ? [say('battle.standoff', { rounds })] : []),
  ];
}
