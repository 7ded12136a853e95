import type { Context } from '../context.ts';
import { openShop } from '../items/trade.ts';
import { finishDirection } from './cutscene.ts';

export function endConversation(context: Context): void {
  const { state, content, tell } = context;
  for (const direction of state.directions.splice(0)) finishDirection(context, direction);
  const shop = state.shopAfterTalk;
  delete state.shopAfterTalk;
  state.activity = { kind: state.ending ? 'finished' : 'exploring' };
  tell({ type: state.ending ? 'game-finished' : 'conversation-ended' });
  if (shop !== undefined && !state.ending && Object.hasOwn(content.shops, shop)) openShop(context, shop);
}
