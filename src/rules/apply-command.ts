import { applyBattleCommand } from './combat/battle-commands.ts';
import { claimVictory, retreat, retryBattle, startEncounter } from './combat/encounter.ts';
import type { Command, Refusal } from './commands.ts';
import type { Context, Game } from './context.ts';
import { continueConversation } from './dialogue/conversation.ts';
import { approach, interact } from './explore/interact.ts';
import { steer, walkTo } from './explore/lead.ts';
import { tick } from './explore/tick.ts';
import { arrive, refresh } from './explore/travel.ts';
import type { WorldMessage } from './messages.ts';
import { currentGoals } from './quests/current-goals.ts';

export interface Outcome {
  messages: WorldMessage[];
  /** When there is one, nothing has changed. */
  refusal?: Refusal;
}

/** The one way in which a game's state changes. The same state and command always give the same outcome. */
export function applyCommand({ content, worlds, state }: Game, command: Command): Outcome {
  const messages: WorldMessage[] = [];
  const goalsBefore = currentGoals(content, state);
  const refusal = dispatch({ content, worlds, state, tell: (message) => messages.push(message) }, command);
  if (refusal) return { messages: [], refusal };
  const goals = currentGoals(content, state);
  for (const goal of goalsBefore) if (!goals.includes(goal)) messages.push({ type: 'goal-met', goal });
  return { messages };
}

function dispatch(context: Context, command: Command): Refusal | void {
  const { activity } = context.state;
  if (command.type === 'refresh') return refresh(context);
  switch (activity.kind) {
    case 'travelling':
      return command.type === 'arrive' ? arrive(context, activity.to) : 'not-now';
    case 'talking':
      return command.type === 'continue' ? continueConversation(context, activity, command.choice) : 'not-now';
    case 'exploring':
      return explore(context, command);
    case 'fighting':
      if (command.type === 'claim-victory') return claimVictory(context, activity);
      if (command.type === 'retry-battle') return retryBattle(context, activity);
      if (command.type === 'retreat') return retreat(context);
      return applyBattleCommand({ battle: activity.battle, tell: context.tell }, command);
    case 'finished':
      return 'not-now';
  }
}

function explore(context: Context, command: Command): Refusal | void {
  switch (command.type) {
    case 'tick':
      return tick(context);
    case 'steer':
      return steer(context, command.direction);
    case 'walk-to':
      return walkTo(context, command.place);
    case 'approach':
      return approach(context, command.entity);
    case 'interact':
      return interact(context);
    case 'start-battle':
      return startEncounter(context, command.encounter);
    default:
      return 'not-now';
  }
}
