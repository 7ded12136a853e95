import type { Command, Refusal } from '../commands.ts';
import { applyFightCommand } from '../combat/fight.ts';
import type { Content } from '../content/content.ts';
import type { Context } from '../context.ts';
import type { Destination, Fight } from '../state.ts';
import { floorOfMap } from './floor-id.ts';

export const atTopOfFloor = ({ game }: Content) => ({
  places: {},
  lamps: [],
  flags: [],
  quests: {},
  checkpoint: { ...game.start },
});

/** There is no way back up. What belongs to a floor stays on it: its keys, its lamps, its flags and its goals. */
export function leaveFloor({ content, state }: Context, to: Destination): void {
  if (!floorOfMap(to.map) || Object.hasOwn(state.places, to.map)) return;
  const keys = content.delve?.keys.map(({ item }) => item) ?? [];
  state.bag = state.bag.filter(({ kind }) => !keys.includes(kind));
  state.had = state.had.filter((kind) => !keys.includes(kind));
  Object.assign(state, atTopOfFloor(content));
}

/** In the Delve a battle cannot be begun again, and to give one up is to end the run. */
export function fightInDelve(context: Context, fight: Fight, command: Command): Refusal | void {
  if (command.type === 'retry-battle') return 'not-now';
  if (command.type !== 'retreat') return applyFightCommand(context, fight, command);
  if (fight.battle.outcome === 'victory') return 'not-now';
  context.state.activity = { kind: 'finished' };
  context.tell({ type: 'game-finished' });
}
