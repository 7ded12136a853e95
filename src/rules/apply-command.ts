import { answerSummons, startEncounter } from './combat/encounter.ts';
import { applyFightCommand } from './combat/fight.ts';
import type { Command, Refusal } from './commands.ts';
import type { Context, Game } from './context.ts';
import { continueConversation, playCutscene, skipConversation } from './dialogue/conversation.ts';
import { fightInDelve, leaveFloor } from './dungeons/descent.ts';
import { floorOf } from './dungeons/floor-id.ts';
import { noteWhatIsHeld } from './entities/belongings.ts';
import { approach, interact } from './explore/interact.ts';
import { steer, walkTo } from './explore/lead.ts';
import { tick } from './explore/tick.ts';
import { arrive, leaveCounter, refresh } from './explore/travel.ts';
import { welcomeHeroes } from './explore/welcome.ts';
import { applyPartyCommand } from './items/party-commands.ts';
import { buy, sell } from './items/trade.ts';
import { keepUp } from './living/keep-up.ts';
import { rest, travelTo } from './living/lamps.ts';
import type { WorldMessage } from './messages.ts';
import { advanceQuests } from './quests/advance-quests.ts';
import { endEnchantments } from './stats/enchant.ts';

export interface Outcome {
  messages: WorldMessage[];
  /** When there is one, nothing has changed. */
  refusal?: Refusal;
}

/** The one way in which a game's state changes. The same state and command always give the same outcome. */
export function applyCommand({ content, worlds, state }: Game, command: Command): Outcome {
  const messages: WorldMessage[] = [];
  // It must give nothing back, or a rule that ends by telling something would seem to refuse.
  const context: Context = { content, worlds, state, tell: (message) => void messages.push(message) };
  const refusal = dispatch(context, command);
  if (refusal) return { messages: [], refusal };
  noteWhatIsHeld(state);
  if (state.activity.kind !== 'fighting') advanceQuests(context);
  if (state.activity.kind === 'exploring') {
    welcomeHeroes(context);
    for (const name of new Set(endEnchantments(state))) messages.push({ type: 'wore-off', name });
    keepUp(context, { isWatched: true });
  }
  return { messages };
}

function dispatch(context: Context, command: Command): Refusal | void {
  const { state } = context;
  const { activity } = state;
  if (command.type === 'refresh') return refresh(context);
  if (command.type === 'follow-quest') {
    return state.quests[command.quest]?.done === false ? void (state.following = command.quest) : 'nothing-there';
  }
  switch (activity.kind) {
    case 'travelling':
      if (command.type !== 'arrive') return 'not-now';
      leaveFloor(context, activity.to);
      arrive(context, activity.to);
      return answerSummons(context);
    case 'talking':
      if (command.type === 'tick') return playCutscene(context, activity);
      if (command.type === 'skip') return skipConversation(context);
      return command.type === 'continue' ? continueConversation(context, activity, command.choice) : 'not-now';
    case 'exploring':
      return explore(context, command);
    case 'trading':
      if (command.type === 'buy') return buy(context, activity.shop, command.item);
      return command.type === 'sell' ? sell(context, activity.shop, command.item) : atCounter(context, command);
    case 'resting':
      if (command.type === 'rest') return rest(context, command.until);
      return command.type === 'travel' ? travelTo(context, command.lamp, activity.lamp) : atCounter(context, command);
    case 'fighting':
      return (floorOf(state) ? fightInDelve : applyFightCommand)(context, activity, command);
    case 'finished':
      return 'not-now';
  }
}

function atCounter(context: Context, command: Command): Refusal | void {
  return command.type === 'leave' ? leaveCounter(context) : applyPartyCommand(context, command);
}

function explore(context: Context, command: Command): Refusal | void {
  switch (command.type) {
    case 'tick':
      return tick(context);
    case 'steer':
      return steer(context, command.direction, command.pace);
    case 'walk-to':
      return walkTo(context, command.place);
    case 'approach':
      return approach(context, command.entity);
    case 'interact':
      return interact(context);
    case 'start-battle':
      return startEncounter(context, command.encounter);
    default:
      return applyPartyCommand(context, command);
  }
}
