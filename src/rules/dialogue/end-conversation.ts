import { beginBattle } from '../combat/encounter.ts';
import type { Context } from '../context.ts';
import { welcomeHeroes } from '../explore/welcome.ts';
import { openShop } from '../items/trade.ts';
import { finishDirection } from './cutscene.ts';

export function endConversation(context: Context): void {
  const { state, content, tell } = context;
  for (const direction of state.directions.splice(0)) finishDirection(context, direction);
  const { shopAfterTalk: shop, battleAfterTalk: encounter } = state;
  delete state.shopAfterTalk;
  delete state.battleAfterTalk;
  state.activity = { kind: state.ending ? 'finished' : 'exploring' };
  tell({ type: state.ending ? 'game-finished' : 'conversation-ended' });
  if (state.ending) return;
  // In time for a battle that the same conversation begins.
  welcomeHeroes(context);
  if (encounter !== undefined && Object.hasOwn(content.encounters, encounter)) beginBattle(context, encounter);
  else if (shop !== undefined && Object.hasOwn(content.shops, shop)) openShop(context, shop);
}
