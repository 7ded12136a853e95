import { actionsOf, readySkills } from '../../../rules/combat/actions.ts';
import { activeUnit, type Battle } from '../../../rules/combat/battle.ts';
import { SKILL_SLOTS, type Action } from '../../../services/input/actions.ts';
import type { Prompts } from '../../../services/input/prompts.ts';

const CHOOSERS = [...SKILL_SLOTS, 'next-skill', 'previous-skill'] as const;
type Chooser = (typeof CHOOSERS)[number];

export const choosesSkill = (action: Action): action is Chooser => CHOOSERS.some((it) => it === action);

/** The skill in a slot of the bar, or the one that is ready after or before the one being aimed. */
export function skillFor(battle: Battle, aimed: string | undefined, action: Chooser): string | undefined {
  if (action !== 'next-skill' && action !== 'previous-skill') {
    return actionsOf(battle, activeUnit(battle))[SKILL_SLOTS.indexOf(action)];
  }
  const ready = action === 'next-skill' ? readySkills(battle) : readySkills(battle).toReversed();
  return ready[(ready.findIndex((id) => id === aimed) + 1) % ready.length];
}

/** The control that would choose a skill with one press. */
export function skillPrompt(
  prompts: Prompts,
  battle: Battle,
  aimed: string | undefined,
  skill: string,
): string | undefined {
  const slot = SKILL_SLOTS[actionsOf(battle, activeUnit(battle)).indexOf(skill)];
  const step = () => (['next-skill', 'previous-skill'] as const).find((it) => skillFor(battle, aimed, it) === skill);
  const action = slot && prompts.first(slot) ? slot : step();
  return action && prompts.first(action);
}
